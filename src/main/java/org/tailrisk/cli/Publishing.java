package org.tailrisk.cli;

import static org.tailrisk.support.InputException.require;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.run.Run;
import org.tailrisk.engine.run.RunRequest;
import org.tailrisk.store.RunPublisher;
import org.tailrisk.store.catalog.Catalog;
import org.tailrisk.store.folder.Backlog;
import org.tailrisk.store.folder.FolderStore;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.TableGroup;

/** An output folder, and any catalog that follows it, held while a command changes them. */
final class Publishing implements Closeable {
  private final FolderStore store;
  private final @Nullable Catalog catalog;
  private final Console console;
  private final @Nullable Closeable progressBar;

  private Publishing(
      OutputFolder folder, @Nullable Catalog catalog, Console console, @Nullable SparkSession spark)
      throws IOException {
    this.catalog = catalog;
    this.console = console;
    if (catalog != null) {
      catalog.follow(folder);
    }
    store = FolderStore.open(folder, console::warn);
    progressBar = spark == null ? null : console.watch(spark);
  }

  static Publishing open(SparkSession spark, String output, Console console) throws IOException {
    return open(spark, output, null, console);
  }

  static Publishing open(
      SparkSession spark, String output, @Nullable Catalog catalog, Console console)
      throws IOException {
    OutputFolder folder = OutputFolder.at(output, spark.sparkContext().hadoopConfiguration());
    return new Publishing(folder, catalog, console, spark);
  }

  /** For a command that computes nothing, and so needs Spark only for a catalog. */
  static Publishing openExisting(String output, CatalogOption option, Console console)
      throws IOException {
    Catalog catalog = option.open(output, console);
    OutputFolder folder = OutputFolder.at(output, Sessions.hadoop());
    require(folder.hasBeenUsed(), folder + " holds no results of tailrisk.");
    return new Publishing(folder, catalog, console, null);
  }

  OutputFolder folder() {
    return store.folder();
  }

  RunPublisher.Outcome publish(SparkSession spark, RunRequest request) throws IOException {
    return publish(spark, request, lastData -> {});
  }

  /** {@code check} gets the date that the data reach, and may stop the run. */
  RunPublisher.Outcome publish(SparkSession spark, RunRequest request, Consumer<LocalDate> check)
      throws IOException {
    RunPublisher.Outcome outcome;
    try (Run run = Run.start(spark, request, folder().dates(RunRow.TABLE), console)) {
      check.accept(run.lastDateWithData());
      outcome = RunPublisher.publish(run, store.runId(), folder(), store, console);
    }
    updateCatalogOrFailLater();
    return outcome;
  }

  void publish(DatedTables tables) throws IOException {
    store.publish(tables);
    updateCatalogOrFailLater();
  }

  /** The catalog follows its changes at the next {@link #updateCatalog}. */
  FolderStore store() {
    return store;
  }

  Backlog backlog() throws IOException {
    return Objects.requireNonNull(catalog).follow(folder());
  }

  boolean isBehindOn(TableGroup group, LocalDate date) throws IOException {
    return catalog != null && backlog().dates(group).contains(date);
  }

  /** Brings this command's catalog up to date, and warns of any other that is behind. */
  void updateCatalog() throws IOException {
    if (catalog != null && !backlog().isEmpty()) {
      console.step("Publishing to " + catalog);
      catalog.catchUp(store);
    }
    warnOfCatalogsBehind(folder(), console);
  }

  /** The folder has its tables by now, and is still owed its report and summary. */
  void updateCatalogOrFailLater() {
    try {
      updateCatalog();
    } catch (IOException | InputException e) {
      console.deferFailure(e);
    }
  }

  static void warnOfCatalogsBehind(OutputFolder folder, Console console) throws IOException {
    for (Backlog backlog : Backlog.all(folder)) {
      if (!backlog.isEmpty()) {
        console.warn(
            "The catalog is behind this folder until a command has option 'publish-to=%s'. If it is no longer used, delete %s."
                .formatted(backlog.catalog(), HadoopPaths.display(backlog.path())));
      }
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(progressBar, store);
  }
}
