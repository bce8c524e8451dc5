package org.tailrisk.portfolio;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.RateHistory;
import org.tailrisk.series.Field;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Losses;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.ValueKind;

/**
 * One ticker's prices or returns on the calendar. On a day without a quote it stands still, and its
 * next quote brings the whole move. Not thread-safe.
 */
public final class HoldingPrices implements Serializable {
  private static final long serialVersionUID = 1;

  /** A larger step between the quoted and the adjusted price is a split, and not a dividend. */
  private static final double SMALLEST_SPLIT = 0.08;

  /** In the days of a portfolio. */
  private static final int LONGEST_HOLIDAY = 10;

  private final String ticker;
  private final @Nullable String currency;
  private final boolean prices;
  private final double spacing;
  private final BitSet quoted;

  /** The epoch days on which its price was given as zero or less, ascending. */
  private final int[] zeroDays;

  private final Set<Integer> genuineDays;

  /** Prices, filled forward and back to the start; or returns, with 0 for none. */
  private final double[] values;

  /** The quoted price over the adjusted one, filled likewise; null where they are the same. */
  private final double @Nullable [] quotedRatios;

  private transient double @Nullable [] worth;

  private HoldingPrices(
      String ticker,
      @Nullable String currency,
      boolean prices,
      double spacing,
      BitSet quoted,
      int[] zeroDays,
      Set<Integer> genuineDays,
      double[] values,
      double @Nullable [] quotedRatios) {
    this.zeroDays = zeroDays;
    this.genuineDays = genuineDays;
    this.ticker = ticker;
    this.currency = currency;
    this.prices = prices;
    this.spacing = spacing;
    this.quoted = quoted;
    this.values = prices ? filled(values) : values;
    this.quotedRatios = quotedRatios;
  }

  /** {@code currency} is that of its prices, if known. */
  public static HoldingPrices of(History history, @Nullable String currency, PortfolioRules rules) {
    int[] calendar = rules.calendar();
    ValueKind kind = rules.losses().values();
    boolean prices = kind == ValueKind.PRICES;
    double[] unadjusted = history.fields().get(Field.UNADJUSTED_CLOSE);
    double[] values = new double[calendar.length];
    double[] ratios = new double[unadjusted == null ? 0 : calendar.length];
    BitSet quoted = new BitSet(calendar.length);
    int[] days = history.days();
    for (int i = 0, t = 0; i < days.length && t < calendar.length; ) {
      if (days[i] < calendar[t]) {
        i++;
      } else if (days[i] > calendar[t]) {
        t++;
      } else {
        double value = history.values()[i];
        values[t] = prices ? value : kind.toReturn(value);
        if (unadjusted != null) {
          ratios[t] = unadjusted[i] / value;
        }
        quoted.set(t++);
        i++;
      }
    }
    return new HoldingPrices(
        history.ticker(),
        currency,
        prices,
        Losses.medianSpacing(days),
        quoted,
        history.rejects().stream()
            .filter(reject -> reject.reason() == RejectReason.NON_POSITIVE_PRICE)
            .mapToInt(Reject::day)
            .sorted()
            .toArray(),
        history.genuineDays(),
        values,
        unadjusted == null ? null : filled(ratios));
  }

  /** One unit of a foreign currency, quoted on each trading day that has a new rate. */
  static HoldingPrices ofCash(String currency, RateHistory rates, int[] calendar) {
    double[] values = new double[calendar.length];
    BitSet quoted = new BitSet(calendar.length);
    int seen = 0;
    for (int t = 0; t < calendar.length; t++) {
      int count = History.countUpTo(rates.days(), calendar[t]);
      values[t] = rates.on(calendar[t]);
      quoted.set(t, count > seen && values[t] > 0);
      seen = count;
    }
    return new HoldingPrices(
        currency,
        null,
        /* prices= */ true,
        Losses.medianSpacing(rates.days()),
        quoted,
        new int[0],
        Set.of(),
        values,
        null);
  }

  /** The same in another currency. A day without a rate has no quote. */
  HoldingPrices converted(RateHistory rates, int[] calendar) {
    double[] converted = new double[values.length];
    BitSet both = new BitSet(values.length);
    double previousRate = Double.NaN;
    for (int t = quoted.nextSetBit(0); t >= 0; t = quoted.nextSetBit(t + 1)) {
      double rate = rates.on(calendar[t]);
      double value = prices ? values[t] * rate : (1 + values[t]) * rate / previousRate - 1;
      if (!Double.isNaN(value)) {
        converted[t] = value;
        both.set(t);
      }
      previousRate = rate;
    }
    return new HoldingPrices(
        ticker, currency, prices, spacing, both, zeroDays, genuineDays, converted, quotedRatios);
  }

