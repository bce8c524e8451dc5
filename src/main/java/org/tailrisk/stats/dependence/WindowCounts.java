package org.tailrisk.stats.dependence;

import java.util.Arrays;

/** Counts in every run of so many cells on a circle, with their variance kept up to date. */
final class WindowCounts {
  private final int[] windows;
  private final int length;
  private int counted;
  private long squares;

  WindowCounts(int cells, int length) {
    windows = new int[cells];
    this.length = length;
  }

  /** Call with rising {@code days} for speed: the counts of the last call are then reused. */
  double varianceOfTotal(int[] cellOfRank, int days) {
    if (days < counted) {
      Arrays.fill(windows, 0);
      squares = 0;
      counted = 0;
    }
    for (; counted < days; counted++) {
      for (int i = 0, window = cellOfRank[counted]; i < length; i++) {
        squares += 2L * windows[window]++ + 1;
        window = window + 1 == windows.length ? 0 : window + 1;
      }
    }
    return Clustering.varianceOfTotal(
        (double) days * length, (double) squares, length, windows.length);
  }
}
