package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.SimpleLosses;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Role;
import org.tailrisk.series.ValueKind;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.SeriesRow;

/** The portfolios of a date at one level: the figures of each, and the details of the first few. */
final class PortfolioData {
  /** So many of each kind of trouble come first, so that one kind cannot fill the first screen. */
  private static final int LEADING_OF_A_KIND = 2;

  private static final int MOST_LISTED = 2000;
  private static final int MOST_DETAILED = 50;
  private static final int DETAIL_BYTES = 600_000;
  private static final String COLUMNS =
      """
      portfolio currency value base_value value_at_risk_amount value_at_risk_amount_lower
      value_at_risk_amount_upper expected_shortfall_amount expected_shortfall_amount_lower
      expected_shortfall_amount_upper value_at_risk_share expected_shortfall_share unpriced_share
      proxied_share holdings_date previous_date value_at_risk_change value_at_risk_change_trading
      last_loss_share last_loss_amount exceeded exceptions observed_days
      traffic_light reason""";

  private PortfolioData() {}

  /** The dates of releases before 1.2.0 have no rows, and those of 1.1.0 still have details. */
  static Map<String, Object> read(
      PublishedTables tables, Results now, NavigableSet<LocalDate> dates, Set<String> named)
      throws IOException {
    double level = levelOf(now);
    List<PortfolioRow> all =
        inOrderOfAttention(
            now.portfolios().stream()
                .filter(row -> row.horizon() == 1 && row.tailLevel() == level)
                .toList(),
            named);
    List<PortfolioRow> listed = all.stream().limit(MOST_LISTED).toList();
    PortfolioHistory history = new PortfolioHistory(tables, dates, listed, MOST_DETAILED);
    Map<String, List<@Nullable Object>> rows = Json.columns(PortfolioRow.TABLE, listed, COLUMNS);
    rows.putAll(history.lastValuesAtRisk());
    rows.putAll(limitsOfShares(now, listed, level));

    List<String> names =
        all.isEmpty()
            ? now.series().stream()
                .filter(row -> Role.PORTFOLIO.label().equals(row.role()))
                .map(SeriesRow::ticker)
                .sorted(Comparator.comparing(name -> !named.contains(name)))
                .toList()
            : all.stream().map(PortfolioRow::portfolio).toList();
    List<String> detailed = names.stream().limit(MOST_DETAILED).toList();
    List<Map<String, Object>> details = new ArrayList<>();
    int left = DETAIL_BYTES;
    for (Breakdown breakdown : Breakdown.read(tables, now.date(), level, detailed)) {
      Map<String, Object> detail = breakdown.data();
      detail.put("history", history.of(breakdown.portfolio()));
      left -= Json.bytes(detail);
      if (left < 0) {
        break;
      }
      details.add(detail);
    }
    return Map.of(
        "level", Double.isNaN(level) ? ForecastSettings.PREFERRED_LEVEL : level,
        "count", names.size(),
        "withoutFigure", all.stream().filter(PortfolioData::lacksFigure).count(),
        "exceeded", all.stream().filter(PortfolioData::exceeded).count(),
        "red", all.stream().filter(PortfolioData::isRed).count(),
        "rows", rows,
        "details", details);
  }

  private static double levelOf(Results now) {
    return now.portfolios().stream()
        .map(PortfolioRow::tailLevel)
        .min(
            Comparator.comparingDouble(level -> Math.abs(level - ForecastSettings.PREFERRED_LEVEL)))
        .orElse(now.run().forecastLevel());
  }

  /** A few in trouble and the riskiest, then those named, the others in trouble, and the rest. */
  private static List<PortfolioRow> inOrderOfAttention(List<PortfolioRow> rows, Set<String> named) {
    List<PortfolioRow> riskiest =
        rows.stream()
            .sorted(
                Comparator.comparingDouble((PortfolioRow row) -> -row.valueAtRiskAmount())
                    .thenComparingDouble(row -> -row.valueAtRiskShare())
                    .thenComparing(PortfolioRow::portfolio))
            .toList();
    Predicate<PortfolioRow> lacksFigure = PortfolioData::lacksFigure;
    Predicate<PortfolioRow> failed = row -> exceeded(row) || isRed(row);
    return Stream.of(
            riskiest.stream().filter(lacksFigure).limit(LEADING_OF_A_KIND),
            riskiest.stream().filter(failed).limit(LEADING_OF_A_KIND),
            riskiest.stream().limit(1),
            riskiest.stream().filter(row -> named.contains(row.portfolio())),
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

  /** The table has limits only in money, so those of weights come from their forecasts. */
  private static Map<String, List<@Nullable Object>> limitsOfShares(
      Results now, List<PortfolioRow> rows, double level) {
    Map<String, ForecastRow> forecasts = new HashMap<>();
    now.forecasts().stream()
        .filter(row -> row.tailLevel() == level)
        .forEach(row -> forecasts.put(row.ticker(), row));
    Map<String, List<@Nullable Object>> columns = new HashMap<>();
    for (PortfolioRow row : rows) {
      SimpleLosses shares = shares(row, forecasts.get(row.portfolio()));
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

  private static SimpleLosses shares(PortfolioRow portfolio, @Nullable ForecastRow row) {
    if (row == null || portfolio.isInMoney()) {
      return new SimpleLosses(Interval.NONE, Interval.NONE);
    }
    // The two tables differ just where the forecast is of log losses.
    boolean logarithmic = row.valueAtRisk() != portfolio.valueAtRiskShare();
    return SimpleLosses.of(
        new Interval(row.valueAtRisk(), row.valueAtRiskLower(), row.valueAtRiskUpper()),
        new Interval(
            row.expectedShortfall(), row.expectedShortfallLower(), row.expectedShortfallUpper()),
        new LossRules(ValueKind.PRICES, logarithmic, Integer.MAX_VALUE, 0));
  }
}
