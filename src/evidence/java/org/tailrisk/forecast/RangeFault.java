package org.tailrisk.forecast;

import java.util.SplittableRandom;
import org.tailrisk.estimate.Labelled;

/**
 * What can be wrong with the days' ranges. Stale opens and an adjusted close beside raw highs are
 * not here: the range uses neither the open nor the close.
 */
public enum RangeFault implements Labelled {
  NONE,
  NO_RANGES,
  /** On a fifth of the days the high equals the low, or the low is zero. */
  MISSING_DAYS,
  /** On a tenth of the days the range is cut by any share, and so may leave out the close. */
  TOO_NARROW,
  /** On one day in a hundred the low is 5 to 90% too low. */
  FALSE_LOWS,
  /** Only every second year has ranges. */
  SOME_YEARS;

  double bend(double range, int day, SplittableRandom random) {
    return switch (this) {
      case NONE -> range;
      case NO_RANGES -> Double.NaN;
      case MISSING_DAYS -> random.nextInt(5) == 0 ? Double.NaN : range;
      case TOO_NARROW -> random.nextInt(10) == 0 ? range * random.nextDouble() : range;
      case FALSE_LOWS ->
          random.nextInt(100) == 0 ? range - Math.log(random.nextDouble(0.1, 0.95)) : range;
      case SOME_YEARS -> day / 365 % 2 == 0 ? range : Double.NaN;
    };
  }
}
