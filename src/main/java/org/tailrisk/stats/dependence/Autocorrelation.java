package org.tailrisk.stats.dependence;

/** Finds how far the memory of a series reaches. */
public final class Autocorrelation {
  private static final double SIZEABLE = 0.1;
  private static final int LAGS_AT_ONCE = 8;

  private Autocorrelation() {}

  /** The last lag up to maxLag where y or y² has an autocorrelation of ±0.1 or more; 0 if none. */
  public static int lastLag(double[] y, int maxLag) {
    int limit = Math.min(maxLag, y.length - 1);
    double[] work = new double[y.length + LAGS_AT_ONCE];
    for (int t = 0; t < y.length; t++) {
      work[t] = y[t] * y[t];
    }
    // Squares first: their memory is usually the longer, which leaves few lags to try for y.
    int ofSquares = lastLagAbove(work, y.length, 0, limit);
    System.arraycopy(y, 0, work, 0, y.length);
    return lastLagAbove(work, y.length, ofSquares, limit);
  }

  /**
   * Centres the first n values of x in place, and searches down from maxLag. The rest of x must be
   * zeros.
   */
  private static int lastLagAbove(double[] x, int n, int floor, int maxLag) {
    if (floor >= maxLag) {
      return floor;
    }
    double sum = 0;
    for (int t = 0; t < n; t++) {
      sum += x[t];
    }
    double mean = sum / n;
    double squares = 0;
    for (int t = 0; t < n; t++) {
      x[t] -= mean;
      squares += x[t] * x[t];
    }
    for (int last = maxLag; last > floor && squares > 0; last -= LAGS_AT_ONCE) {
      int first = Math.max(1, last - LAGS_AT_ONCE + 1);
      double[] products = laggedProducts(x, n, first);
      for (int lag = last; lag >= first && lag > floor; lag--) {
        if (Math.abs(products[lag - first]) >= SIZEABLE * squares) {
          return lag;
        }
      }
    }
    return floor;
  }

  /** Eight independent sums keep the processor busy where one would wait on each addition. */
  private static double[] laggedProducts(double[] x, int n, int firstLag) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int t = firstLag; t < n; t++) {
      double earlier = x[t - firstLag];
      s0 += earlier * x[t];
      s1 += earlier * x[t + 1];
      s2 += earlier * x[t + 2];
      s3 += earlier * x[t + 3];
      s4 += earlier * x[t + 4];
      s5 += earlier * x[t + 5];
      s6 += earlier * x[t + 6];
      s7 += earlier * x[t + 7];
    }
    return new double[] {s0, s1, s2, s3, s4, s5, s6, s7};
  }
}