  public String ticker() {
    return ticker;
  }

  @Nullable String currency() {
    return currency;
  }

  /** The epoch days whose values the user vouches for. */
  Set<Integer> genuineDays() {
    return genuineDays;
  }

  /** The median number of days between its quotes. */
  double spacing() {
    return spacing;
  }

  /** The days of its quotes. The caller must not change them. */
  BitSet quoted() {
    return quoted;
  }

  /** The first day that has a return; beyond the calendar where none has. */
  int firstReturn() {
    int first = quoted.nextSetBit(0);
    first = prices && first >= 0 ? quoted.nextSetBit(first + 1) : first;
    return first < 0 ? values.length : first;
  }

  int returnsUpTo(int t) {
    return t < firstReturn() ? 0 : quoted.get(firstReturn(), t + 1).cardinality();
  }

  /**
   * How many of a portfolio's days it lacks, where they are too many or too close for holidays;
   * else 0.
   */
  int patchyDays(BitSet days) {
    BitSet lacking = (BitSet) days.clone();
    lacking.andNot(quoted);
    lacking.clear(0, Math.min(values.length, firstReturn()));
    int run = 0;
    int longest = 0;
    for (int t = lacking.nextSetBit(0), last = -1;
        t >= 0;
        last = t, t = lacking.nextSetBit(t + 1)) {
      run = last >= 0 && quoted.previousSetBit(t) < last ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    return longest > LONGEST_HOLIDAY || 2 * lacking.cardinality() > days.cardinality()
        ? lacking.cardinality()
        : 0;
  }

  /** Whether it has a quote that is recent enough to stand for day t. */
  boolean isAlive(int t, int[] calendar) {
    int last = quoted.previousSetBit(t);
    return last >= 0 && !LossRules.isLongPause(calendar[t] - calendar[last], spacing);
  }

  /** Whether a price of zero has followed its last quote by day t, as after a bankruptcy. */
  boolean isWipedOut(int t, int[] calendar) {
    int zeros = History.countUpTo(zeroDays, calendar[t]);
    int last = quoted.previousSetBit(t);
    return zeros > 0 && last >= 0 && zeroDays[zeros - 1] > calendar[last];
  }

  /** The simple return of day t. */
  double returnOn(int t) {
    return !prices ? values[t] : t == 0 ? 0 : values[t] / values[t - 1] - 1;
  }

  /**
   * Adds a multiple of its returns over the days from one index up to, but not including, another.
   */
  void addTo(double[] sums, double weight, int from, int to) {
    // Most of a large run's time for portfolios goes here, so each loop is free of branches.
    for (int t = from; !prices && t < to; t++) {
      sums[t] += weight * values[t];
    }
    for (int t = Math.max(1, from); prices && t < to; t++) {
      sums[t] += weight * (values[t] / values[t - 1] - 1);
    }
  }

  /**
   * The price as it was quoted on day t, or else at its first quote; NaN where the input is of
   * returns.
   */
  double price(int t) {
    return !prices ? Double.NaN : quotedRatios == null ? values[t] : values[t] * quotedRatios[t];
  }

  /** What a position is worth on one day for each unit that it was worth on another. */
  double growth(int from, int to) {
    if (from == to) {
      return 1;
    }
    if (worth == null) {
      worth = prices && quotedRatios == null ? values : worth();
    }
    return worth[to] / worth[from];
  }

  /**
   * Splits change the number of shares. Dividends are paid out where the quoted price shows them.
   */
  private double[] worth() {
    double[] levels = new double[values.length];
    double shares = 1;
    for (int t = 0; t < levels.length; t++) {
      if (quotedRatios == null) {
        levels[t] = (t == 0 ? 1 : levels[t - 1]) * (1 + values[t]);
      } else {
        double step = t == 0 ? 1 : quotedRatios[t - 1] / quotedRatios[t];
        shares *= Math.abs(Math.log(step)) > SMALLEST_SPLIT ? step : 1;
        levels[t] = shares * price(t);
      }
    }
    return levels;
  }

  /** Replaces what is not positive with the value before it, or else the first, or else 1. */
  private static double[] filled(double[] levels) {
    double last = Arrays.stream(levels).filter(level -> level > 0).findFirst().orElse(1);
    for (int t = 0; t < levels.length; t++) {
      last = levels[t] > 0 ? levels[t] : last;
      levels[t] = last;
    }
    return levels;
  }
}
