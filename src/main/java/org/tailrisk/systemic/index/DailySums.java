package org.tailrisk.systemic.index;

import java.io.Serializable;

/**
 * A sum for each day that does not depend on the order of its terms, so that a portfolio is the
 * same however its holdings are spread over tasks. Each term is cut to a multiple of 2⁻⁶⁰, and the
 * sums are exact from there up to 2⁵³.
 */
final class DailySums implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FRACTION_BITS = 60;
  private static final long ONE = 1L << FRACTION_BITS;

  private final int days;

  /** Empty until the first term, since most portfolios have no short side to ship. */
  private double[] wholes = new double[0];

  /** In units of 1 / ONE, from 0 to just under ONE. */
  private long[] fractions = new long[0];

  DailySums(int days) {
    this.days = days;
  }

  void add(int day, double term) {
    double whole = Math.rint(term);
    add(day, whole, (long) ((term - whole) * ONE));
  }

  void add(DailySums other) {
    for (int day = 0; day < other.wholes.length; day++) {
      add(day, other.wholes[day], other.fractions[day]);
    }
  }

  double on(int day) {
    if (wholes.length == 0) {
      return 0;
    }
    // A small negative sum is held as −1 and a fraction near 1, which would lose its digits.
    long carry = fractions[day] >= ONE / 2 ? 1 : 0;
    return (wholes[day] + carry) + (double) (fractions[day] - carry * ONE) / ONE;
  }

  private void add(int day, double whole, long fraction) {
    if (wholes.length == 0) {
      wholes = new double[days];
      fractions = new long[days];
    }
    long sum = fractions[day] + fraction;
    wholes[day] += whole + (double) (sum >> FRACTION_BITS);
    fractions[day] = sum & (ONE - 1);
  }
}
