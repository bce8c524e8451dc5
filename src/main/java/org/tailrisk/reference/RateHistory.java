package org.tailrisk.reference;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tailrisk.series.History;

/**
 * What one unit of a currency was worth in another, by date.
 *
 * @param days ascending epoch days; {@code Integer.MIN_VALUE} alone for a rate that never changes
 */
public record RateHistory(int[] days, double[] rates) implements Serializable {
  /** An older rate is not used. Markets close for less, and a monthly rate lasts this long. */
  private static final int LONGEST_LIFE = 35;

  public static RateHistory fixed(double rate) {
    return new RateHistory(new int[] {Integer.MIN_VALUE}, new double[] {rate});
  }

  public boolean isFixed() {
    return days.length == 1 && days[0] == Integer.MIN_VALUE;
  }

  /** The latest rate of a day or before it; NaN where there is none, or only an old one. */
  public double on(int day) {
    int latest = History.countUpTo(days, day) - 1;
    return latest < 0 || (!isFixed() && day - days[latest] > LONGEST_LIFE)
        ? Double.NaN
        : rates[latest];
  }

  RateHistory inverse() {
    return new RateHistory(days, Arrays.stream(rates).map(rate -> 1 / rate).toArray());
  }

  /** The rate through a third currency, on each day on which either leg has a new one. */
  RateHistory times(RateHistory other) {
    int[] both =
        IntStream.concat(IntStream.of(days), IntStream.of(other.days))
            .distinct()
            .sorted()
            .filter(day -> !Double.isNaN(on(day) * other.on(day)))
            .toArray();
    return new RateHistory(
        both, IntStream.of(both).mapToDouble(day -> on(day) * other.on(day)).toArray());
  }
}
