package org.tailrisk.stats;

/** A firm's losses X beside its market's losses Y over the same days. */
public final class PairedSample {
  /** One-sided 1% point of the normal law. */
  private static final double SIGNIFICANT = 2.326;

  private final Sample firm;
  private final Sample market;
  private final double[] firmSums;

  private PairedSample(Sample firm, Sample market) {
    if (firm.size() != market.size()) {
      throw new IllegalArgumentException(
          "a firm's " + firm.size() + " losses do not pair with its market's " + market.size());
    }
    this.firm = firm;
    this.market = market;
    firmSums = new double[market.positives() + 1];
    for (int i = 0; i < market.positives(); i++) {
      firmSums[i + 1] = firmSums[i] + Math.max(firm.loss(market.time(i)), 0);
    }
  }

  public static PairedSample of(Sample firm, Sample market) {
    return new PairedSample(firm, market);
  }

  public Sample firm() {
    return firm;
  }

  public Sample market() {
    return market;
  }

  /** Estimators need {@code 1 <= k < positives()}. */
  public int positives() {
    return Math.min(firm.positives(), market.positives());
  }

  /** The mean of max(X, 0) on the days when Y exceeds a positive threshold; NaN without any. */
  public double marginalShortfall(double threshold) {
    if (!(threshold > 0)) {
      return Double.NaN;
    }
    int days = market.countAbove(threshold);
    return firmSums[days] / days;
  }

  /** Whether the k worst days of X and Y coincide more often than chance would have it. */
  public boolean tailDependent(int k) {
    double threshold = firm.largest(k);
    int joint = 0;
    for (int i = 0; i < k; i++) {
      joint += firm.loss(market.time(i)) > threshold ? 1 : 0;
    }
    double p = (double) k / firm.size();
    return joint - 0.5 > k * p + SIGNIFICANT * (1 - p) * Math.sqrt(k * p);
  }
}
