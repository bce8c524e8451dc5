package org.tailrisk.backtest.walkforward;

import static org.tailrisk.evidence.Markdown.number;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tailrisk.estimate.Settings;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.forecast.Bars;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.ForecastWalk;
import org.tailrisk.forecast.HorizonForecast;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.Pinball;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.Timeline;
import org.tailrisk.stats.volatility.Moves;

/** The forecasts over ten and twenty days, in real markets, with the days' ranges. */
public final class HorizonEvidence {

  /**
   * A day is calm, or rough, when its one-day VaR is in the lowest, or highest, fifth of so many.
   */
  private static final int RECENT = 500;

  private static final ForecastSettings SETTINGS =
      new ForecastSettings(List.of(0.975, 0.99), 0.95, Integer.MAX_VALUE, 250, false)
          .withHorizons(List.of(10, 20));

  private final Pinball lower = new Pinball(0.025);
  private final Pinball all = new Pinball(0.01);
  private final Pinball calm = new Pinball(0.01);
  private final Pinball rough = new Pinball(0.01);
  private final Pinball rootTime = new Pinball(0.01);
  private final Pinball historical = new Pinball(0.01);
  private double realised;
  private double predicted;

  private HorizonEvidence() {}

  public static void print(Workspace work) throws IOException {
    Map<Integer, Map<String, HorizonEvidence>> scores = new TreeMap<>();
    for (String name : List.of("us", "us_banks", "india", "japan", "multiasset")) {
      ModelSetup setup = new ModelSetup(SETTINGS, Settings.defaults());
      for (Timeline series : Bars.timelines(Bars.panel(name), null).stream().skip(1).toList()) {
        walk(
            series,
            setup,
            (horizon, day) ->
                scores
                    .computeIfAbsent(horizon, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(
                        !name.equals("us")
                            ? name
                            : day < Bars.HELD_OUT ? "us to 2014" : "us from 2015",
                        unused -> new HorizonEvidence()));
      }
    }
    scores.forEach(
        (horizon, samples) -> {
          Markdown table =
              new Markdown(
                  "Over " + horizon + " days.",
                  "sample",
                  "exceedances at 0.975",
                  "at 0.99",
                  "when calm",
                  "when rough",
                  "of `root_time`",
                  "pinball over `root_time`",
                  "over `historical`",
                  "ES");
          samples.forEach(
              (name, one) ->
                  table.row(
                      Stream.concat(
                              Stream.of(name), one.figures().mapToObj(figure -> number(figure, 2)))
                          .toList()));
          table.print();
        });
  }

  private static void walk(
      Timeline series, ModelSetup setup, BiFunction<Integer, Integer, HorizonEvidence> scores) {
    ForecastWalk own = Contender.FORECAST.newWalk(setup);
    ForecastWalk past = Contender.HISTORICAL.newWalk(setup);
    DatedLosses losses = series.losses().dated();
    double[] oneDay = new double[losses.size()];
    int count = 0;
    for (int t = 0; t < losses.size(); t++) {
      SeriesView known = series.on(losses.day(t) - 1);
      RiskForecast forecast = own.on(known);
      if (!forecast.isPresent()) {
        continue;
      }
      double today = forecast.levels().get(1).valueAtRisk().value();
      oneDay[count++] = today;
      double place = count < RECENT ? Double.NaN : shareBelow(today, oneDay, count);
      RiskForecast simulated = past.on(known);
      for (int horizon : SETTINGS.horizons()) {
        if (t + horizon <= losses.size()) {
          scores
              .apply(horizon, losses.day(t))
              .add(
                  losses.total(t, horizon, Moves.ADDITIVE),
                  forecast.over(horizon),
                  simulated.over(horizon),
                  today,
                  place);
        }
      }
    }
  }

  private static double shareBelow(double value, double[] values, int end) {
    int below = 0;
    for (int t = end - RECENT; t < end; t++) {
      below += values[t] < value ? 1 : 0;
    }
    return (double) below / RECENT;
  }

  private void add(
      double loss,
      HorizonForecast forecast,
      HorizonForecast simulated,
      double oneDay,
      double place) {
    LevelForecast low = forecast.levels().get(0);
    double valueAtRisk = forecast.levels().get(1).valueAtRisk().value();
    lower.add(loss, low.valueAtRisk().value());
    all.add(loss, valueAtRisk);
    rootTime.add(loss, Math.sqrt(forecast.horizon()) * oneDay);
    historical.add(loss, simulated.levels().get(1).valueAtRisk().value());
    if (place < 0.2 || place >= 0.8) {
      (place < 0.2 ? calm : rough).add(loss, valueAtRisk);
    }
    if (loss > low.valueAtRisk().value()) {
      realised += loss;
      predicted += low.expectedShortfall().value();
    }
  }

  private DoubleStream figures() {
    return DoubleStream.of(
        lower.exceedances(),
        all.exceedances(),
        calm.exceedances(),
        rough.exceedances(),
        rootTime.exceedances(),
        all.over(rootTime),
        all.over(historical),
        realised / predicted);
  }
}
