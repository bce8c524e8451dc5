package org.tailrisk.portfolio;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.History;

/**
 * What a portfolio earned, each day on the holdings of the close before.
 *
 * @param unpricedDays the epoch days on which some holding had no price, and so stood still
 */
record TrackRecord(History history, int[] unpricedDays) {
  /** A day on which too much had no price is left out, and so is one spent wholly in cash. */
  static TrackRecord of(
      String name, IntFunction<@Nullable PricedStatement> statementOn, PortfolioRules rules) {
    int[] calendar = rules.calendar();
    double[] returns = new double[calendar.length];
    BitSet days = new BitSet();
    IntStream.Builder unpricedDays = IntStream.builder();
    Set<Integer> genuineDays = new HashSet<>();
    for (int t = 0; t + 1 < calendar.length; t++) {
      PricedStatement statement = statementOn.apply(calendar[t + 1] - 1);
      if (statement == null) {
        continue;
      }
      Valuation held = statement.valuedOn(t, rules);
      returns[t + 1] = held.nextReturn();
      if (held.genuineDays().contains(calendar[t + 1])) {
        genuineDays.add(calendar[t + 1]);
      }
      double unpriced = unpricedShare(held, calendar);
      boolean trades = held.tradesNext();
      if (trades && unpriced > 0) {
        unpricedDays.add(calendar[t + 1]);
      }
      if (unpriced > rules.maxUnpricedShare() || held.lacksRate()) {
        returns[t + 1] = 0;
      } else {
        days.set(t + 1, trades);
      }
    }
    return new TrackRecord(
        rules.history(name, PortfolioDays.carried(returns, days), days, genuineDays),
        unpricedDays.build().toArray());
  }

  private static double unpricedShare(Valuation held, int[] calendar) {
    double total = 0;
    double unpriced = 0;
    for (int i = 0; i < held.holdings().size(); i++) {
      HoldingPrices prices = held.holdings().get(i).prices();
      double exposure = held.exposure(i);
      if (exposure > 0) {
        total += exposure;
        unpriced += prices != null && prices.isAlive(held.index(), calendar) ? 0 : exposure;
      }
    }
    return unpriced / total;
  }
}
