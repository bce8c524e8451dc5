package org.tailrisk.study;

/** Cuts each doubling of positive numbers into 2^bits bins, read off their binary form. */
record GeometricBins(int bits) {
  private static final int MANTISSA_BITS = 52;

  int of(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> (MANTISSA_BITS - bits));
  }

  /** The number that lies this fraction of the way up a bin. */
  double within(int bin, double fraction) {
    return edge(bin) + fraction * (edge(bin + 1) - edge(bin));
  }

  private double edge(int bin) {
    return Double.longBitsToDouble((long) bin << (MANTISSA_BITS - bits));
  }
}
