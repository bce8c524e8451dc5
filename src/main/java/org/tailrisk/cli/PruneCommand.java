package org.tailrisk.cli;

import static org.tailrisk.support.InputException.require;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.table.TableGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "prune", description = "Delete the published dates that are older than a limit.")
final class PruneCommand extends JobCommand {
  @Mixin OutputOption.Published output;

  @Option(
      names = "--before",
      order = 2,
      paramLabel = "DATE",
      description = "Delete the dates before this one.")
  @Nullable LocalDate before;

  @Option(
      names = "--keep-days",
      order = 3,
      paramLabel = "N",
      description = "Or delete those more than N calendar days before the latest.")
  @Nullable Integer keepDays;

  @Option(names = "--dry-run", order = 4, description = "Say what would go, and delete nothing.")
  boolean dryRun;

  @Mixin CatalogOption catalog;

  @Override
  void run() throws IOException {
    require(
        (before == null) != (keepDays == null),
        "Give one of option 'before' and option 'keep-days'.");
    require(keepDays == null || keepDays >= 0, "Option 'keep-days' cannot be negative.");
    NavigableSet<LocalDate> gone = new TreeSet<>();
    LocalDate limit;
    try (Publishing publishing =
        Publishing.openExisting(output.folder, dryRun ? new CatalogOption() : catalog, console())) {
      OutputFolder folder = publishing.folder();
      limit = limit(folder);
      for (TableGroup group : TableGroup.values()) {
        for (LocalDate date : folder.dates(group.seal()).headSet(limit)) {
          gone.add(date);
          if (!dryRun) {
            publishing.store().remove(group, date);
          }
        }
      }
      publishing.updateCatalog();
    }
    summary().put("dates", gone.stream().map(LocalDate::toString).toList());
    print(
        gone.isEmpty()
            ? "No published date is before " + limit + "."
            : "%s %s, from %s to %s."
                .formatted(
                    dryRun ? "Would delete" : "Deleted",
                    gone.size() == 1 ? "1 date" : gone.size() + " dates",
                    gone.first(),
                    gone.last()));
  }

  /** Neither a feed that has stalled nor a date in the future can empty the folder. */
  private LocalDate limit(OutputFolder folder) throws IOException {
    NavigableSet<LocalDate> dates = new TreeSet<>();
    for (TableGroup group : TableGroup.values()) {
      // The nightly run's dates come first, and count alone where there are any.
      if (dates.isEmpty()) {
        dates = folder.dates(group.seal());
      }
    }
    require(!dates.isEmpty(), folder + " has no published date.");
    LocalDate latest =
        Objects.requireNonNullElse(
            dates.floor(LocalDate.now(ZoneId.systemDefault())), dates.first());
    LocalDate limit = before != null ? before : latest.minusDays(Objects.requireNonNull(keepDays));
    require(
        !limit.isAfter(latest),
        "Option 'before' would delete even the latest date, " + latest + ". Nothing is deleted.");
    return limit;
  }
}
