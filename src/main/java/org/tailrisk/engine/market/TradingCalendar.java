package org.tailrisk.engine.market;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tailrisk.engine.Universe;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Observations;
import org.tailrisk.series.ValueKind;
import org.tailrisk.systemic.index.IndexReturns;
import org.tailrisk.systemic.index.StockReturns;

/**
 * The days on which the input has any value. It turns a stock's values into simple returns on those
 * days, and an index's returns back into values of the input's kind.
 */
record TradingCalendar(int[] days, ValueKind kind) implements Serializable {
  private static final double FIRST_LEVEL = 100;

  boolean fromPrices() {
    return kind == ValueKind.PRICES;
  }

  /** A return of −100% has no log loss, but an index must bear it. */
  History historyOf(Observations rows) {
    return History.of(rows, new LossRules(kind, false, Integer.MAX_VALUE, 2));
  }

  StockReturns returnsOf(History history) {
    return fromPrices()
        ? StockReturns.ofPrices(days, history.days(), history.values())
        : StockReturns.ofReturns(
            days, history.days(), Arrays.stream(history.values()).map(kind::toReturn).toArray());
  }

  /** A day that was left out for want of prices is a missing value. */
  Universe.Computed valuesOf(String name, IndexReturns index) {
    IntStream.Builder dates = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    double level = Double.NaN;
    for (int t = 0; t < days.length; t++) {
      double change = index.returns()[t];
      if (Double.isNaN(change) && index.unpriced()[t] == 0) {
        continue;
      }
      if (fromPrices() && Double.isNaN(level) && !Double.isNaN(change)) {
        level = FIRST_LEVEL;
        dates.add(days[t - 1]);
        values.add(level);
      }
      double value = fromPrices() ? level * (1 + change) : kind.fromReturn(change);
      if (fromPrices() && (value < 0 || Double.isInfinite(value))) {
        // No price can show such a day. A price of 0 is rejected and flagged, as any series' is.
        value = 0;
      }
      level = value > 0 ? value : level;
      dates.add(days[t]);
      values.add(value);
    }
    return new Universe.Computed(name, dates.build().toArray(), values.build().toArray());
  }
}
