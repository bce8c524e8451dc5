package org.tailrisk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.job.RunJob;
import org.tailrisk.job.RunRequest;
import org.tailrisk.job.Schedule;
import org.tailrisk.report.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code backfill} share: everything but their dates. */
abstract class PublishingCommand extends JobCommand {
  /** With fewer losses there is no tail to speak of. */
  private static final int FEWEST_OBSERVATIONS = 2;

  @Mixin InputOptions input;

  @Option(
      names = "--output",
      order = 3,
      required = true,
      paramLabel = "DIR",
      description = "Where the tables go.")
  String output;

  @Option(
      names = "--loss",
      order = 12,
      paramLabel = "log|simple",
      defaultValue = "log",
      description = "Negative log returns (the default) or negative simple returns.")
  String loss;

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

  @Option(names = "--report", order = 200, description = "Also write DIR/report.html.")
  boolean report;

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

  abstract Schedule schedule();

  @Override
  final void run() throws IOException {
    require(loss.matches("log|simple"), "--loss is log or simple.");
    require(
        minObservations >= FEWEST_OBSERVATIONS,
        "--min-observations must be at least " + FEWEST_OBSERVATIONS + ".");
    require(
        window == null || window >= minObservations,
        "--window must be at least --min-observations, which is " + minObservations + ".");
    require(
        detailTop >= 0 && detailTop + detail.size() <= 1000,
        "--detail-top and --detail take 0 to 1000 tickers.");
    RunRequest request =
        new RunRequest(
            name(),
            input.resolve(
                loss.equals("log"),
                Objects.requireNonNullElse(window, Integer.MAX_VALUE),
                minObservations),
            output,
            schedule(),
            method.settings(),
            method.pathKs(),
            detailTop,
            Set.copyOf(detail),
            label,
            options());
    RunJob.Outcome outcome = RunJob.run(Sessions.spark(), request, console());
    RunSummary.lines(request, outcome).forEach(this::print);
    if (report) {
      print("Report: " + Report.write(outcome.folder(), outcome.lastDate(), Set.of()));
    }
  }
}
