package org.tailrisk.forecast;

import java.time.LocalDate;
import org.tailrisk.series.DatedLosses;

/**
 * The losses that a model is fitted to: from {@code from} up to, but not including, {@code to}.
 *
 * <p>They end before the month of the last known loss, and under a window they start with its first
 * whole month. The span so changes at most twice a month, and depends only on what is known.
 */
public record FitSpan(int from, int to) {
  /** Where whole months hold fewer losses than this, all the known ones are used. */
  private static final int FEWEST = 60;

  /** Older losses would double the cost of a long series, and add little to a forecast. */
  private static final int ENOUGH = 2500;

  /** The start of a long series moves in steps of so many losses, since each restarts beta. */
  private static final int STEP = 250;

  /** The span for a forecast: as {@link #of}, but with only about the last ten years of days. */
  static FitSpan recent(DatedLosses losses, int window) {
    FitSpan whole = of(losses, window);
    int surplus = Math.max(0, whole.to - whole.from - ENOUGH);
    return new FitSpan(whole.from + surplus / STEP * STEP, whole.to);
  }

  /** The span of the known losses, of which there is at least one. */
  public static FitSpan of(DatedLosses losses, int window) {
    int known = losses.size();
    int first = Math.max(0, known - window);
    int from = known < window ? 0 : losses.countBefore(monthStart(losses.day(first), 1));
    int to = losses.countBefore(monthStart(losses.day(known - 1), 0));
    return to - from < FEWEST ? new FitSpan(first, known) : new FitSpan(from, to);
  }

  private static int monthStart(int day, int monthsLater) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return day - date.getDayOfMonth() + 1 + monthsLater * date.lengthOfMonth();
  }
}
