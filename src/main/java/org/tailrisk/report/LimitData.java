package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.LimitRow;
import org.tailrisk.table.PublishedTables;

/** A date's limits, with the breaches and what has changed first. The counts are of all of them. */
final class LimitData {
  private static final int MOST_LISTED = 2000;
  private static final int MOST_NAMED = 3;
  private static final String COLUMNS =
      """
      portfolio name measure horizon tail_level scenario limit unit currency reference figure
      limit_use breached unpriced_share previous_date previous_limit_use previously_breached reason""";

  private final List<LimitRow> rows;

  /** The limits of the previous date that this one does not have. */
  private final List<LimitRow> dropped = new ArrayList<>();

  LimitData(PublishedTables tables, LocalDate date, @Nullable Results previous) throws IOException {
    rows =
        tables.rows(LimitRow.TABLE, date).stream()
            .sorted(
                Comparator.comparing((LimitRow row) -> !row.breached())
                    .thenComparing(row -> !isNewBreach(row) && !isCleared(row))
                    .thenComparing(LimitRow.WORST_FIRST))
            .toList();
    if (previous != null) {
      Set<List<@Nullable Object>> keys = new HashSet<>();
      rows.forEach(row -> keys.add(row.key()));
      tables.read(
          LimitRow.TABLE,
          previous.date(),
          row -> {
            if (!keys.contains(row.key())) {
              dropped.add(row);
            }
          });
    }
  }

  private static boolean isNewBreach(LimitRow row) {
    return row.breached() && Boolean.FALSE.equals(row.previouslyBreached());
  }

  private static boolean isCleared(LimitRow row) {
    return !row.breached() && Boolean.TRUE.equals(row.previouslyBreached());
  }

  /** The portfolios and tickers that breach a limit. */
  Set<String> inBreach() {
    return rows.stream()
        .filter(LimitRow::breached)
        .map(LimitRow::portfolio)
        .collect(Collectors.toSet());
  }

  Map<String, Object> data() {
    List<LimitRow> droppedBreaches = dropped.stream().filter(LimitRow::breached).toList();
    return Map.of(
        "count", rows.size(),
        "breached", count(LimitRow::breached),
        "withoutFigure", count(row -> row.reason() != null),
        "fresh", count(LimitData::isNewBreach),
        "cleared", count(LimitData::isCleared),
        "uncompared", count(row -> row.previousDate() == null),
        "dropped", dropped.size(),
        "droppedBreaches", droppedBreaches.size(),
        "firstDroppedBreaches", first(droppedBreaches, MOST_NAMED),
        "rows", first(rows, MOST_LISTED));
  }

  private long count(Predicate<LimitRow> which) {
    return rows.stream().filter(which).count();
  }

  private static Object first(List<LimitRow> limits, int most) {
    return Json.columns(LimitRow.TABLE, limits.stream().limit(most).toList(), COLUMNS);
  }
}
