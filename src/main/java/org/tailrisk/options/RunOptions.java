package org.tailrisk.options;

import static org.tailrisk.support.InputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Schedule;
import org.tailrisk.engine.run.RunRequest;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.ValueKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say what a run computes, whatever its dates and wherever its results go. */
public final class RunOptions {
  /** With fewer losses there is no tail to speak of. */
  private static final int FEWEST_OBSERVATIONS = 2;

  private static final int MOST_PLOTTED = 1000;

  @Mixin InputOptions input;

  @Option(
      names = "--loss",
      order = 12,
      paramLabel = "log|simple",
      defaultValue = "log",
      description = "Negative log returns (the default) or negative simple returns.")
  String loss;

  @Option(
      names = "--max-ended-share",
      order = 16,
      paramLabel = "SHARE",
      defaultValue = "0.5",
      description =
          "Fail if more of the series end together before the date. Default: ${DEFAULT-VALUE}.")
  double maxEndedShare;

  @Option(
      names = "--window",
      order = 30,
      paramLabel = "N",
      description = "Use at most the last N losses. Default: all.")
  @Nullable Integer window;

  @Option(
      names = "--min-observations",
      order = 31,
      paramLabel = "N",
      defaultValue = "250",
      description = "Skip series with fewer losses. Default: ${DEFAULT-VALUE}.")
  int minObservations;

  @Mixin MethodOptions method;

  @Mixin SystemicOptions systemic;

  @Option(
      names = "--detail",
      order = 201,
      paramLabel = "TICKER",
      description = "Store this ticker's plots for the report. Repeatable.")
  List<String> detail = new ArrayList<>();

  @Option(
      names = "--detail-top",
      order = 202,
      paramLabel = "N",
      defaultValue = "20",
      description = "Store them for the N riskiest too. Default: ${DEFAULT-VALUE}.")
  int detailTop;

  @Option(
      names = "--label",
      order = 203,
      paramLabel = "TEXT",
      description = "A name for the run, shown in the report.")
  @Nullable String label;

  /** {@code frame} is a caller's DataFrame, or null where the options name the input. */
  public RunRequest resolve(CommandSpec command, Schedule schedule, @Nullable Dataset<Row> frame) {
    return resolve(command, schedule, frame, List.of(10));
  }

  /** The request of a walk-forward, which scores only the horizons that it is given. */
  public RunRequest resolveWalk(CommandSpec command, Schedule schedule) {
    return resolve(command, schedule, null, List.of());
  }

  private RunRequest resolve(
      CommandSpec command,
      Schedule schedule,
      @Nullable Dataset<Row> frame,
      List<Integer> usualHorizons) {
    require(loss.matches("log|simple"), "Option 'loss' is log or simple.");
    require(
        minObservations >= FEWEST_OBSERVATIONS,
        "Option 'min-observations' must be at least " + FEWEST_OBSERVATIONS + ".");
    require(
        window == null || window >= minObservations,
        "Option 'window' must be at least option 'min-observations', which is "
            + minObservations
            + ".");
    require(
        detailTop >= 0 && detailTop + detail.size() <= MOST_PLOTTED,
        "Option 'detail-top' and option 'detail' take 0 to " + MOST_PLOTTED + " tickers.");
    require(
        maxEndedShare >= 0 && maxEndedShare <= 1,
        "Option 'max-ended-share' lies between 0 and 1 (half is 0.5).");
    LossRules rules =
        new LossRules(
            input.valuesOr(ValueKind.PRICES),
            loss.equals("log"),
            Objects.requireNonNullElse(window, Integer.MAX_VALUE),
            minObservations);
    return new RunRequest(
        input.resolve(frame, rules, null),
        schedule,
        method.settings(),
        method.pathKs(),
        method.forecasts(rules, usualHorizons),
        systemic.resolve(),
        maxEndedShare,
        new RunRequest.Plots(detailTop, Set.copyOf(detail)),
        new RunRequest.Origin(command.name(), label, GivenOptions.of(command)));
  }
}
