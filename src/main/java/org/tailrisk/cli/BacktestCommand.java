package org.tailrisk.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrisk.backtest.BacktestRow;
import org.tailrisk.job.BacktestJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "backtest",
    description =
        "Score published estimates against the losses that followed. --values and the markets default to those of the published runs.")
final class BacktestCommand extends JobCommand {
  @Mixin InputOptions input;

  @Option(
      names = "--output",
      order = 3,
      required = true,
      paramLabel = "DIR",
      description = "The folder of published history; backtests goes there too.")
  String output;

  @Option(
      names = "--from",
      order = 20,
      paramLabel = "DATE",
      description = "The first published date to score. Default: the first.")
  @Nullable LocalDate from;

  @Option(
      names = "--to",
      order = 21,
      paramLabel = "DATE",
      description = "The last published date to score. Default: the last.")
  @Nullable LocalDate to;

  @Option(
      names = "--as-of",
      order = 22,
      paramLabel = "DATE",
      description = "Use no loss after this date. Default: the input's last date.")
  @Nullable LocalDate asOf;

  @Option(
      names = "--worst-days",
      order = 23,
      paramLabel = "N",
      description =
          "Score MES on the market's N worst days. Default: as many as its level implies.")
  @Nullable Integer worstDays;

  @Override
  void run() throws IOException {
    require(worstDays == null || worstDays >= 1, "--worst-days must be at least 1.");
    BacktestJob.Input reading =
        (values, logLosses, market) -> {
          input.values = Objects.requireNonNullElse(input.values, values);
          input.market = input.market == null ? market : input.market;
          return input.resolve(logLosses, Integer.MAX_VALUE, 0);
        };
    BacktestJob.Outcome outcome =
        BacktestJob.run(
            Sessions.spark(),
            new BacktestJob.Request(reading, output, from, to, asOf, worstDays),
            console());
    print(
        "Scored "
            + outcome.dates()
            + " published dates against the losses up to "
            + outcome.asOf()
            + ".");
    outcome.rows().stream()
        .filter(row -> row.ticker() == null)
        .map(BacktestCommand::describe)
        .forEach(this::print);
    print("Tables: " + outcome.folder());
  }

  private static String describe(BacktestRow row) {
    String result = "";
    BacktestRow.Tests tests = row.tests();
    BacktestRow.Crashes crashes = row.crashes();
    if (tests != null) {
      double expected = tests.expectedExceedances();
      result =
          tests.exceedances()
              + " exceedances"
              + (Double.isNaN(expected)
                  ? ""
                  : String.format(Locale.ROOT, ", %.1f expected", expected));
    } else if (crashes != null) {
      double correlation = crashes.rankCorrelation();
      result =
          String.format(
                  Locale.ROOT,
                  "predicted %.1f%%, realised %.1f%%",
                  100 * crashes.predicted(),
                  100 * crashes.realised())
              + (Double.isNaN(correlation)
                  ? ""
                  : String.format(Locale.ROOT, ", rank correlation %.2f", correlation));
    }
    return String.format(
        Locale.ROOT,
        "  %-9s  %-12s  %d tickers: %s (%s)",
        row.model().measure().label(),
        row.model().estimator().label(),
        row.tickers(),
        result,
        row.conclusion().label());
  }
}
