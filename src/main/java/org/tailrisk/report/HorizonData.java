package org.tailrisk.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.SimpleLosses;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.ValueKind;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.HorizonRow;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.PublishedTables;

/** The risk of some tickers and portfolios by horizon, from the next period on. */
final class HorizonData {
  private final Map<Key, SortedMap<Integer, Span>> spans = new HashMap<>();
  private final Map<Key, List<PortfolioRow>> portfolios = new HashMap<>();

  private record Key(String series, double level) {}

  /** A series' figures over one horizon. The row is null for a forecast of the next period. */
  private record Span(
      Interval valueAtRisk, Interval shortfall, double stressed, @Nullable HorizonRow row) {
    static final Span NONE = new Span(Interval.NONE, Interval.NONE, Double.NaN, null);

    static Span of(ForecastRow row) {
      return new Span(
          new Interval(row.valueAtRisk(), row.valueAtRiskLower(), row.valueAtRiskUpper()),
          new Interval(
              row.expectedShortfall(), row.expectedShortfallLower(), row.expectedShortfallUpper()),
          Double.NaN,
          null);
    }

    static Span of(HorizonRow row) {
      return new Span(
          new Interval(row.valueAtRisk(), row.valueAtRiskLower(), row.valueAtRiskUpper()),
          new Interval(
              row.expectedShortfall(), row.expectedShortfallLower(), row.expectedShortfallUpper()),
          row.stressedExpectedShortfall(),
          row);
    }

    Map<String, @Nullable Object> data(int horizon, DoubleFunction<@Nullable Object> number) {
      Map<String, @Nullable Object> data = new HashMap<>();
      data.put("horizon", horizon);
      Map.of("value_at_risk", valueAtRisk, "expected_shortfall", shortfall)
          .forEach(
              (name, figure) -> {
                data.put(name, number.apply(figure.value()));
                data.put(name + "_lower", number.apply(figure.lower()));
                data.put(name + "_upper", number.apply(figure.upper()));
              });
      data.put("stressed", number.apply(stressed));
      if (row != null) {
        data.put("stress_from", Json.day(row.stressFrom()));
        data.put("stress_to", Json.day(row.stressTo()));
        data.put("no_crisis", List.of(row.flags().split(",", -1)).contains(Flag.NO_CRISIS.label()));
      }
      return data;
    }
  }

  HorizonData(PublishedTables tables, Results now, Set<String> series) throws IOException {
    now.forecasts().stream()
        .filter(row -> series.contains(row.ticker()))
        .forEach(row -> spansOf(row.ticker(), row.tailLevel()).put(1, Span.of(row)));
    tables.read(
        HorizonRow.TABLE,
        now.date(),
        row -> {
          if (series.contains(row.ticker())) {
            spansOf(row.ticker(), row.tailLevel()).put(row.horizon(), Span.of(row));
          }
        });
    for (PortfolioRow row : now.portfolios()) {
      if (series.contains(row.portfolio())) {
        portfolios
            .computeIfAbsent(new Key(row.portfolio(), row.tailLevel()), key -> new ArrayList<>())
            .add(row);
      }
    }
  }

  private SortedMap<Integer, Span> spansOf(String series, double level) {
    return spans.computeIfAbsent(new Key(series, level), key -> new TreeMap<>());
  }

  /** In the run's kind of loss. */
  List<Map<String, @Nullable Object>> ofTicker(String ticker, double level) {
    List<Map<String, @Nullable Object>> data = new ArrayList<>();
    spansOf(ticker, level).forEach((horizon, span) -> data.add(span.data(horizon, Json::number)));
    return data;
  }

  /** In money, or for weights as shares of the value. */
  List<Map<String, @Nullable Object>> ofPortfolio(String portfolio, double level) {
    return portfolios.getOrDefault(new Key(portfolio, level), List.of()).stream()
        .sorted(Comparator.comparingInt(PortfolioRow::horizon))
        .map(row -> spanOf(row).data(row.horizon(), row.isInMoney() ? Json::amount : Json::number))
        .toList();
  }

  private Span spanOf(PortfolioRow row) {
    HorizonRow ofSeries = ofSeries(row).row;
    if (!row.isInMoney()) {
      SimpleLosses shares = shares(row);
      return new Span(
          shares.valueAtRisk(),
          shares.expectedShortfall(),
          row.stressedExpectedShortfallShare(),
          ofSeries);
    }
    return new Span(
        new Interval(
            row.valueAtRiskAmount(), row.valueAtRiskAmountLower(), row.valueAtRiskAmountUpper()),
        new Interval(
            row.expectedShortfallAmount(),
            row.expectedShortfallAmountLower(),
            row.expectedShortfallAmountUpper()),
        row.stressedExpectedShortfallAmount(),
        ofSeries);
  }

  private Span ofSeries(PortfolioRow row) {
    return spansOf(row.portfolio(), row.tailLevel()).getOrDefault(row.horizon(), Span.NONE);
  }

  /** The table has intervals only in money, so those of weights come from their series. */
  SimpleLosses shares(PortfolioRow row) {
    if (row.isInMoney() || row.reason() != null) {
      return new SimpleLosses(Interval.NONE, Interval.NONE);
    }
    Span span = ofSeries(row);
    // The two tables differ just where the forecast is of log losses.
    boolean logarithmic = span.valueAtRisk.value() != row.valueAtRiskShare();
    return SimpleLosses.of(
        span.valueAtRisk,
        span.shortfall,
        new LossRules(ValueKind.PRICES, logarithmic, Integer.MAX_VALUE, 0));
  }
}
