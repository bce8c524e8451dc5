package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.EstimateRow;
import org.tailrisk.table.LossRow;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RankingRow;
import org.tailrisk.table.SeriesRow;
import org.tailrisk.table.Table;

/** The plots' data for the tickers whose evidence a run stored. */
final class TickerData {
  private static final String HISTORY =
      "ranked_by risk_rank mes mes_lower mes_upper value_at_risk value_at_risk_lower value_at_risk_upper";

  /**
   * Losses travel as whole multiples of this share of the largest, which a plot cannot tell apart.
   */
  private static final double RESOLUTION = 1e-4;

  /** The columns of {@code rankings} that are plotted over time. */
  record PastRank(
      String ticker,
      String rankedBy,
      int riskRank,
      double mes,
      double mesLower,
      double mesUpper,
      double valueAtRisk,
      double valueAtRiskLower,
      double valueAtRiskUpper) {}

  private static final Table<PastRank> PAST_RANKS = RankingRow.TABLE.view(PastRank.class);

  private record Stored(String ticker) {}

  private final List<String> tickers;
  private final Map<String, List<LossRow>> losses = new TreeMap<>();
  private final Map<String, Map<String, List<EstimateRow>>> curves = new HashMap<>();
  private final Map<String, SortedMap<LocalDate, PastRank>> history = new HashMap<>();

  /** The tickers come in the order in which they get room. */
  TickerData(PublishedTables tables, LocalDate date, List<String> tickers, List<LocalDate> dates)
      throws IOException {
    this.tickers = tickers;
    tickers.forEach(ticker -> losses.put(ticker, new ArrayList<>()));
    tables.read(
        LossRow.TABLE,
        date,
        row -> {
          List<LossRow> days = losses.get(row.ticker());
          if (days != null) {
            days.add(row);
          }
        });
    tables.read(
        EstimateRow.CURVES,
        date,
        row -> {
          if (losses.containsKey(row.ticker())) {
            curves
                .computeIfAbsent(row.ticker(), ticker -> new TreeMap<>())
                .computeIfAbsent(curveName(row), name -> new ArrayList<>())
                .add(row);
          }
        });
    for (LocalDate past : dates) {
      tables.read(
          PAST_RANKS,
          past,
          row -> {
            if (losses.containsKey(row.ticker())) {
              history.computeIfAbsent(row.ticker(), key -> new TreeMap<>()).put(past, row);
            }
          });
    }
  }

  private static String curveName(EstimateRow row) {
    String name = row.measure() + " " + row.estimator();
    return row.ciMethod() == null ? name : name + " " + row.ciMethod();
  }

  static Set<String> stored(PublishedTables tables, LocalDate date) throws IOException {
    Set<String> stored = new HashSet<>();
    tables.read(LossRow.TABLE.view(Stored.class), date, row -> stored.add(row.ticker));
    return stored;
  }

  /** The tickers, in order, for as long as they fit in so many bytes; the first always. */
  List<Map<String, @Nullable Object>> within(
      int bytes,
      Results results,
      BacktestData backtests,
      WalkforwardData walks,
      HorizonData horizons,
      StressData stress) {
    Map<String, SeriesRow> byTicker = new HashMap<>();
    results.series().forEach(row -> byTicker.put(row.ticker(), row));
    List<Map<String, @Nullable Object>> details = new ArrayList<>();
    int left = bytes;
    for (String ticker : tickers) {
      Map<String, @Nullable Object> detail = days(losses.getOrDefault(ticker, List.of()));
      detail.put("ticker", ticker);
      detail.put("k", Objects.requireNonNull(byTicker.get(ticker)).k());
      detail.put("curves", curves(ticker));
      detail.put(
          "history",
          Json.datedColumns(PAST_RANKS, history.getOrDefault(ticker, new TreeMap<>()), HISTORY));
      detail.put("backtests", backtests.of(ticker));
      detail.put("scores", walks.of(ticker));
      detail.put("horizons", horizons.ofTicker(ticker, results.run().forecastLevel()));
      detail.put("stress", stress.of(ticker));
      left -= Json.bytes(detail);
      if (left < 0 && !details.isEmpty()) {
        break;
      }
      details.add(detail);
    }
    return details;
  }

  private Map<String, Object> curves(String ticker) {
    Map<String, Object> lines = new TreeMap<>();
    curves
        .getOrDefault(ticker, Map.of())
        .forEach(
            (name, rows) ->
                lines.put(
                    name, Json.columns(EstimateRow.CURVES, rows, "k estimate ci_lower ci_upper")));
    return lines;
  }

  private static Map<String, @Nullable Object> days(List<LossRow> days) {
    double unit =
        RESOLUTION * days.stream().mapToDouble(day -> Math.abs(day.loss())).max().orElse(1);
    long[] steps = new long[days.size()];
    long last = 0;
    for (int t = 0; t < steps.length; t++) {
      steps[t] = days.get(t).date().toEpochDay() - last;
      last += steps[t];
    }
    Map<String, @Nullable Object> data = new HashMap<>();
    data.put("unit", unit);
    data.put("daySteps", steps);
    data.put("losses", multiples(days, LossRow::loss, unit));
    data.put("pairedLessOwn", multiples(days, day -> day.pairedLoss() - day.loss(), unit));
    data.put("marketLosses", multiples(days, LossRow::marketLoss, unit));
    data.put("forecasts", forecasts(days));
    return data;
  }

  /**
   * The VaR forecast for each of the last losses; null without any. Exceedances are found here,
   * since rounding could make or hide one.
   */
  private static @Nullable Map<String, Object> forecasts(List<LossRow> days) {
    List<LossRow> last = days.stream().dropWhile(day -> Double.isNaN(day.valueAtRisk())).toList();
    if (last.isEmpty()) {
      return null;
    }
    return Map.of(
        "level", last.get(0).tailLevel(),
        "days", Json.columns(LossRow.TABLE, last, "value_at_risk"),
        "exceeded",
            last.stream()
                .filter(day -> day.loss() > day.valueAtRisk())
                .map(day -> day.date().toEpochDay())
                .toList());
  }

  private static List<@Nullable Object> multiples(
      List<LossRow> days, ToDoubleFunction<LossRow> value, double unit) {
    List<@Nullable Object> multiples = new ArrayList<>();
    days.forEach(day -> multiples.add(Json.number(Math.rint(value.applyAsDouble(day) / unit))));
    return multiples;
  }
}
