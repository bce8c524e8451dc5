package org.tailrisk.cli;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.store.RunPublisher;
import org.tailrisk.table.Column;
import org.tailrisk.table.JsonText;
import org.tailrisk.table.LimitRow;
import org.tailrisk.table.RunRow;

/** What came of a command, as one line for a scheduler. */
final class JsonSummary {
  static final String OPTION = "--json";

  /** The columns of {@code runs} that a scheduler can act on. */
  private static final List<String> OF_A_RUN =
      List.of(
          "run_id",
          "series_seen",
          "series_ok",
          "series_ended",
          "series_skipped",
          "series_ranked",
          "series_flagged",
          "rejected_rows",
          "reject_share");

  private final Map<String, @Nullable Object> details = new LinkedHashMap<>();

  /** The keys that come before all others. */
  private final Map<String, Object> limits = new LinkedHashMap<>();

  /** From the raw arguments, so that those which cannot be parsed get their line too. */
  static boolean isAskedFor(String[] args) {
    return Stream.of(args).anyMatch(arg -> arg.matches(OPTION + "(?i)(=true)?"));
  }

  void put(String name, @Nullable Object value) {
    details.put(name, value);
  }

  void put(RunPublisher.Outcome outcome) {
    put(Column.AS_OF_DATE, outcome.last().date().toString());
    put("dates", outcome.dates().stream().map(LocalDate::toString).toList());
    RunRow run = outcome.last().rows(RunRow.TABLE).get(0);
    OF_A_RUN.forEach(name -> details.put(name, RunRow.TABLE.column(name).valueIn(run)));
    List<LimitRow> rows = outcome.last().rows(LimitRow.TABLE);
    if (!rows.isEmpty()) {
      limits.put(
          "breaches", rows.stream().filter(LimitRow::breached).map(JsonSummary::columns).toList());
      limits.put(
          "breached_dates", outcome.breachedDates().stream().map(LocalDate::toString).toList());
      limits.put("limits_checked", rows.size());
    }
  }

  private static Map<String, @Nullable Object> columns(LimitRow row) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Column column : LimitRow.TABLE.columns()) {
      Object value = column.valueIn(row);
      values.put(column.name(), value instanceof LocalDate date ? date.toString() : value);
    }
    return values;
  }

  String line(int status, @Nullable String error, List<String> warnings) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(limits);
    all.put("exit_status", status);
    all.put("error", error);
    all.put("warnings", warnings);
    all.putAll(details);
    return JsonText.write(all);
  }
}
