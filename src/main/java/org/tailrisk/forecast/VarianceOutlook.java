package org.tailrisk.forecast;

import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.VolatilityFilter;

/**
 * What is known today of the variances of the coming periods.
 *
 * @param current the next period's variance, were it an ordinary day
 * @param slow the variance that it returns to
 * @param seasons for each coming period, what its place in the quarter multiplies the variance by
 * @param effect see {@link NextScale}
 */
record VarianceOutlook(double current, double slow, double[] seasons, double effect) {
  private static final int WEEK = 7;

  /** So many losses show on which weekdays a series trades, whatever its holidays. */
  private static final int RECENT = 30;

  static VarianceOutlook of(
      VolatilityFilter filter, DatedLosses losses, NextScale next, int periods) {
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
    double scale = next.ofCloses().value();
    return new VarianceOutlook(
        scale * scale / seasons[0], filter.slowVariance(), seasons, next.effect());
  }

  /** The root of the sum of the first so many variances. */
  double scaleOver(int horizon, double persistence, double seasonWeight, double fade) {
    double sum = 0;
    double distance = current - slow;
    double left = effect;
    for (int period = 0; period < horizon; period++) {
      sum += (slow + distance) * (1 + seasonWeight * (seasons[period] - 1)) * Math.exp(2 * left);
      left *= fade;
      distance *= persistence;
    }
    return Math.sqrt(sum);
  }
}
