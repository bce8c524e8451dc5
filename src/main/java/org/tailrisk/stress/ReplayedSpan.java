package org.tailrisk.stress;

import org.jspecify.annotations.Nullable;

/**
 * How a series moved during a replay, as far as its own prices tell, and how its market moved in
 * the rest of it. Both are log returns.
 *
 * @param market NaN where some days are missing, and no market covers them
 */
record ReplayedSpan(double own, int missingDays, double market, boolean hasGaps) {
  /** Cairo's exchange was shut for eight weeks in 2011. A longer pause is a hole in the data. */
  private static final int LONGEST_CLOSURE = 60;

  static ReplayedSpan of(PricePath path, @Nullable PricePath market, int from, int to) {
    int first = path.indexOn(from);
    int last = path.indexOn(to);
    ReplayedSpan span = new ReplayedSpan(0, 0, 0, /* hasGaps= */ false);
    if (first == last) {
      // Monthly prices may have no close within a short replay, and then say nothing of it.
      boolean moved = market != null && market.indexOn(from) < market.indexOn(to);
      return span.without(from, to, moved ? market : null);
    }
    if (first < 0 || isMissing(path, first, from, market)) {
      first++;
      span = span.without(from, path.day(first), market);
    }
    if (isMissing(path, last, to, market)) {
      span = span.without(path.day(last), to, market);
    }
    boolean hasGaps = false;
    for (int t = first; t < last; t++) {
      int eve = path.day(t + 1) - 1;
      if (isMissing(path, t, eve, market)) {
        hasGaps = true;
        span = path.isCompounded() ? span.without(Math.max(from, path.day(t)), eve, market) : span;
      }
    }
    return new ReplayedSpan(
        Math.log(path.level(last) / path.level(first)), span.missingDays, span.market, hasGaps);
  }

  private ReplayedSpan without(int from, int to, @Nullable PricePath ofMarket) {
    return new ReplayedSpan(
        own, missingDays + to - from, market + move(ofMarket, from, to), hasGaps);
  }

  private static double move(@Nullable PricePath market, int from, int to) {
    if (market == null) {
      return Double.NaN;
    }
    int first = market.indexOn(from);
    int last = market.indexOn(to);
    boolean covered =
        first >= 0
            && !isMissing(market, first, from, market)
            && !isMissing(market, last, to, market);
    for (int t = first; covered && market.isCompounded() && t < last; t++) {
      covered = !isMissing(market, t, market.day(t + 1) - 1, market);
    }
    return covered ? Math.log(market.level(last) / market.level(first)) : Double.NaN;
  }

  /** Whether the close of index t is too old for a day, though the exchange was not shut. */
  private static boolean isMissing(PricePath path, int t, int day, @Nullable PricePath market) {
    if (!path.isStale(t, day) || market == null) {
      return path.isStale(t, day);
    }
    int before = market.indexOn(day);
    boolean shut =
        before >= 0
            && before + 1 < market.size()
            && market.day(before) <= path.day(t)
            && market.day(before + 1) - market.day(before) <= LONGEST_CLOSURE;
    return !shut;
  }
}
