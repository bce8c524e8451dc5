package org.tailrisk.stats.regression;

/**
 * The loss of a quantile regression as a function of its slope b, at the best intercept.
 *
 * <p>With residuals r = y − b·x, it is the sum of the n·(1 − q) largest residuals less (1 − q)
 * times the sum of all. Fixing which points are the largest gives a linear function of b, a
 * tangent.
 *
 * <p>As the search narrows, most points are sure to lie on one side of the line. They are set
 * aside, so that the whole search costs a few passes over the data.
 */
final class ProfileLoss {
  private final double[] x;
  private final double[] y;
  private final double[] scratch;

  /** The points still in doubt are the first this many. */
  private int size;

  /** The intercept's position among the ascending residuals of the points in doubt. */
  private int interceptIndex;

  /** How many of the points in doubt count as the largest. It need not be whole. */
  private double largestCount;

  /** What the points known to be above the line add to a tangent, less the terms in (1 − q). */
  private double settledX;

  private double settledY;

  /** The linear function {@code offset + gradient·b} that touches the loss at a line's slope. */
  record Tangent(QuantileLine line, double offset, double gradient) {
    double slope() {
      return line.slope();
    }

    double crossing(Tangent other) {
      return (offset - other.offset) / (other.gradient - gradient);
    }
  }

  ProfileLoss(double[] x, double[] y, double q) {
    this.x = x.clone();
    this.y = y.clone();
    size = x.length;
    scratch = new double[size];
    interceptIndex = OrderStatistics.rank(size, q) - 1;
    largestCount = size * (1 - q);
    double sumX = 0;
    double sumY = 0;
    for (int i = 0; i < size; i++) {
      sumX += x[i];
      sumY += y[i];
    }
    settledX = -(1 - q) * sumX;
    settledY = -(1 - q) * sumY;
  }

  Tangent tangentAt(double slope) {
    for (int i = 0; i < size; i++) {
      scratch[i] = y[i] - slope * x[i];
    }
    double intercept = OrderStatistics.select(scratch, size, interceptIndex);
    double sumX = settledX;
    double sumY = settledY;
    double tiedX = 0;
    double tiedY = 0;
    int above = 0;
    int tied = 0;
    for (int i = 0; i < size; i++) {
      double residual = y[i] - slope * x[i];
      if (residual > intercept) {
        sumX += x[i];
        sumY += y[i];
        above++;
      } else if (residual == intercept) {
        tiedX += x[i];
        tiedY += y[i];
        tied++;
      }
    }
    // The points on the line make up the rest of the largest, in equal shares.
    double share = (largestCount - above) / tied;
    return new Tangent(
        new QuantileLine(intercept, slope), sumY + share * tiedY, -(sumX + share * tiedX));
  }

  /** Sets aside the points that lie on one side of the line for every slope in a range. */
  void narrowTo(double low, double high) {
    for (int i = 0; i < size; i++) {
      scratch[i] = Math.min(y[i] - low * x[i], y[i] - high * x[i]);
    }
    double leastIntercept = OrderStatistics.select(scratch, size, interceptIndex);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      double greatestResidual = Math.max(y[i] - low * x[i], y[i] - high * x[i]);
      if (greatestResidual >= leastIntercept) {
        scratch[kept] = greatestResidual;
        x[kept] = x[i];
        y[kept++] = y[i];
      }
    }
    interceptIndex -= size - kept;
    double greatestIntercept = OrderStatistics.select(scratch, kept, interceptIndex);
    size = 0;
    for (int i = 0; i < kept; i++) {
      if (Math.min(y[i] - low * x[i], y[i] - high * x[i]) > greatestIntercept) {
        settledX += x[i];
        settledY += y[i];
        largestCount--;
      } else {
        x[size] = x[i];
        y[size++] = y[i];
      }
    }
  }
}
