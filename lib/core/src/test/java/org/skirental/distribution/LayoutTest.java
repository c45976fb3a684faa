package org.skirental.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.skirental.distribution.internal.FastDistance;

@Tag("large")
class LayoutTest {
  private static final String SUBJECT = "org.skirental.distribution";
  private static final String MACHINERY = SUBJECT + ".internal";

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.skirental");

  @Test
  void theFastDistanceHasOneEntryPoint() {
    noClasses()
        .that()
        .resideInAPackage(MACHINERY)
        .and()
        .doNotBelongToAnyOf(FastDistance.class)
        .should()
        .bePublic()
        .check(LIBRARY);
  }

  @Test
  void onlyDistributionsUseIt() {
    classes()
        .that()
        .resideInAPackage(MACHINERY)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(SUBJECT, MACHINERY)
        .check(LIBRARY);
  }

  @Test
  void itKnowsNothingOfThem() {
    noClasses()
        .that()
        .resideInAPackage(MACHINERY)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(SUBJECT)
        .check(LIBRARY);
  }
}
