package org.tailrisk.cli;

import static org.tailrisk.support.InputException.require;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.tailrisk.report.Report;
import org.tailrisk.store.folder.FolderStore;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.support.InputException;
import org.tailrisk.table.BacktestRow;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.TableGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "withdraw", description = "Delete a date that was published by mistake.")
final class WithdrawCommand extends JobCommand {
  @Mixin OutputOption.Published output;

  @Option(
      names = "--as-of",
      order = 2,
      required = true,
      paramLabel = "DATE",
      description = "The date to delete from every table.")
  LocalDate date;

  @Mixin CatalogOption catalog;

  @Override
  void run() throws IOException {
    try (Publishing publishing = Publishing.openExisting(output.folder, catalog, console())) {
      OutputFolder folder = publishing.folder();
      FolderStore store = publishing.store();
      List<TableGroup> groups = new ArrayList<>();
      for (TableGroup group : TableGroup.values()) {
        if (!folder.files(group.seal(), date).isEmpty() || publishing.isBehindOn(group, date)) {
          groups.add(group);
        }
      }
      NavigableSet<LocalDate> left = folder.dates(RunRow.TABLE);
      left.remove(date);
      String latest =
          left.isEmpty() ? "It holds no run." : "Its latest date is " + left.last() + ".";
      require(
          !groups.isEmpty() || store.hasUnfinishedWithdrawal(date),
          folder + " has no results of " + date + ". " + latest);
      store.beginWithdrawal(date);
      for (TableGroup group : groups) {
        store.remove(group, date);
        if (group != TableGroup.RUN) {
          console()
              .warn(
                  "The %s that ended on %s goes too. Run it again if you need it."
                      .formatted(group.name().toLowerCase(Locale.ROOT), date));
        }
      }
      print("Withdrew " + date + " from " + folder + ". " + latest);
      summary().put("latest_date", left.isEmpty() ? null : left.last().toString());
      warnOfWhatRestsOnIt(folder, left);
      rewriteReport(folder);
      publishing.updateCatalog();
      store.endWithdrawal(date);
    }
  }

  private void warnOfWhatRestsOnIt(OutputFolder folder, NavigableSet<LocalDate> left)
      throws IOException {
    for (LocalDate later : left.tailSet(date)) {
      if (date.equals(folder.run(later).previousDate())) {
        console()
            .warn(
                "The rank changes of %s are measured from %s. Run %s again to mend them."
                    .formatted(later, date, later));
      }
    }
    Set<LocalDate> backtests = folder.dates(BacktestRow.TABLE).tailSet(date);
    if (!backtests.isEmpty()) {
      console()
          .warn(
              "The backtests of %s may have scored %s. Run them again."
                  .formatted(
                      String.join(", ", backtests.stream().map(String::valueOf).toList()), date));
    }
  }

  private void rewriteReport(OutputFolder folder) throws IOException {
    if (folder.fs().exists(new Path(folder.root(), "report.html"))) {
      try {
        print("Report: " + Report.write(folder, null, Set.of()));
      } catch (InputException e) {
        console().warn("report.html is as it was, and may show " + date + ". " + e.getMessage());
      }
    }
  }
}
