package org.tailrisk.cli;

import static org.tailrisk.support.InputException.require;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.tailrisk.engine.study.StudyRun;
import org.tailrisk.options.WholeNumbers;
import org.tailrisk.simulate.StudyModel;
import org.tailrisk.store.catalog.Catalog;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.store.folder.StudyFile;
import org.tailrisk.study.Outcome;
import org.tailrisk.study.StudyPlan;
import org.tailrisk.study.TargetTable;
import org.tailrisk.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    description = "Measure each estimator's error and coverage on simulated models.")
final class StudyCommand extends JobCommand {
  private static final int MAX_KS = 1000;
  private static final int MAX_DAYS = 1_000_000;

  @Option(
      names = "--output",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "Where the table study/ goes.")
  String output;

  @Option(
      names = "--models",
      order = 2,
      split = ",",
      paramLabel = "NAME",
      defaultValue = "reference",
      completionCandidates = ModelNames.class,
      description =
          "The groups reference, development, held_out or all, or any of:"
              + " ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  List<String> models;

  @Option(
      names = "--n",
      order = 3,
      split = ",",
      paramLabel = "DAYS",
      defaultValue = "2500",
      description = "The lengths of the samples. Default: ${DEFAULT-VALUE}.")
  List<Integer> sizes;

  @Option(
      names = "--samples",
      order = 4,
      paramLabel = "N",
      defaultValue = "10000",
      description = "Samples of each model and length. Default: ${DEFAULT-VALUE}.")
  int samples;

  @Option(
      names = "--k",
      order = 5,
      split = ",",
      paramLabel = "K",
      defaultValue = "6:700:2",
      description =
          "Whole numbers or ranges FROM:TO:STEP, studied beside the automatic k; auto for that"
              + " alone. Default: ${DEFAULT-VALUE}.")
  List<String> ks;

  @Option(
      names = "--levels",
      order = 6,
      split = ",",
      paramLabel = "LEVEL",
      defaultValue = "0.9995,0.9999",
      description = "Each serves as alpha and as tau. Default: ${DEFAULT-VALUE}.")
  List<Double> levels;

  @Option(
      names = "--confidence",
      order = 7,
      paramLabel = "LEVEL",
      defaultValue = "0.95",
      description = "The level of the intervals. Default: ${DEFAULT-VALUE}.")
  double confidence;

  @Option(
      names = "--truth-days",
      order = 8,
      paramLabel = "N",
      defaultValue = "200000000",
      description = "Days simulated for each model's true values. Default: ${DEFAULT-VALUE}.")
  long truthDays;

  @Option(
      names = "--seed",
      order = 9,
      paramLabel = "N",
      defaultValue = "1",
      description = "The same seed gives the same table. Default: ${DEFAULT-VALUE}.")
  long seed;

  @Mixin CatalogOption catalog;

  @Override
  void run() throws IOException {
    StudyPlan plan = plan();
    Catalog target = catalog.open(output, console());
    SparkSession spark = Sessions.spark();
    OutputFolder folder = OutputFolder.at(output, spark.sparkContext().hadoopConfiguration());
    StudyFile file = new StudyFile(folder);
    file.checkWritable();
    List<Outcome> outcomes;
    try (Closeable ignored = console().watch(spark)) {
      outcomes = StudyRun.outcomes(spark, plan, console());
    }
    file.replace(plan, outcomes);
    if (target == null) {
      Publishing.warnOfCatalogsBehind(folder, console());
    } else {
      // The lock is taken only now, so that a long study does not hold up the nightly run.
      target.follow(folder).addStudy();
      try (Publishing publishing = Publishing.open(spark, output, target, console())) {
        publishing.updateCatalogOrFailLater();
      }
    }
    TargetTable.lines(plan, outcomes).forEach(this::print);
    print("");
    print("Every estimator, k and level: " + file);
  }

  private StudyPlan plan() {
    List<StudyModel> chosen = models.stream().flatMap(ModelNames::modelsOrGroup).toList();
    List<Integer> fixed = ks.stream().flatMap(StudyCommand::range).limit(MAX_KS + 1).toList();
    require(fixed.size() <= MAX_KS, "--k takes at most " + MAX_KS + " values.");
    require(sizes.stream().allMatch(n -> n <= MAX_DAYS), "--n is at most " + MAX_DAYS + ".");
    try {
      return new StudyPlan(chosen, sizes, samples, fixed, levels, confidence, truthDays, seed);
    } catch (IllegalArgumentException e) {
      throw new InputException("This study cannot be run: " + e.getMessage() + ".");
    }
  }

  private static Stream<Integer> range(String text) {
    String range = text.strip();
    if (range.equals("auto")) {
      return Stream.of();
    }
    if (range.contains(":")) {
      return IntStream.of(WholeNumbers.range("k", range, MAX_KS)).boxed();
    }
    require(
        range.matches("\\d{1,6}"),
        "--k takes auto, whole numbers, or ranges such as 6:700:2, not "
            + InputException.quote(text)
            + ".");
    return Stream.of(Integer.valueOf(range));
  }
}
