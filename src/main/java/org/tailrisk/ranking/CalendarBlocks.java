package org.tailrisk.ranking;

/**
 * Quarters of the calendar that all tickers share, so that a crash falls in the same block for
 * each. They wrap around after 24 years, which keeps a ticker's summary of a fixed size: blocks so
 * far apart are independent, and their sum serves as one block.
 */
final class CalendarBlocks {
  static final int COUNT = 96;

  private static final int DAYS = 91;

  private CalendarBlocks() {}

  /** The sums of a series' values by block. */
  static float[] sum(int[] days, double[] values) {
    float[] sums = new float[COUNT];
    for (int t = 0; t < days.length; ) {
      int block = Math.floorDiv(days[t], DAYS);
      int end = (block + 1) * DAYS;
      double sum = 0;
      for (; t < days.length && days[t] < end; t++) {
        sum += values[t];
      }
      sums[Math.floorMod(block, COUNT)] += (float) sum;
    }
    return sums;
  }
}
