package org.tailrisk.stats.volatility;

/** A series' losses over a running estimate of their volatility. */
final class Standardiser {
  /** The standard deviations at which a standardised loss is cut off. */
  private static final double GREATEST_SHOCK = 4;

  private final double rate;
  private double variance;

  Standardiser(double rate, double firstVariance) {
    this.rate = rate;
    variance = firstVariance;
  }

  /** That of the next loss. */
  double variance() {
    return variance;
  }

  /** Takes in the next loss, and gives it in standard deviations, cut off. */
  double add(double loss) {
    double shock = clip(loss / Math.sqrt(variance), GREATEST_SHOCK);
    variance *= 1 + rate * (shock * shock - 1);
    return shock;
  }

  static double clip(double value, double limit) {
    return value > limit ? limit : value < -limit ? -limit : value;
  }
}
