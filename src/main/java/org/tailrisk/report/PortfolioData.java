package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.SimpleLosses;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.PublishedTables;

/** The portfolios of a date at one level: the figures of each, and the details of the first few. */
final class PortfolioData {
  /** So many of each kind of trouble come first, so that one kind cannot fill the first screen. */
  private static final int LEADING_OF_A_KIND = 2;

  private static final int MOST_LISTED = 2000;
  private static final int MOST_DETAILED = 50;
  private static final int DETAIL_BYTES = 900_000;
  private static final String COLUMNS =
      """
      portfolio currency value base_value value_at_risk_amount value_at_risk_amount_lower
      value_at_risk_amount_upper expected_shortfall_amount expected_shortfall_amount_lower
      expected_shortfall_amount_upper value_at_risk_share expected_shortfall_share unpriced_share
      proxied_share holdings_date previous_date value_at_risk_change value_at_risk_change_trading
      last_loss_share last_loss_amount exceeded exceptions observed_days
      traffic_light reason flags""";

  private final Results now;
  private final double level;
  private final List<PortfolioRow> all;
  private final List<String> names;

  /** The dates of releases before 1.2.0 have no rows, and those of 1.1.0 still have details. */
  PortfolioData(Results now, Set<String> named, Set<String> inBreach) {
    this.now = now;
    level = levelOf(now);
    all =
        inOrderOfAttention(
            now.portfolios().stream()
                .filter(row -> row.horizon() == 1 && row.tailLevel() == level)
                .toList(),
            named,
            inBreach);
    names =
        all.isEmpty()
            ? now.portfolioSeries().stream()
                .sorted(Comparator.comparing(name -> !named.contains(name)))
                .toList()
            : all.stream().map(PortfolioRow::portfolio).toList();
  }

  List<String> listed() {
    return names.stream().limit(MOST_LISTED).toList();
  }

  List<String> detailed() {
    return names.stream().limit(MOST_DETAILED).toList();
  }

  Map<String, Object> read(
      PublishedTables tables, RunHistory runs, HorizonData horizons, StressData stress)
      throws IOException {
    List<PortfolioRow> listed = all.stream().limit(MOST_LISTED).toList();
    List<LocalDate> dates = RunHistory.toPlot(runs.dates(), now.portfolios().size());
    PortfolioHistory history = new PortfolioHistory(tables, dates, listed, MOST_DETAILED);
    Map<String, List<@Nullable Object>> rows = Json.columns(PortfolioRow.TABLE, listed, COLUMNS);
    rows.putAll(history.lastValuesAtRisk());
    rows.putAll(limitsOfShares(listed, horizons));

    List<Map<String, Object>> details = new ArrayList<>();
    int left = DETAIL_BYTES;
    for (Breakdown breakdown : Breakdown.read(tables, now.date(), level, detailed())) {
      Map<String, Object> detail = breakdown.data();
      detail.put("history", history.of(breakdown.portfolio()));
      detail.put("horizons", horizons.ofPortfolio(breakdown.portfolio(), level));
      detail.put("stress", stress.of(breakdown.portfolio()));
      left -= Json.bytes(detail);
      if (left < 0) {
        break;
      }
      details.add(detail);
    }
    return Map.of(
        "level",
        Double.isNaN(level) ? ForecastSettings.PREFERRED_LEVEL : level,
        "count",
        names.size(),
        "withoutFigure",
        all.stream().filter(PortfolioData::lacksFigure).count(),
        "exceeded",
        all.stream().filter(PortfolioData::exceeded).count(),
        "red",
        all.stream().filter(PortfolioData::isRed).count(),
        "assumedCurrency",
        count(Flag.ASSUMED_CURRENCY),
        "seasonalPeak",
        count(Flag.SEASONAL_PEAK),
        "plottedDates",
        dates.size(),
        "rows",
        rows,
        "details",
        details);
  }

  private long count(Flag flag) {
    return all.stream()
        .filter(row -> List.of(row.flags().split(",", -1)).contains(flag.label()))
        .count();
  }

  private static double levelOf(Results now) {
    return now.portfolios().stream()
        .map(PortfolioRow::tailLevel)
        .min(
            Comparator.comparingDouble(level -> Math.abs(level - ForecastSettings.PREFERRED_LEVEL)))
        .orElse(now.run().forecastLevel());
  }

  /** A few in trouble and the riskiest, then those named, the others in trouble, and the rest. */
  private static List<PortfolioRow> inOrderOfAttention(
      List<PortfolioRow> rows, Set<String> named, Set<String> inBreach) {
    List<PortfolioRow> riskiest =
        rows.stream()
            .sorted(
                Comparator.comparingDouble((PortfolioRow row) -> -row.valueAtRiskAmount())
                    .thenComparingDouble(row -> -row.valueAtRiskShare())
                    .thenComparing(PortfolioRow::portfolio))
            .toList();
    Predicate<PortfolioRow> lacksFigure = PortfolioData::lacksFigure;
    Predicate<PortfolioRow> failed = row -> exceeded(row) || isRed(row);
    Predicate<PortfolioRow> breaches = row -> inBreach.contains(row.portfolio());
    return Stream.of(
            riskiest.stream().filter(breaches).limit(LEADING_OF_A_KIND),
            riskiest.stream().filter(lacksFigure).limit(LEADING_OF_A_KIND),
            riskiest.stream().filter(failed).limit(LEADING_OF_A_KIND),
            riskiest.stream().limit(1),
            riskiest.stream().filter(row -> named.contains(row.portfolio())),
            riskiest.stream().filter(breaches),
            riskiest.stream().filter(lacksFigure.or(failed)),
            riskiest.stream())
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  private static boolean lacksFigure(PortfolioRow row) {
    return row.reason() != null;
  }

  private static boolean exceeded(PortfolioRow row) {
    return Boolean.TRUE.equals(row.exceeded());
  }

  private static boolean isRed(PortfolioRow row) {
    return "red".equals(row.trafficLight());
  }

  private static Map<String, List<@Nullable Object>> limitsOfShares(
      List<PortfolioRow> rows, HorizonData horizons) {
    Map<String, List<@Nullable Object>> columns = new HashMap<>();
    for (PortfolioRow row : rows) {
      SimpleLosses shares = horizons.shares(row);
      Map.of(
              "value_at_risk_share_lower", shares.valueAtRisk().lower(),
              "value_at_risk_share_upper", shares.valueAtRisk().upper(),
              "expected_shortfall_share_lower", shares.expectedShortfall().lower(),
              "expected_shortfall_share_upper", shares.expectedShortfall().upper())
          .forEach(
              (name, limit) ->
                  columns.computeIfAbsent(name, key -> new ArrayList<>()).add(Json.number(limit)));
    }
    return columns;
  }
}
