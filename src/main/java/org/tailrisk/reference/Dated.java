package org.tailrisk.reference;

/**
 * Reference data that can say what was known on a date.
 *
 * @param <K> what was known
 */
public interface Dated<K> {
  /**
   * As of the first of a run's days that are still to come. The others are given so that one pass
   * over the executors can serve several.
   */
  K on(int[] upcomingDays);
}
