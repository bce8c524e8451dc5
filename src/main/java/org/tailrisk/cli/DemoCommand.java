package org.tailrisk.cli;

import static org.tailrisk.support.InputException.require;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.tailrisk.engine.Schedule;
import org.tailrisk.engine.backtest.BacktestRequest;
import org.tailrisk.engine.backtest.BacktestRun;
import org.tailrisk.engine.run.RunRequest;
import org.tailrisk.engine.walkforward.Walkforward;
import org.tailrisk.options.Converters;
import org.tailrisk.options.RunOptions;
import org.tailrisk.report.Report;
import org.tailrisk.simulate.FactorUniverse;
import org.tailrisk.simulate.SimulatedBooks;
import org.tailrisk.simulate.Weekdays;
import org.tailrisk.store.RunPublisher;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.store.simulated.FactorPrices;
import org.tailrisk.store.simulated.ReferenceWriter;
import org.tailrisk.store.simulated.SimulationWriter;
import org.tailrisk.table.RunRow;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description =
        "Try it all on a simulated universe: portfolios, rankings, SRISK, history, backtests and the report.")
final class DemoCommand extends JobCommand {
  private static final String LABEL = "Simulated data: no real firm or market";
  private static final int TICKERS = 120;
  private static final int DAYS = 3000;
  private static final LocalDate WALK_FROM = LocalDate.of(2024, 1, 1);

  @Option(
      names = "--output",
      order = 1,
      paramLabel = "DIR",
      defaultValue = "demo-out",
      description = "Where everything goes. Default: ${DEFAULT-VALUE}.")
  String output;

  @Option(
      names = "--seed",
      order = 2,
      paramLabel = "N",
      defaultValue = "1",
      description = "The same seed gives the same data. Default: ${DEFAULT-VALUE}.")
  long seed;

  @Override
  void run() throws IOException {
    refuseRealResults();
    SparkSession spark = Sessions.spark();
    SimulationWriter.Written data =
        SimulationWriter.write(
            spark, new FactorPrices(TICKERS, DAYS, seed, false), output + "/simulated", console());
    ReferenceWriter.Written books =
        ReferenceWriter.write(
            SimulatedBooks.of(seed, TICKERS, Weekdays.last(DAYS)),
            OutputFolder.at(output + "/simulated", Sessions.hadoop()));
    RunOptions options =
        parse(
            "--input=" + data.values(),
            "--metadata=" + data.metadata(),
            "--market-caps=" + books.marketCaps(),
            "--balance-sheets=" + books.balanceSheets(),
            "--portfolios=" + books.portfolios(),
            "--limits=" + books.limits(),
            "--currency=" + SimulatedBooks.CURRENCY,
            "--fx-rates=" + books.exchangeRates(),
            "--market=" + FactorUniverse.MARKET,
            "--label=" + LABEL);
    Schedule yearEnds = new Schedule(LocalDate.of(2019, 1, 1), null, Schedule.Period.YEAR);
    RunRequest request = options.resolve(spec(), yearEnds, null);
    OutputFolder folder;
    RunPublisher.Outcome outcome;
    try (Publishing publishing = Publishing.open(spark, output, console())) {
      folder = publishing.folder();
      outcome = publishing.publish(spark, request);
      BacktestRequest backtest =
          new BacktestRequest(
              (values, logLosses, market) -> request.input(), null, null, null, null);
      publishing.publish(BacktestRun.score(spark, backtest, folder, console()).tables());
      RunRequest lastYears = options.resolveWalk(spec(), new Schedule(WALK_FROM, null, null));
      try (Walkforward walk = Walkforward.start(spark, lastYears, console())) {
        publishing.publish(walk.run(console()).tables());
      }
    }
    RunSummary.lines(outcome, folder).forEach(this::print);
    print("Report: " + Report.write(folder, null, Set.of()));
  }

  /** The demo gets the defaults that a user's run gets. */
  private static RunOptions parse(String... arguments) {
    RunOptions options = new RunOptions();
    CommandLine line = new CommandLine(options);
    Converters.register(line);
    line.parseArgs(arguments);
    return options;
  }

  private void refuseRealResults() throws IOException {
    OutputFolder folder = OutputFolder.at(output, Sessions.hadoop());
    for (LocalDate date : folder.dates(RunRow.TABLE)) {
      require(
          name().equals(folder.run(date).command()),
          folder + " holds real results. Give the demo another --output.");
    }
  }
}
