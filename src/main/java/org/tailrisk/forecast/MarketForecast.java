package org.tailrisk.forecast;

import org.tailrisk.series.Closures;
import org.tailrisk.series.DatedLosses;

/**
 * What the forecasts of a market's tickers need of it on one day.
 *
 * @param forecast the market's own risk
 */
record MarketForecast(DatedLosses losses, MarketPath path, RiskForecast forecast) {
  /** A market that has been silent for so many days before a firm's loss says nothing of it. */
  private static final int LONGEST_SILENCE = 31;

  /** The market's latest state, for a firm that was last seen on a day. */
  MarketState state(int firmsLastDay) {
    return state(losses.size(), firmsLastDay, firmsLastDay);
  }

  /** The market's state before each of a firm's losses in a range. */
  MarketState[] statesBefore(DatedLosses firm, int first, int end) {
    MarketState[] before = new MarketState[end - first];
    int seen = first < end ? losses.countBefore(firm.day(first)) : 0;
    for (int t = first; t < end; t++) {
      int day = firm.day(t);
      while (seen < losses.size() && losses.day(seen) < day) {
        seen++;
      }
      before[t - first] = state(seen, day, firm.day(Math.max(0, t - 1)));
    }
    return before;
  }

  private MarketState state(int count, int firmsDay, int firmsLastDay) {
    if (count == 0 || losses.day(count - 1) < firmsDay - LONGEST_SILENCE) {
      return MarketState.SILENT;
    }
    MarketState state = path.after(count - 1);
    // A departure lasts for days only.
    return losses.day(count - 1) >= firmsLastDay - Closures.LONG_WEEKEND
        ? state
        : new MarketState(state.varianceRatio(), 0, Double.NaN);
  }
}
