package org.tailrisk.cli;

import static org.tailrisk.support.InputException.require;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.Schedule;
import org.tailrisk.engine.run.RunRequest;
import org.tailrisk.engine.walkforward.Walkforward;
import org.tailrisk.options.RunOptions;
import org.tailrisk.report.Report;
import org.tailrisk.store.catalog.Catalog;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.table.Column;
import org.tailrisk.table.RunRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "walkforward",
    description =
        "Forecast each past loss from the data before it, and score the forecasts against textbook methods.")
final class WalkforwardCommand extends JobCommand {
  @Mixin RunOptions options;

  @Mixin OutputOption.Destination output;

  @Option(
      names = "--from",
      order = 20,
      paramLabel = "DATE",
      description = "The date of the first loss to forecast. Default: the first with enough data.")
  @Nullable LocalDate from;

  @Option(
      names = "--to",
      order = 21,
      paramLabel = "DATE",
      description = "The date of the last loss to forecast. Default: the input's last date.")
  @Nullable LocalDate to;

  @Option(
      names = "--report",
      order = 200,
      description = "Also write DIR/report.html again, for the latest run in DIR.")
  boolean report;

  @Mixin MaxAgeOption maxAge;

  @Mixin CatalogOption catalog;

  @Override
  void run() throws IOException {
    require(from == null || to == null || !from.isAfter(to), "--from is after --to.");
    RunRequest request = options.resolveWalk(spec(), new Schedule(from, to, null));
    Consumer<LocalDate> freshness = maxAge.check(to);
    Catalog target = catalog.open(output.folder, console());
    SparkSession spark = Sessions.spark();
    OutputFolder folder;
    Walkforward.Outcome outcome;
    try (Publishing publishing = Publishing.open(spark, output.folder, target, console());
        Walkforward walk = Walkforward.start(spark, request, console())) {
      folder = publishing.folder();
      freshness.accept(walk.lastDate());
      outcome = walk.run(console());
      console().step("Writing the tables");
      publishing.publish(outcome.tables());
    }
    summary().put(Column.AS_OF_DATE, outcome.tables().date().toString());
    WalkforwardLines.of(outcome).forEach(this::print);
    print("Tables: " + folder);
    if (target != null && !console().hasDeferredFailure()) {
      print("Catalog: " + target);
    }
    if (report && folder.dates(RunRow.TABLE).isEmpty()) {
      console().warn("No report was written, as the folder holds no run yet.");
    } else if (report) {
      print("Report: " + Report.write(folder, null, Set.of()));
    }
  }
}
