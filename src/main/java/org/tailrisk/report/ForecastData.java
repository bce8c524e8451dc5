package org.tailrisk.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.ForecastRow;

/** The forecasts of a date, level by level, and those of the run before it. */
final class ForecastData {
  private static final String COLUMNS =
      """
      ticker risk_rank rank_change value_at_risk value_at_risk_lower value_at_risk_upper
      expected_shortfall expectile mes mes_lower mes_upper""";

  /** What is the same at every level, or shown only for the leading one. */
  private static final String LEADING_COLUMNS =
      COLUMNS
          + " "
          + """
      expected_shortfall_lower expected_shortfall_upper expectile_lower expectile_upper
      volatility beta reason last_loss last_value_at_risk""";

  private ForecastData() {}

  /**
   * Null where the date has no forecasts. Further levels come for as long as all fits in so many
   * bytes.
   */
  static @Nullable Map<String, Object> of(Results now, @Nullable Results previous, int bytes) {
    List<ForecastRow> leading = now.leadingForecasts();
    if (leading.isEmpty()) {
      return null;
    }
    Map<Double, List<ForecastRow>> others =
        now.forecasts().stream()
            .collect(
                Collectors.groupingBy(ForecastRow::tailLevel, TreeMap::new, Collectors.toList()));
    others.remove(now.run().forecastLevel());
    List<Map<String, Object>> levels = new ArrayList<>();
    levels.add(level(leading, LEADING_COLUMNS));
    Object earlier =
        Json.columns(ForecastRow.TABLE, comparable(now, previous), "ticker value_at_risk mes");
    int left = bytes - Json.bytes(levels) - Json.bytes(earlier);
    for (List<ForecastRow> rows : others.values()) {
      Map<String, Object> level = level(rows, COLUMNS);
      left -= Json.bytes(level);
      if (left >= 0) {
        levels.add(level);
      }
    }
    return Map.of(
        "levels", levels, "omittedLevels", others.size() + 1 - levels.size(), "previous", earlier);
  }

  private static Map<String, Object> level(List<ForecastRow> rows, String columns) {
    return Map.of(
        "level", rows.get(0).tailLevel(), "rows", Json.columns(ForecastRow.TABLE, rows, columns));
  }

  /** The earlier forecasts of the same kind of loss, at the same level and for the same market. */
  static List<ForecastRow> comparable(Results now, @Nullable Results previous) {
    if (previous == null || !previous.run().loss().equals(now.run().loss())) {
      return List.of();
    }
    Map<String, @Nullable String> markets = new HashMap<>();
    now.leadingForecasts().forEach(row -> markets.put(row.ticker(), row.market()));
    return previous.forecasts().stream()
        .filter(row -> row.tailLevel() == now.run().forecastLevel())
        .filter(row -> markets.containsKey(row.ticker()))
        .filter(row -> Objects.equals(row.market(), markets.get(row.ticker())))
        .toList();
  }
}
