package org.tailrisk.systemic.index;

import java.io.Serializable;

/**
 * A portfolio's simple returns on a calendar of trading days.
 *
 * @param returns NaN on a day that is not one of the portfolio's
 * @param unpriced the share of the gross weight that had no return, on a day when some of it had
 */
public record PortfolioReturns(double[] returns, double[] unpriced) implements Serializable {

  /** The return at a position in the calendar; NaN where there is none. */
  public double on(int day) {
    return returns[day];
  }
}
