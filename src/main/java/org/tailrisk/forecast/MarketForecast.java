package org.tailrisk.forecast;

import org.tailrisk.series.DatedLosses;

/**
 * What the forecasts of a market's tickers need of it on one day.
 *
 * @param forecast the market's own risk
 */
record MarketForecast(DatedLosses losses, MarketPath path, RiskForecast forecast) {
  /** A market that has been silent for so many days before a firm's loss says nothing of it. */
  private static final int LONGEST_SILENCE = 31;

  /** The market's latest variance ratio, for a firm that was last seen on a day. */
  double varianceRatio(int firmsLastDay) {
    return varianceRatio(losses.size(), firmsLastDay);
  }

  /** The market's variance ratio before each of a firm's losses in a range. */
  double[] varianceRatiosBefore(DatedLosses firm, int first, int end) {
    double[] before = new double[end - first];
    int seen = first < end ? losses.countBefore(firm.day(first)) : 0;
    for (int t = first; t < end; t++) {
      int day = firm.day(t);
      while (seen < losses.size() && losses.day(seen) < day) {
        seen++;
      }
      before[t - first] = varianceRatio(seen, day);
    }
    return before;
  }

  private double varianceRatio(int count, int firmsDay) {
    return count > 0 && losses.day(count - 1) >= firmsDay - LONGEST_SILENCE
        ? path.ratioAfter(count - 1)
        : 1;
  }
}
