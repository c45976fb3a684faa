package org.skirental.proof;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LayoutTest {
  private static final String ROOT = "org.skirental.proof";
  private static final List<String> ORDER =
      Stream.concat(
              Stream.of("logic", "declare", "print", "evaluate", "derive", "catalogue", "coq")
                  .map(name -> ROOT + ".internal." + name),
              Stream.of(ROOT))
          .toList();

  private static final JavaClasses PROOF =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    classes()
        .that()
        .doNotHaveSimpleName("package-info")
        .should()
        .resideInAnyPackage(ORDER.toArray(String[]::new))
        .check(PROOF);
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .check(PROOF);
    }
  }

  /** The logic is left out: terms, operators and scopes are defined by each other. */
  @Test
  void noClassesAboveTheLogicFormACycle() {
    var eachFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return ORDER.subList(1, ORDER.size() - 1).contains(type.getPackageName())
                ? SliceIdentifier.of(type.getName().replaceAll("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "each file";
          }
        };
    slices().assignedFrom(eachFile).should().beFreeOfCycles().check(PROOF);
  }
}
