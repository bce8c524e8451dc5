package org.tailrisk.cli;

import static org.tailrisk.support.InputException.require;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.backtest.BacktestRequest;
import org.tailrisk.engine.backtest.BacktestRun;
import org.tailrisk.options.InputOptions;
import org.tailrisk.series.LossRules;
import org.tailrisk.store.catalog.Catalog;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.table.BacktestRow;
import org.tailrisk.table.Column;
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

  @Mixin CatalogOption catalog;

  @Override
  void run() throws IOException {
    require(worstDays == null || worstDays >= 1, "--worst-days must be at least 1.");
    BacktestRequest.Input reading =
        (values, logLosses, market) ->
            input.resolve(
                null,
                new LossRules(input.valuesOr(values), logLosses, Integer.MAX_VALUE, 0),
                market);
    Catalog target = catalog.open(output, console());
    SparkSession spark = Sessions.spark();
    OutputFolder folder;
    BacktestRun.Outcome outcome;
    try (Publishing publishing = Publishing.open(spark, output, target, console())) {
      folder = publishing.folder();
      outcome =
          BacktestRun.score(
              spark, new BacktestRequest(reading, from, to, asOf, worstDays), folder, console());
      publishing.publish(outcome.tables());
    }
    summary().put(Column.AS_OF_DATE, outcome.tables().date().toString());
    print(
        "Scored "
            + outcome.dates()
            + " published dates against the losses up to "
            + outcome.tables().date()
            + ".");
    outcome.tables().rows(BacktestRow.TABLE).stream()
        .filter(row -> row.ticker() == null)
        .map(BacktestCommand::describe)
        .forEach(this::print);
    print("Tables: " + folder);
  }

  private static String describe(BacktestRow row) {
    String result =
        row.exceedances() != null
            ? row.exceedances()
                + " exceedances"
                + ifKnown(", %.1f expected", row.expectedExceedances())
            : ifKnown("predicted %.1f%%", 100 * row.predictedLoss())
                + ifKnown(", realised %.1f%%", 100 * row.realisedLoss())
                + ifKnown(", rank correlation %.2f", row.rankCorrelation());
    return String.format(
        Locale.ROOT,
        "  %-9s  %-12s  %d tickers: %s (%s)",
        row.measure(),
        row.estimator(),
        row.tickers(),
        result,
        row.conclusion());
  }

  private static String ifKnown(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }
}
