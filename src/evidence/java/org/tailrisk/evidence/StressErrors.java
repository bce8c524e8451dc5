package org.tailrisk.evidence;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.MarketForecasts;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Market;
import org.tailrisk.series.Observations;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.Timeline;
import org.tailrisk.series.ValueKind;
import org.tailrisk.stress.Scenario;
import org.tailrisk.stress.ScenarioData;
import org.tailrisk.stress.ScenarioLoss;
import org.tailrisk.stress.Scenarios;
import org.tailrisk.stress.StressTest;
import org.tailrisk.testing.Fixtures;

/**
 * Shocks each market at a peak by the fall that followed, and compares what its stocks then lost.
 */
final class StressErrors {
  private static final String MARKET = "INDEX";
  private static final double SMALLEST_FALL = 0.18;
  private static final int MOST_FALLS = 30;
  private static final int MOST_STOCKS = 100;
  private static final LossRules RULES =
      new LossRules(ValueKind.PRICES, true, Integer.MAX_VALUE, 250);

  private record Case(int fall, double realised, ScenarioLoss predicted) {}

  private StressErrors() {}

  static void print() throws IOException {
    Markdown table =
        new Markdown(
            "Losses in the market's falls, against those of the same shock at the peak.",
            "panel",
            "slopes",
            "falls",
            "cases",
            "realised over predicted",
            "error, points",
            "rank correlation",
            "above the 95% limits",
            "below them");
    for (String name : List.of("us", "us_banks", "india", "japan", "multiasset")) {
      Panel panel = Panel.read(MARKET, Fixtures.realData("panels/" + name + ".csv.gz"));
      List<Case> byBeta = new ArrayList<>();
      List<Case> byRegression = new ArrayList<>();
      collect(panel, byBeta, byRegression);
      addRow(table, name, "forecast", byBeta);
      addRow(table, name, "regression", byRegression);
    }
    table.print();
  }

  private static void collect(Panel panel, List<Case> byBeta, List<Case> byRegression) {
    History index = history(panel, MARKET);
    Timeline.Benchmark market = new Timeline.Benchmark(MARKET, new Market(index, RULES));
    List<Timeline> stocks =
        panel.every(1 + (panel.stocks().size() - 1) / MOST_STOCKS, 0).stream()
            .map(ticker -> new Timeline(history(panel, ticker), RULES, market))
            .toList();
    MarketForecasts forecasts = new MarketForecasts(ForecastSettings.DEFAULTS);
    for (Scenario.Replay fall : test(index, null, index.lastDay()).worstFalls(MOST_FALLS)) {
      double change = change(panel, MARKET, fall);
      if (change > -SMALLEST_FALL) {
        break;
      }
      Scenario shock = new Scenario.Shock("fall", new TreeMap<>(Map.of(MARKET, change)));
      StressTest test = test(index, new Scenarios(List.of(shock)), fall.from());
      for (Timeline stock : stocks) {
        double realised = -change(panel, stock.history().ticker(), fall);
        SeriesView known = stock.on(fall.from());
        Interval beta =
            Double.isNaN(realised) ? Interval.NONE : forecasts.newWalk().on(known).beta();
        if (beta.isPresent()) {
          byBeta.add(new Case(fall.from(), realised, test.of(known, beta).get(0)));
          byRegression.add(new Case(fall.from(), realised, test.of(known, Interval.NONE).get(0)));
        }
      }
    }
  }

  private static void addRow(Markdown table, String panel, String slopes, List<Case> all) {
    List<Case> cases = all.stream().filter(one -> one.predicted.isPresent()).toList();
    Collection<List<Case>> falls =
        cases.stream().collect(Collectors.groupingBy(Case::fall)).values();
    table.row(
        panel,
        slopes,
        falls.size(),
        cases.size(),
        Markdown.number(mean(cases, Case::realised) / mean(cases, one -> one.predicted.loss()), 2),
        Markdown.number(
            100 * Math.sqrt(mean(cases, one -> Math.pow(one.realised - one.predicted.loss(), 2))),
            0),
        Markdown.number(
            falls.stream()
                .filter(fall -> fall.size() > 2)
                .mapToDouble(StressErrors::rankCorrelation)
                .average()
                .orElseThrow(),
            2),
        Markdown.perCent(mean(cases, one -> one.realised > one.predicted.upper() ? 1 : 0), 1),
        Markdown.perCent(mean(cases, one -> one.realised < one.predicted.lower() ? 1 : 0), 1));
  }

  private static double rankCorrelation(List<Case> fall) {
    return new SpearmansCorrelation()
        .correlation(
            fall.stream().mapToDouble(Case::realised).toArray(),
            fall.stream().mapToDouble(one -> one.predicted.loss()).toArray());
  }

  private static double mean(List<Case> cases, ToDoubleFunction<Case> value) {
    return cases.stream().mapToDouble(value).average().orElseThrow();
  }

  private static StressTest test(History index, Scenarios given, int day) {
    return new ScenarioData(given, MARKET, Map.of(MARKET, index), ExchangeRates.NONE, RULES, 0.95)
        .byDay()
        .apply(day);
  }

  /** NaN without a close on both dates. */
  private static double change(Panel panel, String ticker, Scenario.Replay fall) {
    NavigableMap<LocalDate, Double> closes = panel.closes().get(ticker);
    return closes.getOrDefault(LocalDate.ofEpochDay(fall.to()), Double.NaN)
            / closes.getOrDefault(LocalDate.ofEpochDay(fall.from()), Double.NaN)
        - 1;
  }

  private static History history(Panel panel, String ticker) {
    Observations rows = new Observations(ticker);
    panel
        .closes()
        .get(ticker)
        .forEach((date, close) -> rows.add("panel", (int) date.toEpochDay(), close));
    return History.of(rows, RULES);
  }
}
