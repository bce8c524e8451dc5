package org.tailrisk.stats;

import java.util.Arrays;

/** Orders positive doubles by their bit patterns, several times faster than comparing them. */
final class DescendingOrder {
  private static final int INSERTION_LIMIT = 24;

  private DescendingOrder() {}

  /** The positions of the positive values, largest value first; equal values keep their order. */
  static int[] ofPositive(double[] values) {
    int[] positions = new int[values.length + 1];
    long[] keys = new long[values.length + 1];
    int count = 0;
    for (int t = 0; t < values.length; t++) {
      // Written unconditionally: the sign of a loss is a coin toss for the branch predictor.
      positions[count] = t;
      keys[count] = -Double.doubleToRawLongBits(values[t]);
      count += values[t] > 0 ? 1 : 0;
    }
    scatter(keys, positions, 0, count);
    insertionSort(keys, positions, count);
    return Arrays.copyOf(positions, count);
  }

  /** Leaves every key within {@link #INSERTION_LIMIT} places of where it belongs. */
  private static void scatter(long[] keys, int[] positions, int from, int to) {
    int size = to - from;
    if (size <= INSERTION_LIMIT) {
      return;
    }
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      min = Math.min(min, keys[i]);
      max = Math.max(max, keys[i]);
    }
    if (min == max) {
      return;
    }
    int shift =
        Math.max(0, Long.numberOfLeadingZeros(2L * size) - Long.numberOfLeadingZeros(max - min));
    int[] ends = new int[(int) ((max - min) >>> shift) + 2];
    long[] oldKeys = Arrays.copyOfRange(keys, from, to);
    int[] oldPositions = Arrays.copyOfRange(positions, from, to);
    for (long key : oldKeys) {
      ends[(int) ((key - min) >>> shift) + 1]++;
    }
    int fullest = 0;
    for (int bucket = 1; bucket < ends.length; bucket++) {
      fullest = Math.max(fullest, ends[bucket]);
      ends[bucket] += ends[bucket - 1];
    }
    for (int i = 0; i < size; i++) {
      int target = from + ends[(int) ((oldKeys[i] - min) >>> shift)]++;
      keys[target] = oldKeys[i];
      positions[target] = oldPositions[i];
    }
    if (fullest > INSERTION_LIMIT) {
      for (int bucket = 0, start = 0; bucket < ends.length - 1; start = ends[bucket++]) {
        scatter(keys, positions, from + start, from + ends[bucket]);
      }
    }
  }

  private static void insertionSort(long[] keys, int[] positions, int count) {
    for (int i = 1; i < count; i++) {
      long key = keys[i];
      int position = positions[i];
      int j = i;
      for (; j > 0 && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        positions[j] = positions[j - 1];
      }
      keys[j] = key;
      positions[j] = position;
    }
  }
}
