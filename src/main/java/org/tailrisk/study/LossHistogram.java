package org.tailrisk.study;

import java.io.Serializable;

/**
 * Positive losses in bins at most 0.8% wide, each with the sum of a companion value, so that any
 * number of days fits in a fixed space. The companion is the loss itself for ES, and the firm's
 * loss for MES. A result that would lie below the lowest bin is NaN.
 */
final class LossHistogram implements Serializable {
  private static final long serialVersionUID = 1;

  private static final GeometricBins BINS = new GeometricBins(7);
  private static final int FIRST = BINS.of(0x1p-8);
  private static final int SIZE = BINS.of(0x1p24) - FIRST;

  private final long[] counts = new long[SIZE];
  private final double[] sums = new double[SIZE];
  private final double[] companions = new double[SIZE];
  private long days;
  private double total;

  void add(double loss, double companion) {
    days++;
    total += loss;
    int bin = loss > 0 ? Math.min(BINS.of(loss) - FIRST, SIZE - 1) : -1;
    if (bin >= 0) {
      counts[bin]++;
      sums[bin] += loss;
      companions[bin] += companion;
    }
  }

  void add(LossHistogram other) {
    days += other.days;
    total += other.total;
    for (int bin = 0; bin < SIZE; bin++) {
      counts[bin] += other.counts[bin];
      sums[bin] += other.sums[bin];
      companions[bin] += other.companions[bin];
    }
  }

  /** The loss that this share of days exceeds. */
  double quantile(double share) {
    double left = share * days;
    for (int bin = SIZE - 1; bin >= 0; bin--) {
      if (counts[bin] >= left) {
        return BINS.within(FIRST + bin, 1 - left / counts[bin]);
      }
      left -= counts[bin];
    }
    return Double.NaN;
  }

  /** The mean companion on this share of days, those with the largest losses. */
  double companionMean(double share) {
    double left = share * days;
    double sum = 0;
    for (int bin = SIZE - 1; bin >= 0; bin--) {
      if (counts[bin] >= left) {
        return (sum + companions[bin] * left / counts[bin]) / (share * days);
      }
      left -= counts[bin];
      sum += companions[bin];
    }
    return Double.NaN;
  }

  /** The share of days beyond the root of (1 − 2p)·Σ(y − ξ)₊ = p·Σ(ξ − y). */
  double shareBeyondExpectile(double p) {
    long above = 0;
    double sumAbove = 0;
    double atTop = Double.NEGATIVE_INFINITY;
    for (int bin = SIZE - 1; bin >= 0; bin--) {
      double edge = BINS.within(FIRST + bin, 0);
      sumAbove += sums[bin];
      double excess = sumAbove - (above + counts[bin]) * edge;
      double atBottom = (1 - 2 * p) * excess - p * (edge * days - total);
      if (atBottom >= 0) {
        return (above + counts[bin] * (1 - atBottom / (atBottom - atTop))) / days;
      }
      above += counts[bin];
      atTop = atBottom;
    }
    return Double.NaN;
  }
}
