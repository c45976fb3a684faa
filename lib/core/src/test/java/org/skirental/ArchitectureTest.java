package org.skirental;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("large")
class ArchitectureTest {
  private static final List<String> ORDER =
      Stream.of("number", "distribution", "rental", "algorithm", "analysis", "construction", "io")
          .map(name -> "org.skirental." + name + "..")
          .toList();

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.skirental");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .check(LIBRARY);
    }
  }

  @Test
  void onlyAnalysisOpensTheAdversarysDoor() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.skirental.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.skirental.analysis.adversary")
        .check(LIBRARY);
  }

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    noClasses().should().resideOutsideOfPackages(ORDER.toArray(String[]::new)).check(LIBRARY);
  }
}
