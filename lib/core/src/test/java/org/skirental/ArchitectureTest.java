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
    checkOrder(ORDER);
  }

  @Test
  void eachStageOfTheReaderUsesOnlyThoseBeforeIt() {
    checkOrder(
        Stream.of("", ".bytes", ".table", ".values", ".plan", ".tally")
            .map(stage -> "org.skirental.io.internal" + stage)
            .toList());
  }

  @Test
  void theReadersOtherStagesRunWithoutBytesAsInTheBrowser() {
    noClasses()
        .that()
        .resideInAnyPackage("..table", "..values", "..plan", "..tally")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..bytes", "java.nio..", "java.util.zip")
        .check(LIBRARY);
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

  private static void checkOrder(List<String> order) {
    for (int i = 0; i < order.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.subList(i + 1, order.size()).toArray(String[]::new))
          .check(LIBRARY);
    }
  }
}
