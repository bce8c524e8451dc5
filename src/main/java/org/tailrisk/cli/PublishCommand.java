package org.tailrisk.cli;

import static org.tailrisk.support.InputException.require;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrisk.store.folder.Backlog;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.store.folder.StudyFile;
import org.tailrisk.table.TableGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "publish", description = "Load an output folder's history into a catalog.")
final class PublishCommand extends JobCommand {
  @Mixin OutputOption.Published output;

  @Option(
      names = "--from",
      order = 2,
      paramLabel = "DATE",
      description = "The first date to load. Default: the first.")
  @Nullable LocalDate from;

  @Option(
      names = "--to",
      order = 3,
      paramLabel = "DATE",
      description = "The last date to load. Default: the last.")
  @Nullable LocalDate to;

  @Mixin CatalogOption catalog;

  @Override
  void run() throws IOException {
    require(catalog.namespace != null, "Name the catalog with option 'publish-to'.");
    require(from == null || to == null || !from.isAfter(to), "Option 'from' is after option 'to'.");
    Set<LocalDate> loaded = new TreeSet<>();
    try (Publishing publishing = Publishing.openExisting(output.folder, catalog, console())) {
      OutputFolder folder = publishing.folder();
      Backlog backlog = publishing.backlog();
      for (TableGroup group : TableGroup.values()) {
        for (LocalDate date : folder.dates(group.seal())) {
          if ((from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to))) {
            backlog.add(group, date);
            loaded.add(date);
          }
        }
      }
      if (new StudyFile(folder).exists()) {
        backlog.addStudy();
      }
      require(!backlog.isEmpty(), folder + " has no published date to load.");
      publishing.updateCatalog();
    }
    summary().put("dates", loaded.stream().map(LocalDate::toString).toList());
    print("Dates loaded into " + catalog.namespace + ": " + loaded.size() + ".");
  }
}
