package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.ComparedOption;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RunRow;

/** The latest runs up to a date, and which of them can be drawn on one line with the last. */
final class RunHistory {
  /** Five years of trading days. Each date costs the opening of a file. */
  private static final int MOST_DATES = 1300;

  /** A year of trading days, and the most rows of one table that are read to plot them. */
  private static final int PLOTTED_DATES = 260;

  private static final int PLOTTED_ROWS = 3_000_000;
  private static final int FEWEST_PLOTTED_DATES = 5;

  private final int published;
  private final NavigableMap<LocalDate, RunRow> runs = new TreeMap<>();
  private final RunRow last;

  RunHistory(PublishedTables tables, LocalDate date) throws IOException {
    last = tables.run(date);
    NavigableSet<LocalDate> dates = tables.dates(RunRow.TABLE).headSet(date, true);
    published = dates.size();
    for (LocalDate past : latest(dates, MOST_DATES)) {
      runs.put(past, tables.run(past));
    }
  }

  /** The latest of these dates, and the fewer the more rows each has. */
  static List<LocalDate> toPlot(NavigableSet<LocalDate> dates, int rowsOfADate) {
    int affordable = PLOTTED_ROWS / Math.max(1, rowsOfADate);
    return latest(dates, Math.max(FEWEST_PLOTTED_DATES, Math.min(PLOTTED_DATES, affordable)));
  }

  private static List<LocalDate> latest(NavigableSet<LocalDate> dates, int most) {
    return dates.descendingSet().stream().limit(most).toList();
  }

  /** The number of dates up to the last, with those that were not read. */
  int published() {
    return published;
  }

  NavigableSet<LocalDate> dates() {
    return runs.navigableKeySet();
  }

  /** The dates since the options that fix the meaning of a long-run figure last changed. */
  NavigableSet<LocalDate> comparable() {
    return since(
            run ->
                ComparedOption.differences(
                        run.basis(), last.basis(), ComparedOption.Comparison.values())
                    .isEmpty())
        .navigableKeySet();
  }

  /** The last comparable date whose long-run figures another version of the method made. */
  @Nullable LocalDate lastOfOtherMethod() {
    return comparable().lower(since(run -> run.method() == last.method()).firstKey());
  }

  /** The total SRISK of each date that measured it as the last one does. */
  Map<String, List<@Nullable Object>> totalSrisk() {
    NavigableMap<LocalDate, RunRow> alike = new TreeMap<>(runs);
    alike.values().removeIf(run -> Double.isNaN(run.srisk()) || !measuresSriskAlike(run));
    return Json.datedColumns(RunRow.TABLE, alike, "srisk srisk_firms");
  }

  private boolean measuresSriskAlike(RunRow run) {
    return run.crisisSize() == last.crisisSize()
        && run.capitalRatio() == last.capitalRatio()
        && run.separateAccountsShare() == last.separateAccountsShare()
        && Objects.equals(run.market(), last.market())
        && Objects.equals(run.currency(), last.currency());
  }

  private NavigableMap<LocalDate, RunRow> since(Predicate<RunRow> alike) {
    for (Map.Entry<LocalDate, RunRow> past : runs.descendingMap().entrySet()) {
      if (!alike.test(past.getValue())) {
        return runs.tailMap(past.getKey(), false);
      }
    }
    return runs;
  }
}
