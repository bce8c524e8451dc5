package org.tailrisk.series;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.stats.volatility.Tuning;

/** The faults of a series' data within a span of days. */
public final class SpanFaults {
  /** The checks learn what a usual move is from so many losses before the span. */
  private static final int LOSSES_BEFORE = 100;

  /** A jump is judged by so many losses after it. */
  private static final int LOSSES_AFTER = 10;

  private static final Set<Flag> OF_PRICES =
      Set.of(Flag.SUSPECTED_SPLIT, Flag.SPIKE, Flag.STALE_PRICES);

  private SpanFaults() {}

  /** Those whose latest cause is after a day, and those that have no date. */
  public static Set<Flag> since(SeriesView series, int day) {
    Flags found = series.checks().flags();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Flag flag : found.all()) {
      if (FlagDefinition.of(flag).kind() == FlagDefinition.Kind.DATA_FAULT
          && found.days().getOrDefault(flag, Integer.MAX_VALUE) > day) {
        flags.add(flag);
      }
    }
    return flags;
  }

  /**
   * Those that bear on the move from one close to another, even before the window, and those that
   * have no date.
   */
  public static Set<Flag> of(SeriesView series, int from, int to) {
    Set<Flag> flags = since(series, Integer.MAX_VALUE - 1);
    for (Reject reject : series.checks().rejects()) {
      Flag flag = reject.reason().flag();
      if (flag != null && reject.day() >= from && reject.day() <= to) {
        flags.add(flag);
      }
    }
    // Most series have no fault since the span began, which their own checks have shown already.
    if (series.losses().firstUsed() > 0
        || !Collections.disjoint(series.checks().flags().after(from - 1), OF_PRICES)) {
      DatedLosses all = series.allLosses();
      int first = Math.max(0, all.countBefore(from) - LOSSES_BEFORE);
      int end = all.countBefore(to + 1);
      // The checks give only the latest cause, and one after the span could hide one in it.
      for (int last : new int[] {end, Math.min(all.size(), end + LOSSES_AFTER)}) {
        Losses losses =
            all.range(first, last).spaced(series.losses().spacing(), series.losses().genuineDays());
        series
            .priceFaults(losses, Tuning.STANDARD)
            .forEach(
                (flag, day) -> {
                  // A false price at the first close counts, and a split that led to it does not.
                  if (day <= to && (day > from || (day == from && flag == Flag.SPIKE))) {
                    flags.add(flag);
                  }
                });
      }
    }
    return flags;
  }
}
