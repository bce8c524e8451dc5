package org.tailrisk.stats.tail;

import java.util.Arrays;
import org.tailrisk.stats.IntegerLogs;
import org.tailrisk.stats.Sample;

/**
 * The variance estimator of Drees (2003), which reads the variance off the fluctuation of the
 * Weissman quantile over all smaller k and needs no blocks.
 */
public final class Drees {
  private final Sample sample;
  private final double logExpected;
  private final int smallestK;
  private double[] logQuantiles = new double[0];
  private double[] inverseSpans = new double[0];
  private double[] inverseRoots = new double[0];

  private Drees(Sample sample, double expectedExceedances) {
    this.sample = sample;
    logExpected = Math.log(expectedExceedances);
    // The allowance keeps a product such as 2000 × 0.0005 from rounding below its integer.
    smallestK = Math.max(2, (int) (expectedExceedances + 1e-9) + 1);
  }

  /** For the quantile with the tail probability p′. */
  public static Drees of(Sample sample, double probability) {
    return new Drees(sample, sample.size() * probability);
  }

  /** The variance w at k; NaN when there is no smaller k to compare with. */
  public double variance(int k) {
    if (k <= smallestK) {
      return Double.NaN;
    }
    extendTo(k);
    double scale = inverseRoots[k] / inverseSpans[k];
    double observed = 0;
    double expected = 0;
    for (int i = smallestK; i < k; i++) {
      double deviation = (logQuantiles[i] - logQuantiles[k]) * inverseSpans[i];
      double weight = inverseRoots[i] - scale * inverseSpans[i];
      observed += deviation * deviation;
      expected += weight * weight;
    }
    return observed / expected;
  }

  private void extendTo(int k) {
    int known = logQuantiles.length;
    if (known > k) {
      return;
    }
    int length = Math.min(sample.positives(), Math.max(k + 1, 2 * known));
    logQuantiles = Arrays.copyOf(logQuantiles, length);
    inverseSpans = Arrays.copyOf(inverseSpans, length);
    inverseRoots = Arrays.copyOf(inverseRoots, length);
    for (int i = Math.max(smallestK, known); i < length; i++) {
      double span = IntegerLogs.log(i) - logExpected;
      logQuantiles[i] = sample.logLargest(i) + sample.hill(i) * span;
      inverseSpans[i] = 1 / span;
      inverseRoots[i] = 1 / Math.sqrt(i);
    }
  }
}
