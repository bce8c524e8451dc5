package org.tailrisk.stress;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Reason;
import org.tailrisk.series.LossRules;

/**
 * The regression of one series' log returns y on those of some others x, without an intercept.
 *
 * <p>The returns are over overlapping weeks, so that series which close at different hours still
 * line up. With Σ the mean of xx′ over n weeks and s² the mean square residual, a shock x has the
 * size m² = x′Σ⁻¹x. The prediction b′x then errs with the variance s²m²/n from b, and s²m²/4 from
 * the residual. The latter is its spread over the m²/4 weeks in which the shock would be a move of
 * two standard deviations.
 */
final class ShockRegression {
  private static final int WEEKS = 150;
  private static final int TRADING_DAYS_IN_WEEK = 5;
  private static final int FEWEST_DEGREES_OF_FREEDOM = 10;
  private static final double SHOCK_IN_DEVIATIONS = 2;

  /** The others may explain up to 95% of the variance of a shocked series. */
  private static final double GREATEST_VARIANCE_INFLATION = 20;

  /** A smaller mean square of returns is rounding. */
  private static final double LEAST_VARIANCE = 1e-20;

  private final @Nullable Reason objection;
  private final RealMatrix precision;
  private final RealVector slopes;
  private final double residualVariance;
  private final double weeks;
  private final double daysInWeek;

  private ShockRegression(Reason objection) {
    this(objection, new Array2DRowRealMatrix(), new ArrayRealVector(), Double.NaN, 0, 0);
  }

  private ShockRegression(
      @Nullable Reason objection,
      RealMatrix precision,
      RealVector slopes,
      double residualVariance,
      double weeks,
      double daysInWeek) {
    this.objection = objection;
    this.precision = precision;
    this.slopes = slopes;
    this.residualVariance = residualVariance;
    this.weeks = weeks;
    this.daysInWeek = daysInWeek;
  }

  /** On the latest dates that all have, and on no more returns than {@code window}. */
  static ShockRegression of(PricePath series, List<PricePath> shocked, int window) {
    int k = shocked.size();
    List<PricePath> all = Stream.concat(shocked.stream(), Stream.of(series)).toList();
    double spacing = all.stream().mapToDouble(PricePath::spacing).max().orElseThrow();
    int step = (int) Math.max(1, Math.round(TRADING_DAYS_IN_WEEK / spacing));
    int[] days = new int[Math.min(window, WEEKS * step) + 1];
    double[][] logs = new double[k + 1][days.length];
    int common = latestCommonCloses(all, days, logs);

    double[][] products = new double[k + 1][k + 1];
    int count = 0;
    double spanned = 0;
    for (int t = step; t < common; t++) {
      int span = days[t - step] - days[t];
      if (!LossRules.isLongPause(span, step * spacing)) {
        count++;
        spanned += span;
        for (int i = 0; i <= k; i++) {
          for (int j = 0; j <= k; j++) {
            products[i][j] += (logs[i][t - step] - logs[i][t]) * (logs[j][t - step] - logs[j][t]);
          }
        }
      }
    }
    double weeks = (double) count / step;
    return weeks < k + FEWEST_DEGREES_OF_FREEDOM
        ? new ShockRegression(Reason.TOO_SHORT)
        : solve(
            new Array2DRowRealMatrix(products).scalarMultiply(1.0 / count), weeks, spanned / count);
  }

  /** Why there is no regression, if so. */
  @Nullable Reason objection() {
    return objection;
  }

  /** The log return that follows from those of the shocked series. */
  double predict(double... shock) {
    return slopes.dotProduct(new ArrayRealVector(shock));
  }

  /** The size m of a shock, in weekly standard deviations. */
  double size(double... shock) {
    RealVector x = new ArrayRealVector(shock);
    return Math.sqrt(x.dotProduct(precision.operate(x)));
  }

  /** The standard error of the prediction that comes from the slopes. */
  double slopeError(double... shock) {
    return size(shock) * Math.sqrt(residualVariance / weeks);
  }

  /** The spread of the residual, where the shock takes at least so many calendar days. */
  double residualError(int days, double... shock) {
    double implied = Math.pow(size(shock) / SHOCK_IN_DEVIATIONS, 2);
    return Math.sqrt(residualVariance * Math.max(implied, days / daysInWeek));
  }

  /** Fills in the days and the log levels, the latest first, and returns how many there are. */
  private static int latestCommonCloses(List<PricePath> all, int[] days, double[][] logs) {
    int[] at = all.stream().mapToInt(path -> path.size() - 1).toArray();
    int count = 0;
    for (int day = Integer.MAX_VALUE; count < days.length; ) {
      boolean agreed = true;
      for (int i = 0; i < at.length; i++) {
        PricePath path = all.get(i);
        while (at[i] >= 0 && path.day(at[i]) > day) {
          at[i]--;
        }
        if (at[i] < 0) {
          return count;
        }
        agreed &= i == 0 || path.day(at[i]) == day;
        day = path.day(at[i]);
      }
      if (agreed) {
        for (int i = 0; i < at.length; i++) {
          logs[i][count] = Math.log(all.get(i).level(at[i]));
        }
        days[count++] = day--;
      }
    }
    return count;
  }

  /** {@code moments} has the shocked series first, and the one that follows them last. */
  private static ShockRegression solve(RealMatrix moments, double weeks, double daysInWeek) {
    int k = moments.getRowDimension() - 1;
    if (!Double.isFinite(moments.getTrace())) {
      return new ShockRegression(Reason.OVERFLOW);
    }
    if (IntStream.range(0, k).anyMatch(i -> moments.getEntry(i, i) < LEAST_VARIANCE)) {
      return new ShockRegression(Reason.CONSTANT);
    }
    DecompositionSolver solver =
        new LUDecomposition(moments.getSubMatrix(0, k - 1, 0, k - 1), LEAST_VARIANCE).getSolver();
    if (!solver.isNonSingular()) {
      return new ShockRegression(Reason.COLLINEAR_SHOCKS);
    }
    RealMatrix precision = solver.getInverse();
    for (int i = 0; i < k; i++) {
      // Rounding can give an all but singular matrix an inverse of either sign.
      if (Math.abs(precision.getEntry(i, i)) * moments.getEntry(i, i)
          > GREATEST_VARIANCE_INFLATION) {
        return new ShockRegression(Reason.COLLINEAR_SHOCKS);
      }
    }
    RealVector cross = moments.getColumnVector(k).getSubVector(0, k);
    RealVector slopes = precision.operate(cross);
    double unexplained = Math.max(0, moments.getEntry(k, k) - slopes.dotProduct(cross));
    return new ShockRegression(
        null, precision, slopes, unexplained * weeks / (weeks - k), weeks, daysInWeek);
  }
}
