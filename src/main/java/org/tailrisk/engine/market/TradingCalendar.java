package org.tailrisk.engine.market;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tailrisk.engine.Universe;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Observations;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.systemic.index.HoldingReturns;
import org.tailrisk.systemic.index.PortfolioReturns;

/**
 * The days on which the input has any value. It turns a holding's values into simple returns on
 * those days, and a portfolio's returns back into values of the input's kind.
 */
record TradingCalendar(int[] days, ValueKind kind) implements Serializable {
  private static final double FIRST_LEVEL = 100;

  /** How many trading days there are up to and including an epoch day. */
  int countUpTo(int day) {
    return History.countUpTo(days, day);
  }

  boolean fromPrices() {
    return kind == ValueKind.PRICES;
  }

  /** The returns of those tickers of a batch that are wanted. */
  Map<String, HoldingReturns> holdings(Batch batch, Predicate<String> wanted) {
    Map<String, HoldingReturns> holdings = new HashMap<>();
    for (Observations rows : batch.series()) {
      if (wanted.test(rows.ticker())) {
        holdings.put(rows.ticker(), returnsOf(rows));
      }
    }
    return holdings;
  }

  HoldingReturns returnsOf(Observations rows) {
    // A return of −100% has no log loss, but a portfolio must bear it.
    History history = History.of(rows, new LossRules(kind, false, Integer.MAX_VALUE, 2));
    return fromPrices()
        ? HoldingReturns.ofPrices(days, history.days(), history.values())
        : HoldingReturns.ofReturns(
            days, history.days(), Arrays.stream(history.values()).map(this::toReturn).toArray());
  }

  /** A day that was left out for want of prices is a missing value. */
  Universe.Computed valuesOf(String name, PortfolioReturns portfolio) {
    IntStream.Builder dates = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    double level = Double.NaN;
    for (int t = 0; t < days.length; t++) {
      double change = portfolio.on(t);
      if (Double.isNaN(change) && portfolio.unpriced()[t] == 0) {
        continue;
      }
      if (fromPrices() && Double.isNaN(level) && !Double.isNaN(change)) {
        level = FIRST_LEVEL;
        dates.add(days[t - 1]);
        values.add(level);
      }
      double value = fromPrices() ? level * (1 + change) : fromReturn(change);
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

  /** Losses may be in any unit, so they are weighted as they are. */
  private double toReturn(double value) {
    return switch (kind) {
      case PRICES, RETURNS -> value;
      case PERCENT_RETURNS -> value / 100;
      case LOG_RETURNS -> Math.expm1(value);
      case LOSSES -> -value;
    };
  }

  private double fromReturn(double change) {
    return switch (kind) {
      case PRICES, RETURNS -> change;
      case PERCENT_RETURNS -> 100 * change;
      case LOG_RETURNS -> change <= -1 ? Double.NEGATIVE_INFINITY : Math.log1p(change);
      case LOSSES -> -change;
    };
  }
}
