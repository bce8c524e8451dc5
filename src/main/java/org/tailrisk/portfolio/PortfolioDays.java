package org.tailrisk.portfolio;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The days that count as a portfolio's periods: those on which at least half of it is quoted. What
 * the rest earns in between, as a coin does at a weekend, counts on the next such day.
 */
public final class PortfolioDays {
  /** A hair under a half, so that rounding cannot split an even book. */
  public static final double LEAST_QUOTED_SHARE = 0.5 - 1e-9;

  private PortfolioDays() {}

  /** Over the indices before {@code end}. A holding counts from its first quote. */
  static BitSet of(Valuation valuation, int end) {
    BitSet days = new BitSet();
    List<Integer> priced =
        IntStream.range(0, valuation.holdings().size())
            .filter(i -> valuation.holdings().get(i).prices() != null && valuation.exposure(i) > 0)
            .boxed()
            .toList();
    priced.forEach(i -> days.or(quoted(valuation, i)));
    days.clear(end, Math.max(end, days.length()));
    double[] listings = new double[end + 1];
    double[] shut = new double[end];
    for (int i : priced) {
      BitSet quoted = quoted(valuation, i);
      int first = quoted.nextSetBit(0);
      if (first >= 0 && first < end) {
        double exposure = valuation.exposure(i);
        listings[first] += exposure;
        BitSet lacking = (BitSet) days.clone();
        lacking.andNot(quoted);
        for (int t = lacking.nextSetBit(first); t >= 0; t = lacking.nextSetBit(t + 1)) {
          shut[t] += exposure;
        }
      }
    }
    double listed = 0;
    for (int t = 0; t < end; t++) {
      listed += listings[t];
      if (listed - shut[t] < LEAST_QUOTED_SHARE * listed) {
        days.clear(t);
      }
    }
    return days;
  }

  /** The last so many of some days. */
  static BitSet last(BitSet days, int count) {
    int from = days.length();
    for (int left = count; left > 0 && days.previousSetBit(from - 1) >= 0; left--) {
      from = days.previousSetBit(from - 1);
    }
    BitSet last = (BitSet) days.clone();
    last.clear(0, from);
    return last;
  }

  /** Each day's return, together with those of the days before it that do not count. */
  static double[] carried(double[] returns, BitSet days) {
    double[] carried = new double[returns.length];
    double pending = 0;
    for (int t = 0; t < returns.length; t++) {
      pending += returns[t] + pending * returns[t];
      if (days.get(t)) {
        carried[t] = pending;
        pending = 0;
      }
    }
    return carried;
  }

  private static BitSet quoted(Valuation valuation, int i) {
    return Objects.requireNonNull(valuation.holdings().get(i).prices()).quoted();
  }
}
