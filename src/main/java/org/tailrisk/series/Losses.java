package org.tailrisk.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Losses by date. From prices, each is dated by the later of its two prices.
 *
 * @param firstUsed the index of the first value of the history that a loss rests on
 * @param pauses the closures of the exchange and the gaps in the data, in order. Returns have none,
 *     since each stands by itself
 * @param spacing the median number of calendar days between values
 * @param genuineDays those that the user vouches for
 * @param dayRanges for each loss, its {@link Field#DAY_RANGE} or NaN; none for a series of closes
 *     alone
 */
public record Losses(
    int[] days,
    double[] values,
    int firstUsed,
    List<Pause> pauses,
    double spacing,
    Set<Integer> genuineDays,
    double[] dayRanges) {
  static final double[] NO_RANGES = {};

  public static Losses of(History history, LossRules rules) {
    Losses losses = of(history.days(), history.values(), history.genuineDays(), rules);
    double[] ranges = history.fields().get(Field.DAY_RANGE);
    if (ranges == null) {
      return losses;
    }
    double[] ofLosses = new double[losses.size()];
    for (int t = 0, i = losses.firstUsed; t < ofLosses.length; i++) {
      if (history.days()[i] == losses.days[t]) {
        ofLosses[t++] = ranges[i];
      }
    }
    return new Losses(
        losses.days,
        losses.values,
        losses.firstUsed,
        losses.pauses,
        losses.spacing,
        losses.genuineDays,
        ofLosses);
  }

  static Losses of(int[] days, double[] values, Set<Integer> genuineDays, LossRules rules) {
    double spacing = medianSpacing(days);
    int first = rules.fromPrices() ? 1 : 0;
    int capacity = Math.max(0, Math.min(rules.window(), days.length - first));
    int[] lossDays = new int[capacity];
    double[] losses = new double[capacity];
    int free = capacity;
    List<Pause> pauses = new ArrayList<>();
    int i = days.length - 1;
    for (; i >= first && free > 0; i--) {
      double loss =
          first == 1 ? rules.lossBetween(values[i - 1], values[i]) : rules.loss(values[i]);
      boolean kept = true;
      if (first == 1
          && LossRules.isLongPause(days[i] - days[i - 1], spacing)
          && !genuineDays.contains(days[i])) {
        kept = !rules.isGap(days[i - 1], days[i], spacing);
        pauses.add(new Pause(days[i - 1], days[i], loss, kept));
      }
      if (kept) {
        lossDays[--free] = days[i];
        losses[free] = loss;
      }
    }
    Collections.reverse(pauses);
    return new Losses(
        free == 0 ? lossDays : Arrays.copyOfRange(lossDays, free, capacity),
        free == 0 ? losses : Arrays.copyOfRange(losses, free, capacity),
        Math.max(0, i + 1 - first),
        pauses,
        spacing,
        genuineDays,
        NO_RANGES);
  }

  /** Whether two spacings are as unlike as days and weeks. */
  public static boolean differInFrequency(double spacing, double other) {
    return Math.max(spacing, other) >= 2.5 * Math.min(spacing, other);
  }

  public int size() {
    return values.length;
  }

  /** Whether these are some earlier losses, unchanged, and perhaps more. */
  boolean startsWith(Losses earlier) {
    int count = earlier.size();
    return count <= size()
        && genuineDays.equals(earlier.genuineDays)
        && Arrays.equals(days, 0, count, earlier.days, 0, count)
        && Arrays.equals(values, 0, count, earlier.values, 0, count)
        && Arrays.equals(
            dayRanges,
            0,
            Math.min(count, dayRanges.length),
            earlier.dayRanges,
            0,
            earlier.dayRanges.length);
  }

  /** How many losses were dropped for spanning a gap in the data. */
  public int gaps() {
    return (int) pauses.stream().filter(pause -> !pause.closure()).count();
  }

  public DatedLosses dated() {
    return new DatedLosses(days, values, dayRanges, genuineDays, values.length);
  }

  /** The index of the first of the worst losses; 0 where there is none. */
  public int indexOfWorst() {
    int worst = 0;
    for (int t = 1; t < values.length; t++) {
      worst = values[t] > values[worst] ? t : worst;
    }
    return worst;
  }

  /** The median number of calendar days from one to the next of some ascending days. */
  public static double medianSpacing(int[] days) {
    int count = days.length - 1;
    if (count < 1) {
      return 1;
    }
    int ones = 0;
    for (int i = 0; i < count; i++) {
      ones += days[i + 1] - days[i] == 1 ? 1 : 0;
    }
    if (ones > count / 2) {
      return 1;
    }
    int[] spacings = new int[count];
    Arrays.setAll(spacings, i -> days[i + 1] - days[i]);
    Arrays.sort(spacings);
    return (spacings[(count - 1) / 2] + spacings[count / 2]) / 2.0;
  }
}
