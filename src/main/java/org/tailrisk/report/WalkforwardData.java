package org.tailrisk.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.WalkforwardRunRow;
import org.tailrisk.table.WalkforwardScoreRow;

/** The latest walk-forward scores that know nothing after the report's date. */
final class WalkforwardData {
  private static final String COLUMNS =
      """
      year model measure tail_level conclusion first_date last_date tickers exceedances
      expected_exceedances traffic_light forecast_score_ratio comparison_p_value predicted_loss
      realised_loss rank_correlation""";

  /** The options that make a forecast another one. */
  private static final List<String> COMPARED = List.of("market", "loss", "window");

  private final List<WalkforwardRunRow> walks = new ArrayList<>();
  private final List<WalkforwardScoreRow> pooled = new ArrayList<>();
  private final List<WalkforwardScoreRow> spans = new ArrayList<>();
  private final Map<String, List<WalkforwardScoreRow>> byTicker = new HashMap<>();

  /**
   * It keeps the pooled scores, and those of these tickers for the next period. Only the pooled
   * scores of the next period come by year too.
   */
  WalkforwardData(PublishedTables tables, LocalDate date, Set<String> tickers) throws IOException {
    LocalDate latest = tables.dates(WalkforwardRunRow.TABLE).floor(date);
    if (latest == null) {
      return;
    }
    tables.read(WalkforwardRunRow.TABLE, latest, walks::add);
    tables.read(
        WalkforwardScoreRow.TABLE,
        latest,
        row -> {
          String ticker = row.ticker();
          if (row.periods() > 1) {
            if (ticker == null && row.year() == null) {
              spans.add(row);
            }
          } else if (ticker == null) {
            pooled.add(row);
          } else if (row.year() == null && tickers.contains(ticker)) {
            byTicker.computeIfAbsent(ticker, key -> new ArrayList<>()).add(row);
          }
        });
  }

  /** Null without any scores. It names the options in which the test differed from the run. */
  @Nullable Map<String, Object> pooled(RunRow run) throws IOException {
    if (pooled.isEmpty()) {
      return null;
    }
    JsonNode ofWalk = new ObjectMapper().readTree(walks.get(0).options());
    JsonNode ofRun = new ObjectMapper().readTree(run.options());
    return Map.of(
        "scores", Json.columns(WalkforwardScoreRow.TABLE, pooled, COLUMNS),
        "spans", Json.columns(WalkforwardScoreRow.TABLE, spans, "horizon " + COLUMNS),
        "otherOptions",
            COMPARED.stream()
                .filter(name -> !ofWalk.path(name).path(0).equals(ofRun.path(name).path(0)))
                .toList());
  }

  Map<String, List<@Nullable Object>> of(String ticker) {
    return Json.columns(
        WalkforwardScoreRow.TABLE, byTicker.getOrDefault(ticker, List.of()), COLUMNS);
  }
}
