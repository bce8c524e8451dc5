package org.tailrisk.reference;

import java.io.Serializable;
import java.util.Arrays;
import org.tailrisk.series.History;

/**
 * What one unit of a currency was worth in another, by date.
 *
 * @param days ascending epoch days; {@code Integer.MIN_VALUE} alone for a rate that never changes
 * @param quotedDays for each rate, the day of the oldest quote that it was worked out from
 */
public record RateHistory(int[] days, double[] rates, int[] quotedDays) implements Serializable {
  /** An older quote is not used. Markets close for less, and a monthly rate lasts this long. */
  static final int LONGEST_LIFE = 35;

  /** Rates that were each quoted on their own day. */
  public RateHistory(int[] days, double[] rates) {
    this(days, rates, days);
  }

  public static RateHistory fixed(double rate) {
    return new RateHistory(new int[] {Integer.MIN_VALUE}, new double[] {rate});
  }

  public boolean isFixed() {
    return days.length == 1 && days[0] == Integer.MIN_VALUE;
  }

  /** The latest rate of a day or before it; NaN where there is none, or only an old one. */
  public double on(int day) {
    return isFixed() || quotedDay(day) >= day - LONGEST_LIFE
        ? rates[History.countUpTo(days, day) - 1]
        : Double.NaN;
  }

  /** When the latest rate of a day or before it was quoted; before every day if there is none. */
  public int quotedDay(int day) {
    int count = History.countUpTo(days, day);
    return count == 0 ? Integer.MIN_VALUE : quotedDays[count - 1];
  }

  RateHistory inverse() {
    return new RateHistory(days, Arrays.stream(rates).map(rate -> 1 / rate).toArray(), quotedDays);
  }
}
