package org.tailrisk.series;

/** A number that a row may carry beside its value. */
public enum Field {
  /** The close as it was quoted on the day, where the value is an adjusted one. */
  UNADJUSTED_CLOSE,
  /** The logarithm of the period's high over its low. */
  DAY_RANGE
}
