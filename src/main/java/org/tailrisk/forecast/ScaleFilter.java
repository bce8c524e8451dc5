package org.tailrisk.forecast;

import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.RangeFilter;
import org.tailrisk.stats.volatility.Tuning;
import org.tailrisk.stats.volatility.VolatilityFilter;

/**
 * The scale of a series' next loss: the volatility of its closes, moved by its ranges and its
 * market's.
 */
final class ScaleFilter {
  private final VolatilityFilter closes;
  private final RangeFilter ranges;
  private final double ownWeight;
  private final double marketWeight;

  /** A market stands in for its own market. */
  ScaleFilter(VolatilityFilter closes, Tuning tuning, boolean isMarket) {
    this.closes = closes;
    ranges = new RangeFilter(tuning);
    marketWeight = tuning.range().marketWeight();
    ownWeight = tuning.range().ownWeight() + (isMarket ? marketWeight : 0);
  }

  VolatilityFilter closes() {
    return closes;
  }

  /**
   * The logarithm of what the ranges multiply the closes' volatility by, whose variance is given.
   */
  double rangeEffect(MarketState market, double variance) {
    return ranges.hasLastRange()
        ? ownWeight * ranges.departure(variance / closes.season())
            + marketWeight * market.rangeDeparture()
        : 0;
  }

  /** Takes in loss t, for which the closes gave this variance. */
  VolatilityFilter.Outcome add(DatedLosses losses, int t, double variance) {
    double range = losses.dayRange(t);
    if (range > 0 || ranges.hasLastRange()) {
      ranges.add(range, losses.loss(t), variance / closes.season());
    }
    return closes.add(losses.day(t), losses.loss(t), range, variance);
  }
}
