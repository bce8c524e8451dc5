package org.tailrisk.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.sql.SparkSession;
import org.tailrisk.engine.Schedule;
import org.tailrisk.engine.run.RunRequest;
import org.tailrisk.options.RunOptions;
import org.tailrisk.report.Report;
import org.tailrisk.store.RunPublisher;
import org.tailrisk.store.catalog.Catalog;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.support.InputException;
import org.tailrisk.table.RunRow;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code backfill} share: everything but their dates. */
abstract class PublishingCommand extends JobCommand {
  static final String FAIL_ON_BREACH = "--fail-on-breach";

  @Mixin RunOptions options;

  @Mixin OutputOption.Destination output;

  @Option(names = "--report", order = 200, description = "Also write DIR/report.html.")
  boolean report;

  @Option(
      names = FAIL_ON_BREACH,
      order = 200,
      description = "Publish everything, and then exit with 4 if a limit is breached on any date.")
  boolean failOnBreach;

  @Mixin CatalogOption catalog;

  abstract Schedule schedule();

  /** Gets the date that the data reach, and fails if the command asks for later ones. */
  abstract Consumer<LocalDate> freshnessCheck();

  @Override
  final void run() throws IOException {
    RunRequest request = options.resolve(spec(), schedule(), null);
    InputException.require(
        !failOnBreach || request.origin().options().containsKey("limits"),
        "With option 'fail-on-breach', give option 'limits'.");
    Consumer<LocalDate> freshness = freshnessCheck();
    Catalog target = catalog.open(output.folder, console());
    SparkSession spark = Sessions.spark();
    OutputFolder folder;
    RunPublisher.Outcome outcome;
    try (Publishing publishing = Publishing.open(spark, output.folder, target, console())) {
      folder = publishing.folder();
      outcome = publishing.publish(spark, request, freshness);
    }
    RunSummary.lines(outcome, folder).forEach(this::print);
    LocalDate latest = folder.dates(RunRow.TABLE).last();
    if (latest.isAfter(outcome.last().date())) {
      print("The folder also holds later dates, so a query for the latest gives " + latest + ".");
    }
    if (target != null && !console().hasDeferredFailure()) {
      print("Catalog: " + target);
    }
    summary().put(outcome);
    if (report) {
      print("Report: " + Report.write(folder, outcome.last().date(), Set.of()));
    }
    // A failed catalog needs a retry, which the status of a breach would not bring.
    if (failOnBreach && !outcome.breachedDates().isEmpty() && !console().hasDeferredFailure()) {
      throw new LimitBreachException(
          LimitLines.breachedDates(outcome) + " Everything is published.");
    }
  }
}
