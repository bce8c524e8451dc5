package org.tailrisk.forecast;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;

/**
 * The study's models in which the earlier losses fix the law of the next. Each is an ARMA(1,1) mean
 * of GJR-GARCH(1,1) shocks, so its innovations can be recovered from a path.
 */
enum KnownLaw {
  IID_T3(),
  IID_T2(),
  IID_T6(),
  PARETO(),
  FRECHET(),
  BURR(),
  ARCH(0, 0, 0.4, 0.6, 0.6, 0),
  GARCH(0, 0, 0.1, 0.4, 0.4, 0.4),
  GARCH_T(0, 0, 0.02, 0.08, 0.08, 0.9),
  GARCH_NORMAL(0, 0, 0.02, 0.1, 0.1, 0.88),
  SKEWED_GARCH(0.1, 0, 0.03, 0.03, 0.13, 0.87),
  AR(0.8, 0, 1, 0, 0, 0),
  AR_HEAVY(0.5, 0, 1, 0, 0, 0),
  ARMA(0.95, 0.9, 1, 0, 0, 0),
  GARCH_T_PAIR(0, 0, 0.02, 0.08, 0.08, 0.9),
  GAUSSIAN_PAIR(
      new Recursion(0, 0, 0.05, 0.15, 0.15, 0.8), new Recursion(0, 0, 0.02, 0.1, 0.1, 0.88)),
  STUDENT_PAIR(),
  COPULA_PAIR(),
  ARCH_PAIR(0, 0, 0.4, 0.6, 0.6, 0),
  GARCH_PAIR(0, 0, 0.1, 0.4, 0.4, 0.4),
  AR_PAIR(0.8, 0, 1, 0, 0, 0),
  ARMA_PAIR(0.95, 0.9, 1, 0, 0, 0);

  @SuppressWarnings("ImmutableEnumChecker") // A record of doubles.
  private final Recursion firm;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Recursion market;

  KnownLaw() {
    this(0, 0, 1, 0, 0, 0);
  }

  KnownLaw(double ar, double ma, double omega, double afterGain, double afterLoss, double beta) {
    firm = new Recursion(ar, ma, omega, afterGain, afterLoss, beta);
    market = firm;
  }

  KnownLaw(Recursion firm, Recursion market) {
    this.firm = firm;
    this.market = market;
  }

  /** A path's innovations, and the mean and deviation of the loss that follows it. */
  record Unwound(double[] innovations, double mean, double deviation) {}

  private record Recursion(
      double ar, double ma, double omega, double afterGain, double afterLoss, double beta) {
    Unwound unwind(double[] losses) {
      double[] innovations = new double[losses.length];
      double mean = 0;
      double variance = 1;
      for (int t = 0; t < losses.length; t++) {
        double shock = losses[t] - mean;
        innovations[t] = shock / Math.sqrt(variance);
        mean = ar * losses[t] + ma * shock;
        variance = varianceAfter(shock, variance);
      }
      return new Unwound(innovations, mean, Math.sqrt(variance));
    }

    double varianceAfter(double shock, double variance) {
      return omega + (shock > 0 ? afterLoss : afterGain) * shock * shock + beta * variance;
    }
  }

  StudyModel model() {
    return StudyModel.valueOf(name());
  }

  String family() {
    return firm.afterLoss > 0
        ? "ARCH and GARCH"
        : firm.ar > 0 ? "AR and ARMA" : "independent losses";
  }

  Unwound unwind(double[] losses) {
    return firm.unwind(losses);
  }

  /**
   * For each tail probability the VaR, ES and expectile of the total loss that follows a path, from
   * so many continuations.
   *
   * @param innovations what each step of a continuation is drawn from
   */
  double[][] totalMeasures(
      Unwound next, int horizon, double[] probabilities, double[] innovations, int paths) {
    SplittableRandom random = new SplittableRandom(horizon);
    double[] totals = new double[paths];
    for (int path = 0; path < paths; path++) {
      double mean = next.mean();
      double variance = next.deviation() * next.deviation();
      for (int step = 0; step < horizon; step++) {
        double shock = Math.sqrt(variance) * innovations[random.nextInt(innovations.length)];
        totals[path] += mean + shock;
        mean = firm.ar * (mean + shock) + firm.ma * shock;
        variance = firm.varianceAfter(shock, variance);
      }
    }
    Arrays.sort(totals);
    return Arrays.stream(probabilities)
        .mapToObj(
            p -> {
              int below = paths - (int) Math.round(p * paths);
              return new double[] {
                totals[below],
                Arrays.stream(totals, below, paths).average().orElseThrow(),
                expectile(totals, p)
              };
            })
        .toArray(double[][]::new);
  }

  /** For each tail probability the innovations' VaR, ES, expectile and MES, from one long path. */
  double[][] innovationMeasures(double[] probabilities, int days) {
    SimulatedPath path = model().simulate(days, -1);
    double[] own = firm.unwind(path.losses()).innovations();
    double[] others = market.unwind(path.market()).innovations();
    double[] ascending = Arrays.stream(own).sorted().toArray();
    double[] othersAscending = Arrays.stream(others).sorted().toArray();
    double[][] measures = new double[probabilities.length][];
    for (int i = 0; i < probabilities.length; i++) {
      int below = days - (int) Math.round(probabilities[i] * days);
      double mes =
          IntStream.range(0, others.length)
              .filter(t -> others[t] >= othersAscending[below])
              .mapToDouble(t -> own[t])
              .average()
              .orElse(Double.NaN);
      double shortfall = Arrays.stream(ascending, below, days).average().orElseThrow();
      measures[i] =
          new double[] {ascending[below], shortfall, expectile(ascending, probabilities[i]), mes};
    }
    return measures;
  }

  private static double expectile(double[] ascending, double p) {
    double weighted = p * Arrays.stream(ascending).sum();
    double weights = p * ascending.length;
    for (int t = ascending.length - 1; ascending[t] > weighted / weights; t--) {
      weighted += (1 - 2 * p) * ascending[t];
      weights += 1 - 2 * p;
    }
    return weighted / weights;
  }
}
