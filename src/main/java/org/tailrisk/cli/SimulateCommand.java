package org.tailrisk.cli;

import java.io.IOException;
import org.tailrisk.job.SimulateJob;
import org.tailrisk.simulate.FactorUniverse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "simulate", description = "Write a simulated universe of any size.")
final class SimulateCommand extends JobCommand {
  private static final int MAX_DAYS = 100_000;

  @Option(
      names = "--output",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "Where prices/ and metadata.csv go.")
  String output;

  @Option(
      names = "--tickers",
      order = 2,
      paramLabel = "N",
      defaultValue = "200",
      description = "How many stocks, beside the market. Default: ${DEFAULT-VALUE}.")
  int tickers;

  @Option(
      names = "--days",
      order = 3,
      paramLabel = "N",
      defaultValue = "2500",
      description = "How many weekdays. Default: ${DEFAULT-VALUE}.")
  int days;

  @Option(
      names = "--seed",
      order = 4,
      paramLabel = "N",
      defaultValue = "1",
      description = "The same seed gives the same data. Default: ${DEFAULT-VALUE}.")
  long seed;

  @Option(
      names = "--order",
      order = 5,
      paramLabel = "ticker|date",
      defaultValue = "ticker",
      description = "The order of the rows. Default: ${DEFAULT-VALUE}.")
  String order;

  @Override
  void run() throws IOException {
    require(tickers >= 1, "--tickers must be at least 1.");
    require(days >= 2 && days <= MAX_DAYS, "--days lies between 2 and " + MAX_DAYS + ".");
    require(order.matches("ticker|date"), "--order is ticker or date.");
    SimulateJob.Request request =
        new SimulateJob.Request(output, tickers, days, seed, order.equals("date"));
    SimulateJob.Written written = SimulateJob.run(Sessions.spark(), request, console());
    print(
        "Simulated "
            + tickers
            + " tickers and their market over "
            + days
            + " days. Options for run:");
    print(
        "--input '"
            + written.prices()
            + "' --metadata '"
            + written.metadata()
            + "' --market "
            + FactorUniverse.MARKET);
  }
}
