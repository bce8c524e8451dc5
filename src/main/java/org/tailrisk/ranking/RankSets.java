package org.tailrisk.ranking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * A confidence set for each ticker's true rank, after Mogstad, Romano, Shaikh and Wilhelm (2024):
 * it runs from 1 plus the number of tickers significantly above it, to n less the number
 * significantly below it.
 *
 * <p>One set of normal multipliers perturbs every ticker's block errors, so the error that tickers
 * share cancels in their differences. The difference of j and k is scaled by s_j + s_k, where s is
 * a ticker's error apart from the shared one. Any positive scale is valid, and with this one the
 * largest difference from j is a tangent to a convex hull: the work is linear in the tickers.
 *
 * @param lower the best rank of each ticker's set, from 1
 */
record RankSets(int[] lower, int[] upper) {
  private static final int DRAWS = 400;
  private static final long SEED = 1;
  private static final double SMALLEST_SCALE = 1e-9;

  /** Critical values are rounded up to powers of this, so that tickers can share a sort. */
  private static final double CRITICAL_VALUE_STEP = 1.03;

  static RankSets of(double[] logScores, float[][] blockErrors, double confidence) {
    int n = logScores.length;
    float[][] ownErrors = withoutSharedError(blockErrors);
    for (int j = 0; j < n; j++) {
      widen(ownErrors[j], blockErrors[j]);
    }
    double[] scales = new double[n];
    Arrays.setAll(scales, j -> Math.max(SMALLEST_SCALE, Math.sqrt(sumOfSquares(ownErrors[j]))));
    double[] critical = criticalValues(ownErrors, scales, confidence);

    RankSets sets = new RankSets(new int[n], new int[n]);
    IntStream.range(0, n)
        .boxed()
        .collect(
            Collectors.groupingBy(
                j -> Math.ceil(Math.log(critical[j]) / Math.log(CRITICAL_VALUE_STEP))))
        .forEach(
            (step, tickers) ->
                sets.fillLimits(tickers, Math.pow(CRITICAL_VALUE_STEP, step), logScores, scales));
    return sets;
  }

  private void fillLimits(
      List<Integer> tickers, double critical, double[] logScores, double[] scales) {
    int n = logScores.length;
    double[] lows = new double[n];
    double[] highs = new double[n];
    Arrays.setAll(lows, k -> logScores[k] - critical * scales[k]);
    Arrays.setAll(highs, k -> -(logScores[k] + critical * scales[k]));
    Arrays.sort(lows);
    Arrays.sort(highs);
    for (int j : tickers) {
      lower[j] = 1 + countAbove(lows, logScores[j] + critical * scales[j]);
      upper[j] = n - countAbove(highs, -(logScores[j] - critical * scales[j]));
    }
  }

  private static double[] criticalValues(float[][] ownErrors, double[] scales, double confidence) {
    int n = ownErrors.length;
    float[][] multipliers = multipliers();
    Envelope[] above = new Envelope[DRAWS];
    Envelope[] below = new Envelope[DRAWS];
    Arrays.setAll(above, draw -> new Envelope());
    Arrays.setAll(below, draw -> new Envelope());
    IntStream.range(0, n)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> scales[k]))
        .forEachOrdered(
            k -> {
              float[] errors = perturb(ownErrors[k], multipliers);
              for (int draw = 0; draw < DRAWS; draw++) {
                above[draw].add(scales[k], errors[draw]);
                below[draw].add(scales[k], -errors[draw]);
              }
            });

    int tail = Math.max(1, (int) ((1 - confidence) * DRAWS + 1e-9));
    return IntStream.range(0, n)
        .parallel()
        .mapToDouble(
            j -> {
              float[] errors = perturb(ownErrors[j], multipliers);
              double[] largest = new double[tail];
              for (int draw = 0; draw < DRAWS; draw++) {
                keepLargest(largest, above[draw].steepestSlope(errors[draw], scales[j]));
                keepLargest(largest, below[draw].steepestSlope(-errors[draw], scales[j]));
              }
              return Math.max(SMALLEST_SCALE, largest[0]);
            })
        .toArray();
  }

  /**
   * Puts a value in place of the least of {@code largest} if it is greater, keeping them ascending.
   */
  private static void keepLargest(double[] largest, double value) {
    if (value > largest[0]) {
      int i = 0;
      for (; i + 1 < largest.length && largest[i + 1] < value; i++) {
        largest[i] = largest[i + 1];
      }
      largest[i] = value;
    }
  }

  private static float[][] multipliers() {
    RandomGenerator random = new Well19937c(SEED);
    float[][] multipliers = new float[CalendarBlocks.COUNT][DRAWS];
    for (float[] ofBlock : multipliers) {
      for (int draw = 0; draw < DRAWS; draw++) {
        ofBlock[draw] = (float) random.nextGaussian();
      }
    }
    return multipliers;
  }

  private static float[] perturb(float[] blockErrors, float[][] multipliers) {
    float[] errors = new float[DRAWS];
    for (int block = 0; block < blockErrors.length; block++) {
      float error = blockErrors[block];
      float[] ofBlock = multipliers[block];
      if (error != 0) {
        for (int draw = 0; draw < DRAWS; draw++) {
          errors[draw] += error * ofBlock[draw];
        }
      }
    }
    return errors;
  }

  /** Takes each block's median off, which changes no difference between tickers. */
  private static float[][] withoutSharedError(float[][] blockErrors) {
    int n = blockErrors.length;
    float[][] ownErrors = new float[n][CalendarBlocks.COUNT];
    float[] column = new float[n];
    for (int block = 0; block < CalendarBlocks.COUNT && n > 0; block++) {
      for (int j = 0; j < n; j++) {
        column[j] = blockErrors[j][block];
      }
      Arrays.sort(column);
      float median = (column[(n - 1) / 2] + column[n / 2]) / 2;
      for (int j = 0; j < n; j++) {
        ownErrors[j][block] = blockErrors[j][block] - median;
      }
    }
    return ownErrors;
  }

  /**
   * A few heavy-tailed blocks often understate an error, and the largest of many differences finds
   * such tickers. The factor was set by simulation: 1.6 for two years of data, 1.2 for ten.
   */
  private static void widen(float[] ownErrors, float[] blockErrors) {
    long blocks =
        IntStream.range(0, ownErrors.length).filter(block -> blockErrors[block] != 0).count();
    float factor = (float) (1 + 2.5 * Math.pow((double) Math.max(1, blocks), -0.7));
    for (int block = 0; block < ownErrors.length; block++) {
      ownErrors[block] *= factor;
    }
  }

  private static double sumOfSquares(float[] values) {
    double sum = 0;
    for (double value : values) {
      sum += (double) value * value;
    }
    return sum;
  }

  private static int countAbove(double[] ascending, double threshold) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] > threshold) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return ascending.length - low;
  }
}
