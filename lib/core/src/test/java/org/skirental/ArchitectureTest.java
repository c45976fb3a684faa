package org.skirental;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.skirental.distribution.internal.FastDistance;

@Tag("slow")
class ArchitectureTest {
  private static final List<String> ORDER =
      Stream.of("number", "distribution", "rental", "algorithm", "analysis", "construction", "io")
          .map(name -> "org.skirental." + name + "..")
          .toList();

  private static final String DISTRIBUTIONS = "org.skirental.distribution";
  private static final String MACHINERY = DISTRIBUTIONS + ".internal";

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

  /** By their text, since a class keeps no trace of where it took a constant from. */
  @Test
  void noStageOfTheReaderReachesBackUpToItsEntry() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/skirental/io/internal"))) {
      List<Path> sources = files.filter(Files::isRegularFile).toList();
      assertThat(sources).isNotEmpty();
      for (Path source : sources) {
        assertThat(Files.readString(source))
            .as("%s", source)
            .doesNotContain("DistributionReader", "InputException");
      }
    }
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
  void onlyDistributionsUseTheFastDistance() {
    classes()
        .that()
        .resideInAPackage(MACHINERY)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(DISTRIBUTIONS, MACHINERY)
        .check(LIBRARY);
  }

  @Test
  void theFastDistanceKnowsNothingOfDistributions() {
    noClasses()
        .that()
        .resideInAPackage(MACHINERY)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(DISTRIBUTIONS)
        .check(LIBRARY);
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
