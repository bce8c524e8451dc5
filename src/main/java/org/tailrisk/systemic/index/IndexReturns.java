package org.tailrisk.systemic.index;

/**
 * An index's simple returns on a calendar of trading days.
 *
 * @param returns NaN on a day that is not one of the index's
 * @param unpriced the share of the weight that had no return, on a day when some of it had
 */
public record IndexReturns(double[] returns, double[] unpriced) {}
