package org.tailrisk.stats.tail;

import org.tailrisk.stats.Sample;

/**
 * How a tail departs from a power law. The slope of the log quantile against the log return period
 * is taken to be γ + b·u^0.7 at the share u of the positive losses.
 *
 * <p>The exponent is fixed, because its estimates are close to 0.7 for anything shaped like returns
 * and wild for anything close to a power law.
 *
 * <p>The automatic k rests on this, and the published estimators on that k. So these numbers are
 * not part of the {@link Calibration}, and do not change with its version.
 */
public final class PowerLawDeparture {
  public static final double DECAY = 0.7;

  /** The body of a distribution bends more than its tail, so only part of the bend is kept. */
  private static final double SHRINKAGE = 0.75;

  private static final double LARGEST_DEPARTURE = 0.7;

  private PowerLawDeparture() {}

  /** The b that explains the rise of Hill's index from a tenth to half of the positive losses. */
  public static double of(Sample sample) {
    int m = sample.positives();
    int near = m / 10;
    int far = m / 2;
    if (near == 0) {
      return 0;
    }
    double shares = Math.pow((double) far / m, DECAY) - Math.pow((double) near / m, DECAY);
    double observed = (sample.hill(far) - sample.hill(near)) * (1 + DECAY) / shares;
    return Math.max(0, Math.min(LARGEST_DEPARTURE, SHRINKAGE * observed));
  }
}
