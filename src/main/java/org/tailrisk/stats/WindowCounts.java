package org.tailrisk.stats;

import java.util.Arrays;

/** Counts in every run of so many cells on a circle, with their variance kept up to date. */
final class WindowCounts {
  private final int[] windows;
  private final int length;
  private long total;
  private long squares;

  WindowCounts(int cells, int length) {
    windows = new int[cells];
    this.length = length;
  }

  void add(int cell) {
    for (int i = 0, window = cell; i < length; i++) {
      squares += 2L * windows[window]++ + 1;
      window = window + 1 == windows.length ? 0 : window + 1;
    }
    total += length;
  }

  void clear() {
    Arrays.fill(windows, 0);
    total = 0;
    squares = 0;
  }

  double varianceOfTotal() {
    return Clustering.varianceOfTotal((double) total, (double) squares, length, windows.length);
  }
}
