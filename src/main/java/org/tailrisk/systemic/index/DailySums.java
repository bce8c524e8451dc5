package org.tailrisk.systemic.index;

import java.io.Serializable;

/**
 * A sum for each day that does not depend on the order of its terms, so that an index is the same
 * however its stocks are spread over tasks. Each term is cut to a multiple of 2⁻⁶⁰, and the sums
 * are exact from there up to 2⁵³.
 */
final class DailySums implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FRACTION_BITS = 60;
  private static final long ONE = 1L << FRACTION_BITS;

  private final double[] wholes;

  /** In units of 1 / ONE, from 0 to just under ONE. */
  private final long[] fractions;

  DailySums(int days) {
    wholes = new double[days];
    fractions = new long[days];
  }

  void add(int day, double term) {
    double whole = Math.rint(term);
    add(day, whole, (long) ((term - whole) * ONE));
  }

  void add(int day, DailySums other) {
    add(day, other.wholes[day], other.fractions[day]);
  }

  double on(int day) {
    // A small negative sum is held as −1 and a fraction near 1, which would lose its digits.
    long carry = fractions[day] >= ONE / 2 ? 1 : 0;
    return (wholes[day] + carry) + (double) (fractions[day] - carry * ONE) / ONE;
  }

  private void add(int day, double whole, long fraction) {
    long sum = fractions[day] + fraction;
    wholes[day] += whole + (double) (sum >> FRACTION_BITS);
    fractions[day] = sum & (ONE - 1);
  }
}
