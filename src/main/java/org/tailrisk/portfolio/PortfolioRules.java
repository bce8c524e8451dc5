package org.tailrisk.portfolio;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Set;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Observations;
import org.tailrisk.series.ValueChange;
import org.tailrisk.series.ValueKind;

/**
 * How a run values its portfolios.
 *
 * @param calendar the epoch days on which the input has any value, ascending
 * @param maxUnpricedShare the largest share of a portfolio that may rest on proxies
 */
public record PortfolioRules(
    int[] calendar, LossRules losses, ReportingCurrency currency, double maxUnpricedShare)
    implements Serializable {
  private static final double FIRST_LEVEL = 100;

  /** The last trading day up to an epoch day; -1 before the first. */
  int indexOf(int day) {
    return History.countUpTo(calendar, day) - 1;
  }

  /**
   * A portfolio's simple returns on some days of the calendar, as values of the input's kind.
   *
   * @param genuineDays the epoch days on which the user vouches for a holding's value
   */
  History history(String name, double[] returns, BitSet days, Set<Integer> genuineDays) {
    ValueKind kind = losses.values();
    Observations rows = new Observations(name);
    double level = FIRST_LEVEL;
    int previous = -1;
    for (int t = days.nextSetBit(0); t >= 0; previous = t, t = days.nextSetBit(t + 1)) {
      if (kind != ValueKind.PRICES) {
        rows.add("portfolio", calendar[t], kind.fromReturn(returns[t]));
        continue;
      }
      if (previous < 0) {
        rows.add("portfolio", calendar[t - 1], level);
      }
      // No price can show the loss of everything. A price of 0 is rejected and flagged.
      double next = level * (1 + returns[t]);
      boolean shown = next > 0 && Double.isFinite(next);
      level = shown ? next : level;
      rows.add("portfolio", calendar[t], shown ? next : 0);
    }
    for (int day : genuineDays) {
      rows.add(
          new ValueChange(
              day,
              ValueChange.Kind.GENUINE,
              Double.NaN,
              Double.NaN,
              "A holding's value is genuine."));
    }
    return History.of(rows, losses);
  }
}
