package org.tailrisk.study;

import java.io.Serializable;

/**
 * The median of positive numbers, interpolated in bins at most 3% wide. Unlike a sampling sketch it
 * gives the same answer however the numbers are split up and merged.
 */
final class MedianSketch implements Serializable {
  private static final long serialVersionUID = 1;

  private static final GeometricBins BINS = new GeometricBins(5);
  private static final double SMALLEST = 1e-9;
  private static final int SPARE_BINS = 16;

  private int[] counts = new int[0];
  private int first;

  void add(double value) {
    add(BINS.of(Math.max(value, SMALLEST)), 1);
  }

  void add(MedianSketch other) {
    for (int i = 0; i < other.counts.length; i++) {
      if (other.counts[i] > 0) {
        add(other.first + i, other.counts[i]);
      }
    }
  }

  private void add(int bin, int count) {
    if (counts.length == 0) {
      first = bin;
    }
    if (bin < first || bin >= first + counts.length) {
      int from = Math.min(first, bin - SPARE_BINS);
      int[] wider = new int[Math.max(first + counts.length, bin + SPARE_BINS) - from];
      System.arraycopy(counts, 0, wider, first - from, counts.length);
      counts = wider;
      first = from;
    }
    counts[bin - first] += count;
  }

  /** NaN if nothing was added. */
  double median() {
    double left = 0;
    for (int count : counts) {
      left += count / 2.0;
    }
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] >= left) {
        return BINS.within(first + i, left / counts[i]);
      }
      left -= counts[i];
    }
    return Double.NaN;
  }
}
