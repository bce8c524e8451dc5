package org.tailrisk.forecast;

/**
 * What the residuals' measures are multiplied by in the next period.
 *
 * @param effect the logarithm of what the ranges and a volatility index multiply that of the closes
 *     by
 */
record NextScale(Interval ofCloses, double effect) {
  /** The limits reach at least as far as the closes' own scale. */
  Interval whole() {
    double factor = Math.exp(effect);
    return ofCloses.map(scale -> factor * scale).widenedToInclude(ofCloses.value());
  }
}
