package org.tailrisk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tailrisk.engine.Universe;
import org.tailrisk.engine.input.LoadedInput;
import org.tailrisk.engine.input.Markets;
import org.tailrisk.engine.run.MeasureFamily;
import org.tailrisk.engine.run.TickerMeasure;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.portfolio.PortfolioTimeline;
import org.tailrisk.reference.References;
import org.tailrisk.series.Timeline;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.tailrisk");

  /** A package may use only those after it. */
  private static final List<String> FLOW =
      List.of(
          "cli",
          "api",
          "sql",
          "options",
          "report",
          "store",
          "engine",
          "table",
          "source",
          "limit",
          "backtest",
          "ranking",
          "study",
          "stress",
          "portfolio",
          "reference",
          "simulate",
          "systemic",
          "forecast",
          "series",
          "estimate",
          "stats",
          "support");

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "org.tailrisk." + name + "..").toArray(String[]::new);
  }

  @Test
  void importsFlowOneWay() {
    LayeredArchitecture layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true)
            .ensureAllClassesAreContainedInArchitecture();
    for (String name : FLOW) {
      layers = layers.layer(name).definedBy(packages(name));
    }
    for (int i = 0; i < FLOW.size(); i++) {
      layers =
          layers
              .whereLayer(FLOW.get(i))
              .mayOnlyAccessLayers(FLOW.subList(i, FLOW.size()).toArray(String[]::new));
    }
    layers.check(SOURCE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.tailrisk.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void eachNameHasOneMeaning() {
    assertThat(
            SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theStatisticsKnowNothingOfSpark() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                "limit",
                "backtest",
                "ranking",
                "study",
                "stress",
                "portfolio",
                "series",
                "reference",
                "simulate",
                "systemic",
                "forecast",
                "estimate",
                "stats"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "org.tailrisk.support")
        .check(SOURCE);
  }

  @Test
  void theReportNeedsNoSpark() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("report"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(SOURCE);
  }

  @Test
  void theEngineAndTheApiTouchNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("api", "engine", "table"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.tailrisk.store..", "org.apache.hadoop.fs..", "java.nio.file..")
        .check(SOURCE);
  }

  /** They get a view of what was known on a date, and so cannot look ahead. */
  @Test
  void modelsAndMeasuresCannotReachTheWholeInput() {
    noClasses()
        .that()
        .implement(ForecastModel.class)
        .or()
        .implement(MeasureFamily.class)
        .or()
        .implement(TickerMeasure.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Timeline.class,
            PortfolioTimeline.class,
            LoadedInput.class,
            Universe.class,
            Markets.class,
            References.class)
        .check(SOURCE);
  }

  @Test
  void nothingUsesScala() {
    noClasses().should().dependOnClassesThat().resideInAPackage("scala..").check(SOURCE);
  }
}
