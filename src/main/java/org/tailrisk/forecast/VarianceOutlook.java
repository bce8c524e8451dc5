package org.tailrisk.forecast;

import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.VolatilityFilter;

/**
 * What is known today of the variances of the coming periods.
 *
 * @param current the next period's variance, were it an ordinary day
 * @param slow the variance that it returns to
 * @param seasons for each coming period, what its place in the quarter multiplies the variance by
 */
record VarianceOutlook(double current, double slow, double[] seasons) {
  private static final int WEEK = 7;

  /** So many losses show on which weekdays a series trades, whatever its holidays. */
  private static final int RECENT = 30;

  static VarianceOutlook of(
      VolatilityFilter filter, DatedLosses losses, double nextVariance, int periods) {
    int[] byWeekday = new int[WEEK];
    int most = 0;
    for (int t = Math.max(0, losses.size() - RECENT); t < losses.size(); t++) {
      most = Math.max(most, ++byWeekday[Math.floorMod(losses.day(t), WEEK)]);
    }
    double[] seasons = new double[periods];
    int eve = losses.day(losses.size() - 1);
    for (int period = 0; period < periods; period++) {
      seasons[period] = filter.seasonAfter(eve);
      do {
        eve++;
      } while (2 * byWeekday[Math.floorMod(eve, WEEK)] < most);
    }
    return new VarianceOutlook(nextVariance / seasons[0], filter.slowVariance(), seasons);
  }

  /** The root of the sum of the first so many variances. */
  double scaleOver(int horizon, double persistence, double seasonWeight) {
    double sum = 0;
    double distance = current - slow;
    for (int period = 0; period < horizon; period++) {
      sum += (slow + distance) * (1 + seasonWeight * (seasons[period] - 1));
      distance *= persistence;
    }
    return Math.sqrt(sum);
  }
}
