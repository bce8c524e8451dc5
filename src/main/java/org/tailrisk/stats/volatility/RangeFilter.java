package org.tailrisk.stats.volatility;

/**
 * What the last days' ranges say of the next volatility, beyond what the closes say.
 *
 * <p>A day with the range R = ln(high/low) and the loss L has the variance
 *
 * <pre>G = R²/2 − (2·ln 2 − 1)·min(L², R²)</pre>
 *
 * <p>That is the estimator of Garman and Klass (1980), with the move from the last close in place
 * of that from the open, since opens are often stale. Not thread-safe.
 */
public final class RangeFilter {
  private static final double MOVE_WEIGHT = 2 * Math.log(2) - 1;

  /** A range of fewer standard deviations is that of a locked or a stale price. */
  private static final double NARROWEST = 0.15;

  /** An ordinary day, as that of a missed split, has a range of more about once in fifty. */
  private static final double WIDE = 4;

  /** A wider range than this is a false high or low, unless the close moved with it. */
  private static final double WIDEST = 8;

  /** A range and a move belong together if the smaller is at least this share of the larger. */
  private static final double TOGETHER = 0.2;

  /** Ranges that are too narrow by mistake must not lower a forecast by much. */
  private static final double LEAST_DEPARTURE = -1.2;

  /** After so many ranges, their usual level is known well enough for a departure to count half. */
  private static final double FEW = 20;

  private final Tuning.Range tuning;
  private final double fullSquare;
  private boolean hasLastRange;
  private double mean;
  private double usual;
  private double count;

  public RangeFilter(Tuning constants) {
    tuning = constants.range();
    fullSquare = constants.variance().fullShock() * constants.variance().fullShock();
  }

  /**
   * Whether a period's range shows that its large loss is real. A missed split leaves the range
   * ordinary.
   */
  public static boolean bearsOut(double range, double loss, double variance) {
    return range * range > WIDE * WIDE * variance && range > TOGETHER * Math.abs(loss);
  }

  /** Whether the last period had a range that could be used. */
  public boolean hasLastRange() {
    return hasLastRange;
  }

  /**
   * The logarithm of the ranges' volatility over that of the closes, less its usual level; zero
   * without {@link #hasLastRange}.
   *
   * @param variance what the closes give for the next period, were it an ordinary day
   */
  public double departure(double variance) {
    return hasLastRange
        ? Math.max(LEAST_DEPARTURE, logRatio(variance) - usual) * count / (count + FEW)
        : 0;
  }

  /**
   * Takes in the next period, whose range may be NaN, and whose variance is that of {@link
   * #departure}.
   */
  public void add(double range, double loss, double variance) {
    if (hasLastRange) {
      usual += Math.max(tuning.usualRate(), 1 / ++count) * (logRatio(variance) - usual);
    }
    double square = range * range;
    boolean usable =
        square > NARROWEST * NARROWEST * variance
            && (square < WIDEST * WIDEST * variance || Math.abs(loss) > TOGETHER * range);
    if (usable) {
      double before = hasLastRange ? mean : variance * Math.exp(2 * usual);
      double estimate = square / 2 - MOVE_WEIGHT * Math.min(loss * loss, square);
      mean =
          before
              + tuning.rate()
                  * (VolatilityFilter.bounded(estimate, fullSquare * variance) - before);
    }
    hasLastRange = usable;
  }

  private double logRatio(double variance) {
    return Math.log(mean / variance) / 2;
  }
}
