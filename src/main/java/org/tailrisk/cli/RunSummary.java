package org.tailrisk.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.tailrisk.report.Findings;
import org.tailrisk.store.RunPublisher;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.RunRow;

/** What a run prints: its counts, the top of the rankings, and where the tables are. */
final class RunSummary {
  private RunSummary() {}

  static List<String> lines(RunPublisher.Outcome outcome, OutputFolder folder) {
    List<String> lines = new ArrayList<>();
    List<LocalDate> dates = outcome.dates();
    DatedTables last = outcome.last();
    RunRow run = last.rows(RunRow.TABLE).get(0);
    if (run.label() != null) {
      lines.add(run.label());
    }
    List<String> limits = LimitLines.of(outcome);
    if (!limits.isEmpty()) {
      lines.addAll(limits);
      lines.add("");
    }
    if (dates.size() > 1) {
      lines.add(
          "Published " + dates.size() + " dates from " + dates.get(0) + " to " + last.date() + ".");
    }
    lines.add(counts(last.date(), run));
    for (List<String> paragraph :
        List.of(
            PortfolioLines.of(last),
            StressLines.of(last),
            RankingLines.of(last, run),
            SystemicLines.ofFirms(last, run),
            findings(folder, last.date()))) {
      if (!paragraph.isEmpty()) {
        lines.add("");
        lines.addAll(paragraph);
      }
    }
    lines.add("");
    lines.add("Tables: " + folder);
    return lines;
  }

  /** The date is published by now, so a table that cannot be read back must not fail the run. */
  private static List<String> findings(OutputFolder folder, LocalDate date) {
    try {
      return FindingLines.of(Findings.read(folder, date));
    } catch (IOException | RuntimeException e) {
      return List.of(
          "The faults of the data could not be read back from the tables: " + e.getMessage());
    }
  }

  private static String counts(LocalDate date, RunRow run) {
    long rejected = run.rejectedRows() - Objects.requireNonNullElse(run.rowsAfterDelisting(), 0L);
    return String.format(
        Locale.ROOT,
        "As of %s: %d series (%d ok, %d ended, %d skipped), %d ranked, %d rows rejected.",
        date,
        run.seriesSeen(),
        run.seriesOk(),
        run.seriesEnded(),
        run.seriesSkipped(),
        run.seriesRanked(),
        rejected);
  }
}
