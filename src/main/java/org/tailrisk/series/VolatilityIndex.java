package org.tailrisk.series;

import org.jspecify.annotations.Nullable;

/** The levels of a market's implied volatility up to some day, as logarithms in any unit. */
public final class VolatilityIndex {
  /** Its kind is judged by so many first values, so that later ones change no earlier forecast. */
  private static final int JUDGED = 60;

  /** The VIX has at most about doubled in a day. A larger return is likelier a level. */
  private static final double GREATEST_RETURN = 3;

  private final int[] days;
  private final double[] logLevels;
  private final int lastDay;

  private VolatilityIndex(int[] days, double[] logLevels, int lastDay) {
    this.days = days;
    this.logLevels = logLevels;
    this.lastDay = lastDay;
  }

  /** The history is null where the input lacks the index. Returns are summed to a level. */
  public static VolatilityIndex of(@Nullable History history, LossRules rules) {
    if (history == null || history.days().length == 0 || !startsPlausibly(history, rules)) {
      return new VolatilityIndex(new int[0], new double[0], Integer.MAX_VALUE);
    }
    double[] values = history.values();
    double[] logLevels = new double[values.length];
    for (int t = 0; t < values.length; t++) {
      logLevels[t] =
          rules.fromPrices()
              ? Math.log(values[t])
              : (t == 0 ? 0 : logLevels[t - 1]) + logChange(rules.values().toReturn(values[t]));
    }
    return new VolatilityIndex(history.days(), logLevels, Integer.MAX_VALUE);
  }

  /** A return that cannot be one leaves the level standing, and so stale. */
  private static double logChange(double simpleReturn) {
    return simpleReturn < GREATEST_RETURN ? Math.log1p(simpleReturn) : 0;
  }

  private static boolean startsPlausibly(History history, LossRules rules) {
    int[] days = history.days();
    History start = history.upTo(days[Math.min(days.length, JUDGED) - 1]);
    return SeriesJudge.plausible(start, Losses.of(start, rules.withoutWindow()), rules);
  }

  VolatilityIndex upTo(int day) {
    return new VolatilityIndex(days, logLevels, day);
  }

  /** NaN where the day has no fresh value. */
  public double on(int day) {
    return latest(day, day);
  }

  /** The last fresh value before a day, and not much before an earlier one; else NaN. */
  public double before(int day, int earlierDay) {
    return latest(day - 1, Math.min(earlierDay, day - Closures.LONG_WEEKEND));
  }

  private double latest(int day, int since) {
    int t = History.countUpTo(days, Math.min(day, lastDay)) - 1;
    // A feed that has stopped often repeats its last value.
    return t < 1 || days[t] < since || logLevels[t] == logLevels[t - 1] ? Double.NaN : logLevels[t];
  }
}
