package org.tailrisk.backtest;

import java.io.Serializable;
import java.math.BigInteger;

/** A sum in fixed point, which does not depend on the order of its terms. */
public final class ExactSum implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FRACTION_BITS = 60;

  private BigInteger units = BigInteger.ZERO;

  /** Takes a finite term. */
  public void add(double term) {
    if (!Double.isFinite(term)) {
      throw new IllegalArgumentException("cannot sum " + term);
    }
    if (term != 0) {
      // The term's 53 bits are shifted to the unit, and those below it are dropped.
      int exponent = Math.getExponent(term) - 52;
      BigInteger size =
          BigInteger.valueOf((long) Math.scalb(Math.abs(term), -exponent))
              .shiftLeft(exponent + FRACTION_BITS);
      units = term > 0 ? units.add(size) : units.subtract(size);
    }
  }

  public void add(ExactSum other) {
    units = units.add(other.units);
  }

  public double value() {
    return Math.scalb(units.doubleValue(), -FRACTION_BITS);
  }
}
