package org.skirental.workbook;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LayoutTest {
  private static final String CALLED = "org.skirental.workbook";

  private static final JavaClasses WORKBOOK =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(CALLED);

  @Test
  void theMachineryDoesNotUseWhatACellCalls() {
    noClasses()
        .that()
        .resideInAPackage(CALLED + ".internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(CALLED)
        .check(WORKBOOK);
  }

  @Test
  void thePackageHoldsOnlyWhatACellCalls() {
    classes()
        .that()
        .resideInAPackage(CALLED)
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(WORKBOOK);
  }

  @Test
  void displayDoesNotUseClaims() {
    noClasses()
        .that()
        .resideInAPackage("..display")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..claims")
        .check(WORKBOOK);
  }

  @Test
  void noPublicSignatureShowsMachinery() {
    assertThat(
            WORKBOOK.that(resideInAPackage(CALLED)).stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
        .isNotEmpty()
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .anyMatch(resideInAPackage("..internal..")));
  }
}
