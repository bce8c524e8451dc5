package org.tailrisk.stats.volatility;

/**
 * What a volatility index says of a market's next volatility, beyond what the market's closes say.
 *
 * <p>An index that closes after the market already holds part of the market's next move. So a day's
 * own value is used only where the past shows that the index moves with the market on the same day,
 * and not ahead of it. Otherwise the value of the day before is used. Not thread-safe.
 */
public final class ImpliedFilter {
  /** The values from which the usual level and the closing hour are first judged. */
  private static final int FEWEST = 60;

  private static final double LEAST_CORRELATION = 0.2;

  /** The most that the index may say of the market's next move, against that of the same day. */
  private static final double GREATEST_LEAD = 0.2;

  /** These bound what a wrong value of the index, or of the market, can do. */
  private static final double GREATEST_DEPARTURE = 0.7;

  private static final double GREATEST_CHANGE = 0.3;
  private static final double GREATEST_SHOCK = 4;

  private final double usualRate;
  private double usual;
  private int count;
  private double lastLevel = Double.NaN;
  private double lastChange;
  private double sameDay;
  private double nextDay;
  private double changeSquares;
  private double shockSquares;

  public ImpliedFilter(Tuning constants) {
    usualRate = constants.range().usualRate();
  }

  /**
   * Takes in one of the market's periods. A level is a logarithm, and NaN where there is none.
   *
   * @param shock the market's loss over its volatility
   * @param variance the market's variance for the next period
   * @return the logarithm of the index over the market's volatility, less its usual level; NaN
   *     where the index cannot be used
   */
  public double add(double level, double earlierLevel, double shock, double variance) {
    double logRatio = (closesWithMarket() ? level : earlierLevel) - Math.log(variance) / 2;
    learnClosingHour(level, shock);
    if (!Double.isFinite(logRatio)) {
      return Double.NaN;
    }
    double departure =
        count < FEWEST ? logRatio - usual : within(logRatio - usual, GREATEST_DEPARTURE);
    usual += Math.max(usualRate, 1.0 / ++count) * departure;
    return count > FEWEST ? departure : Double.NaN;
  }

  private boolean closesWithMarket() {
    return sameDay > LEAST_CORRELATION * Math.sqrt(changeSquares * shockSquares)
        && nextDay < GREATEST_LEAD * sameDay;
  }

  private void learnClosingHour(double level, double unboundedShock) {
    double change =
        Double.isNaN(level - lastLevel) ? 0 : within(level - lastLevel, GREATEST_CHANGE);
    double shock = within(unboundedShock, GREATEST_SHOCK);
    sameDay += change * shock;
    nextDay += lastChange * shock;
    changeSquares += change * change;
    shockSquares += change == 0 ? 0 : shock * shock;
    lastLevel = level;
    lastChange = change;
  }

  private static double within(double value, double greatest) {
    return Math.max(-greatest, Math.min(greatest, value));
  }
}
