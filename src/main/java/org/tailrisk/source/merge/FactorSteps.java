package org.tailrisk.source.merge;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The steps that a factor makes from one priced day to the next, beside the price's own moves. */
final class FactorSteps {
  /** A step in a logarithm too small to be anything but rounding. */
  static final double NOISE = 1e-3;

  /** The least step that a price can show, however calm it is. */
  private static final double SMALLEST_VISIBLE = 0.04;

  /** A step of this many usual moves is too large for an ordinary day to hide. */
  private static final double UNMISTAKABLE_MOVES = 8;

  private static final int LONGEST_HOLIDAY = 10;

  private final Factor factor;

  /** The first positive price of each day. */
  private final List<Quote> priced = new ArrayList<>();

  /** Each priced day's log return. */
  private final double[] moves;

  /** What each priced day's log return gains if the factor multiplies. */
  private final double[] steps;

  /** For each step that was moved, by its new place, the place that the vendor gave it. */
  private final Map<Integer, Integer> movedFrom = new HashMap<>();

  /** The logarithm of an accumulating factor on the first day. */
  private double start;

  /** The median size of a move. */
  private final double usualMove;

  /** The quotes must be in the order of their days. */
  FactorSteps(List<Quote> quotes, Factor factor) {

    this.factor = factor;
    for (Quote quote : quotes) {
      if (quote.value() > 0
          && (priced.isEmpty() || priced.get(priced.size() - 1).day() != quote.day())) {
        priced.add(quote);
      }
    }
    moves = new double[priced.size()];
    Arrays.setAll(
        moves, t -> t == 0 ? 0 : Math.log(priced.get(t).value() / priced.get(t - 1).value()));
    steps = new double[priced.size()];
    if (factor.rule().isReturn()) {
      stepsFromReturns();
    } else if (factor.rule() == Factor.Rule.NEW_SHARES || marksEventDaysOnly(quotes)) {
      stepsFromEvents(quotes);
    } else {
      stepsFromLevels();
    }
    usualMove =
        moves.length < 10
            ? 0.01
            : new Median().evaluate(Arrays.stream(moves).map(Math::abs).toArray());
    alignSteps();
  }

  /** The quotes with the factor to a power of 1, -1 or 0 multiplied in. */
  List<Quote> apply(List<Quote> quotes, int direction) {
    List<Quote> adjusted = new ArrayList<>();
    double level = start;
    int next = 0;
    for (Quote quote : quotes) {
      for (; next < steps.length && priced.get(next).day() <= quote.day(); next++) {
        level += steps[next];
      }
      adjusted.add(quote.with(quote.value() * Math.exp(direction * level)));
    }
    return adjusted;
  }

  /** The number of priced days. */
  int size() {
    return steps.length;
  }

  Quote quote(int t) {
    return priced.get(t);
  }

  /** The day on which the vendor has a step, which is its own unless it was moved. */
  int statedDay(int t) {
    return priced.get(movedFrom.getOrDefault(t, t)).day();
  }

  double step(int t) {
    return steps[t];
  }

  double move(int t) {
    return moves[t];
  }

  /** Whether a step is large enough for the price to say something of it. */
  boolean mayShowInPrice(int t) {
    return Math.abs(steps[t]) > Math.max(SMALLEST_VISIBLE, UNMISTAKABLE_MOVES / 2 * usualMove);
  }

  /** Whether it is so large that the price must show it. */
  boolean mustShowInPrice(int t) {
    return Math.abs(steps[t]) > 2 * Math.max(SMALLEST_VISIBLE, UNMISTAKABLE_MOVES / 2 * usualMove);
  }

  /**
   * A step is the stated return less the price's move. A long gap gives none, since its move spans
   * more than one return.
   */
  private void stepsFromReturns() {
    double unit = factor.rule() == Factor.Rule.PER_CENT_RETURN ? 100 : 1;
    double[] spans =
        IntStream.range(1, steps.length)
            .mapToDouble(t -> priced.get(t).day() - priced.get(t - 1).day())
            .toArray();
    double longest = new Median().evaluate(spans) + LONGEST_HOLIDAY;
    for (int t = 1; t < steps.length; t++) {
      double step = Math.log1p(priced.get(t).factor(factor) / unit) - moves[t];
      steps[t] =
          Double.isFinite(step) && Math.abs(step) > NOISE && spans[t - 1] <= longest ? step : 0;
    }
  }

  /** An event on a day without a price shows in the next price. */
  private void stepsFromEvents(List<Quote> quotes) {
    int t = 0;
    int lastEvent = Integer.MIN_VALUE;
    for (Quote quote : quotes) {
      while (t < steps.length && priced.get(t).day() < quote.day()) {
        t++;
      }
      double ratio = quote.factor(factor) + (factor.rule() == Factor.Rule.NEW_SHARES ? 1 : 0);
      if (t > 0 && t < steps.length && isEvent(ratio) && quote.day() != lastEvent) {
        steps[t] += Math.log(ratio);
        lastEvent = quote.day();
      }
    }
  }

  /** A day without a factor keeps the one before it. */
  private void stepsFromLevels() {
    double previous = Double.NaN;
    for (int t = 0; t < steps.length; t++) {
      double level = priced.get(t).factor(factor);
      if (level > 0) {
        if (Double.isNaN(previous)) {
          start = Math.log(level);
        } else {
          steps[t] = Math.log(level / previous);
        }
        previous = level;
      }
    }
  }

  /** Whether the factor is 1, 0 or empty on the days around each other value. */
  private boolean marksEventDaysOnly(List<Quote> quotes) {
    boolean any = false;
    for (int i = 1; i < quotes.size(); i++) {
      Quote before = quotes.get(i - 1);
      double value = quotes.get(i).factor(factor);
      if (isEvent(value) && quotes.get(i).day() != before.day()) {
        if (Math.abs(Math.log(value / before.factor(factor))) < NOISE) {
          return false;
        }
        any = true;
      }
    }
    return any
        && 2 * quotes.stream().filter(quote -> isEvent(quote.factor(factor))).count()
            <= quotes.size();
  }

  private static boolean isEvent(double ratio) {
    return ratio > 0 && ratio != 1;
  }

  /** Some vendors date an event on the last day before it, and some on the day after. */
  private void alignSteps() {
    for (int t = 1; t < steps.length; t++) {
      boolean misdated =
          !factor.rule().isReturn()
              && factor.rule() != Factor.Rule.APPLIED
              && mustShowInPrice(t)
              && Math.abs(moves[t] / steps[t]) < 0.5;
      for (int near : new int[] {t + 1, t - 1}) {
        if (misdated
            && near < steps.length
            && !mayShowInPrice(near)
            && Math.abs(Math.abs(moves[near] / steps[t]) - 1) < 0.25) {
          steps[near] += steps[t];
          steps[t] = 0;
          movedFrom.put(near, movedFrom.getOrDefault(t, t));
        }
      }
    }
  }
}
