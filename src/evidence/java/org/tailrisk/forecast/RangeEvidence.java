package org.tailrisk.forecast;

import static org.tailrisk.evidence.Markdown.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.History;
import org.tailrisk.series.Timeline;

/** What the days' ranges and the VIX add to the VaR at 0.99, in real markets. */
public final class RangeEvidence {

  private static final ForecastSettings SETTINGS =
      new ForecastSettings(List.of(0.99), 0.95, Integer.MAX_VALUE, 250, false);

  private RangeEvidence() {}

  /** For each of a series' losses, the VaR and the volatility that were forecast; NaN for none. */
  record Walked(DatedLosses losses, double[] valueAtRisk, double[] volatility) {}

  /**
   * The scores of the stocks, of their days after a wide range with a small or a large move, and of
   * the market.
   */
  record Scored(Pinball all, Pinball afterSwing, Pinball afterJump, Pinball market) {}

  public static void print(Workspace work) throws IOException {
    Markdown table =
        new Markdown(
            "VaR at 0.99, against that from closes alone.",
            "sample",
            "uses",
            "pinball loss",
            "the market's",
            "exceedances",
            "after a swing",
            "after a jump");
    for (String name : List.of("us", "us_banks", "india", "japan")) {
      List<Bars> panel = Bars.panel(name);
      Map<String, List<Walked>> walks = new LinkedHashMap<>();
      walks.put("closes", walk(panel, RangeFault.NO_RANGES, null));
      walks.put("ranges", walk(panel, RangeFault.NONE, null));
      walks.put("ranges and the VIX", walk(panel, RangeFault.NONE, Bars.vix()));
      if (name.equals("us")) {
        addRows(table, "`us` to 2014", walks, day -> day < Bars.HELD_OUT);
        addRows(table, "`us` from 2015", walks, day -> day >= Bars.HELD_OUT);
      } else {
        addRows(table, "`" + name + "`", walks, day -> true);
      }
    }
    table.print();
    printFaults(Bars.panel("japan"));
  }

  private static void printFaults(List<Bars> panel) {
    Markdown table =
        new Markdown(
            "With faults in the ranges of `japan`.", "fault", "pinball loss", "exceedances");
    List<Walked> sound = walk(panel, RangeFault.NONE, null);
    List<Walked> closes = walk(panel, RangeFault.NO_RANGES, null);
    for (RangeFault fault : RangeFault.values()) {
      Pinball bent = score(walk(panel, fault, null), closes, sound, day -> true).all;
      table.row(
          fault.label(),
          number(bent.over(score(closes, closes, sound, day -> true).all), 3),
          number(bent.exceedances(), 2));
    }
    table.print();
  }

  private static void addRows(
      Markdown table, String sample, Map<String, List<Walked>> walks, IntPredicate days) {
    List<Walked> closes = walks.get("closes");
    Scored base = score(closes, closes, walks.get("ranges"), days);
    walks.forEach(
        (uses, walked) -> {
          Scored one = score(walked, closes, walks.get("ranges"), days);
          table.row(
              sample,
              uses,
              number(one.all.over(base.all), 3),
              number(one.market.over(base.market), 3),
              number(one.all.exceedances(), 2),
              number(one.afterSwing.exceedances(), 1),
              number(one.afterJump.exceedances(), 1));
        });
  }

  static List<Walked> walk(List<Bars> panel, RangeFault fault, History volatilityIndex) {
    ForecastWalk walk = new MarketForecasts(SETTINGS).newWalk();
    List<Walked> all = new ArrayList<>();
    for (Timeline series :
        Bars.timelines(panel.stream().map(bars -> bars.bent(fault)).toList(), volatilityIndex)) {
      DatedLosses losses = series.losses().dated();
      Walked one = new Walked(losses, new double[losses.size()], new double[losses.size()]);
      for (int t = 0; t < losses.size(); t++) {
        RiskForecast forecast = walk.on(series.on(losses.day(t) - 1));
        one.valueAtRisk[t] = forecast.levels().get(0).valueAtRisk().value();
        one.volatility[t] = forecast.volatility();
      }
      all.add(one);
    }
    return all;
  }

  /** The kinds of day are told by the true ranges, in volatilities of the closes. */
  static Scored score(
      List<Walked> scored, List<Walked> closes, List<Walked> sound, IntPredicate days) {
    Scored scores =
        new Scored(new Pinball(0.01), new Pinball(0.01), new Pinball(0.01), new Pinball(0.01));
    for (int series = 0; series < scored.size(); series++) {
      DatedLosses losses = sound.get(series).losses;
      for (int t = 1; t < losses.size(); t++) {
        double valueAtRisk = scored.get(series).valueAtRisk[t];
        if (!days.test(losses.day(t))
            || Double.isNaN(valueAtRisk + closes.get(series).valueAtRisk[t])) {
          continue;
        }
        double range = losses.dayRange(t - 1) / closes.get(series).volatility[t - 1];
        double move = Math.abs(losses.loss(t - 1)) / closes.get(series).volatility[t - 1];
        (series == 0 ? scores.market : scores.all).add(losses.loss(t), valueAtRisk);
        if (series > 0 && range > 3 && move < 1.5) {
          scores.afterSwing.add(losses.loss(t), valueAtRisk);
        } else if (series > 0 && range > 5 && move > 5) {
          scores.afterJump.add(losses.loss(t), valueAtRisk);
        }
      }
    }
    return scores;
  }
}
