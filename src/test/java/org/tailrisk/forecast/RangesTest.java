package org.tailrisk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrisk.estimate.Flag;
import org.tailrisk.series.History;
import org.tailrisk.series.SeriesView;
import org.tailrisk.stats.volatility.Tuning;

/** The days' ranges and a volatility index, on prices whose volatility wanders. */
class RangesTest {
  private static final int STEPS = 26;
  private static final int LAST = 799;
  private static final double[] LOG_VOLATILITY = new double[3001];
  private static final double[] MARKET_SHOCKS = new double[3001];
  private static final List<Bars> PANEL = simulate();

  /** Volatility rises with the market's falls, as a volatility index does. */
  private static List<Bars> simulate() {
    SplittableRandom random = new SplittableRandom(1);
    int days = LOG_VOLATILITY.length - 1;
    List<Bars> panel = new ArrayList<>();
    for (String ticker : List.of("INDEX", "A", "B", "C", "D", "E", "F", "G")) {
      Bars bars =
          new Bars(
              ticker, Series.daily(new double[days]).days(), new double[days], new double[days]);
      double price = 0;
      for (int t = 0; t < days; t++) {
        double open = price;
        double high = price;
        double low = price;
        double volatility = 0.01 * Math.exp(LOG_VOLATILITY[t]);
        for (int step = 0; step < STEPS; step++) {
          price += volatility * random.nextGaussian() / Math.sqrt(STEPS);
          high = Math.max(high, price);
          low = Math.min(low, price);
        }
        bars.closes()[t] = Math.exp(price);
        bars.ranges()[t] = high - low;
        if (panel.isEmpty()) {
          MARKET_SHOCKS[t] = (open - price) / volatility;
          LOG_VOLATILITY[t + 1] =
              0.95 * LOG_VOLATILITY[t] + 0.1 * (MARKET_SHOCKS[t] + random.nextGaussian());
        }
      }
      panel.add(bars);
    }
    return panel;
  }

  /**
   * The first stock's days up to {@code LAST}, whose last has this loss and range in volatilities.
   */
  private static SeriesView after(double loss, double range) {
    Bars stock = PANEL.get(1);
    double volatility =
        forecast(Bars.timelines(PANEL, null).get(1).on(stock.days()[LAST - 1])).volatility();
    Bars changed = new Bars("A", stock.days(), stock.closes().clone(), stock.ranges().clone());
    changed.closes()[LAST] = stock.closes()[LAST - 1] * Math.exp(-loss * volatility);
    changed.ranges()[LAST] = range * volatility;
    return Bars.timelines(List.of(PANEL.get(0), changed), null).get(1).on(stock.days()[LAST]);
  }

  private static RiskForecast forecast(SeriesView known) {
    return new MarketForecasts(ForecastSettings.DEFAULTS.withHorizons(List.of(10)))
        .newWalk()
        .on(known);
  }

  /** An index of the true volatility, which closes so many days late and has so many values. */
  private static History index(int lead, int size) {
    return History.of(
        "VIX",
        Arrays.copyOf(PANEL.get(0).days(), size),
        IntStream.range(0, size)
            .mapToDouble(t -> 20 * Math.exp(LOG_VOLATILITY[t + 1 + lead]))
            .toArray());
  }

  private static RiskForecast withIndex(History index) {
    return forecast(Bars.timelines(PANEL, index).get(1).on(PANEL.get(1).days()[LAST]));
  }

  @Test
  void aWildDayThatClosesFlatRaisesTheForecastButAFalseLowDoesNot() {
    assertThat(forecast(after(0.1, 5)).volatility())
        .isGreaterThan(1.25 * forecast(after(0.1, 1.3)).volatility());
    assertThat(forecast(after(0.1, 60))).isEqualTo(forecast(after(0.1, Double.NaN)));
  }

  @Test
  void theRangeTellsACollapseFromAMissedSplit() {
    SeriesView split = after(90, 1.5);
    SeriesView collapse = after(90, 50);
    assertThat(split.checks().flags().all()).contains(Flag.SUSPECTED_SPLIT);
    assertThat(collapse.checks().flags().all()).doesNotContain(Flag.SUSPECTED_SPLIT);
    assertThat(forecast(split).flags()).contains(Flag.RECENT_JUMP);
    assertThat(forecast(collapse).flags()).doesNotContain(Flag.RECENT_JUMP);
    assertThat(forecast(collapse).volatility()).isGreaterThan(3 * forecast(split).volatility());
  }

  @Test
  void noFaultOfTheRangesIsWorseThanHavingNone() {
    List<RangeEvidence.Walked> closes = RangeEvidence.walk(PANEL, RangeFault.NO_RANGES, null);
    Pinball ofCloses = RangeEvidence.score(closes, closes, closes, day -> true).all();
    for (RangeFault fault : EnumSet.complementOf(EnumSet.of(RangeFault.NO_RANGES))) {
      Pinball bent =
          RangeEvidence.score(RangeEvidence.walk(PANEL, fault, null), closes, closes, day -> true)
              .all();
      assertThat(bent.over(ofCloses)).as(fault.label()).isLessThan(1);
    }
  }

  @Test
  void anIndexCountsOnItsOwnDayOnlyIfItClosesWithTheMarket() {
    for (int lead : List.of(0, 1)) {
      History higher = index(lead, LAST + 1);
      higher.values()[LAST] *= 1.5;
      double ratio = withIndex(higher).volatility() / withIndex(index(lead, LAST + 1)).volatility();
      assertThat(ratio)
          .isCloseTo(
              lead == 0 ? Math.pow(1.5, Tuning.STANDARD.implied().tickerWeight()) : 1,
              within(1e-9));
      assertThat(withIndex(index(lead, LAST + 100))).isEqualTo(withIndex(index(lead, LAST + 1)));
    }
  }

  @Test
  void aStaleIndexIsLeftOutWithAFlag() {
    RiskForecast without = withIndex(null).flagged(Set.of(Flag.NO_VOLATILITY_INDEX));
    History repeated = index(0, LAST + 1);
    repeated.values()[LAST] = repeated.values()[LAST - 1];
    assertThat(withIndex(index(0, LAST))).isEqualTo(without);
    assertThat(withIndex(repeated)).isEqualTo(without);
  }
}
