package org.tailrisk.stats.regression;

import org.tailrisk.stats.regression.ProfileLoss.Tangent;

/**
 * The regression of y on x at a quantile q: the line that minimises Σ ρ(y − intercept − slope·x),
 * where ρ(r) is q·r for a positive r and (q − 1)·r otherwise (Koenker and Bassett 1978).
 *
 * <p>With the best intercept for each slope, that loss is convex and piecewise linear in the slope.
 * The search keeps one tangent on each side of the minimum and tries the slope at which they cross.
 * Each try finds a new linear piece or proves the minimum, so the result is exact but for rounding,
 * and tied or collinear points need no special care. Where several lines are equally good, the same
 * input always gives the same one.
 */
public record QuantileLine(double intercept, double slope) {
  private static final QuantileLine NONE = new QuantileLine(Double.NaN, Double.NaN);

  /** The first step away from the least-squares slope, in units of sd(y) / sd(x). */
  private static final double FIRST_STEP = 0.08;

  /** Takes finite values. Both coefficients are NaN where x does not vary. */
  public static QuantileLine fit(double[] x, double[] y, double q) {
    if (x.length != y.length || !(q > 0 && q < 1)) {
      throw new IllegalArgumentException(
          "a quantile regression needs paired values and a level strictly between 0 and 1");
    }
    if (isConstant(x)) {
      return NONE;
    }
    if (isConstant(y)) {
      return new QuantileLine(y[0], /* slope= */ 0);
    }
    ProfileLoss loss = new ProfileLoss(x, y, q);
    Moments moments = Moments.of(x, y);
    Tangent near = loss.tangentAt(moments.xy / moments.xx);
    double step = -Math.copySign(FIRST_STEP * Math.sqrt(moments.yy / moments.xx), near.gradient());
    while (near.gradient() != 0) {
      if (step == 0 || !Double.isFinite(near.slope() + step)) {
        return NONE;
      }
      Tangent far = loss.tangentAt(near.slope() + step);
      if (Math.signum(far.gradient()) == -Math.signum(near.gradient())) {
        return step > 0 ? between(near, far, loss) : between(far, near, loss);
      }
      near = far;
      step *= 3;
    }
    return near.line();
  }

  /** The fitted quantile of y. */
  public double at(double x) {
    return intercept + slope * x;
  }

  private static QuantileLine between(Tangent falling, Tangent rising, ProfileLoss loss) {
    while (true) {
      double crossing = falling.crossing(rising);
      if (!(crossing > falling.slope())) {
        return falling.line();
      }
      if (!(crossing < rising.slope())) {
        return rising.line();
      }
      loss.narrowTo(falling.slope(), rising.slope());
      Tangent next = loss.tangentAt(crossing);
      boolean newPiece =
          next.gradient() > falling.gradient() && next.gradient() < rising.gradient();
      if (!newPiece || next.gradient() == 0) {
        return next.line();
      }
      if (next.gradient() < 0) {
        falling = next;
      } else {
        rising = next;
      }
    }
  }

  private static boolean isConstant(double[] values) {
    for (double value : values) {
      if (value != values[0]) {
        return false;
      }
    }
    return true;
  }

  /** Sums of squares and products about the means. */
  private record Moments(double xx, double xy, double yy) {
    static Moments of(double[] x, double[] y) {
      double meanX = 0;
      double meanY = 0;
      for (int i = 0; i < x.length; i++) {
        meanX += x[i];
        meanY += y[i];
      }
      meanX /= x.length;
      meanY /= x.length;
      double xx = 0;
      double xy = 0;
      double yy = 0;
      for (int i = 0; i < x.length; i++) {
        xx += (x[i] - meanX) * (x[i] - meanX);
        xy += (x[i] - meanX) * (y[i] - meanY);
        yy += (y[i] - meanY) * (y[i] - meanY);
      }
      return new Moments(xx, xy, yy);
    }
  }
}
