package org.tailrisk.stats.volatility;

import java.util.Arrays;

/**
 * Fisher scoring of the Gaussian likelihood of a {@link Garch} model, on losses scaled to a mean
 * square of 1. The parameters are μ, ω, the weights of a gain and of a loss, and β.
 */
final class GarchFit {
  private static final int MEAN = 0;
  private static final int OMEGA = 1;
  private static final int GAIN = 2;
  private static final int LOSS = 3;
  private static final int BETA = 4;
  private static final int SIZE = 5;
  private static final double[] START = {0, 0.05, 0.07, 0.07, 0.88};
  private static final double[] LEAST = {Double.NEGATIVE_INFINITY, 1e-8, 0, 0, 0};
  private static final double GREATEST_BETA = 0.9999;
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 20;

  /** The gain in log-likelihood that is no longer worth a step. */
  private static final double TOLERANCE = 1e-11;

  private final double[] losses;
  private final double scale;
  private final boolean symmetric;

  private record Point(
      double[] parameters, double logLikelihood, double[] gradient, double[][] information) {}

  GarchFit(double[] losses, Garch.Form form) {
    double rootMeanSquare = Math.sqrt(Arrays.stream(losses).map(y -> y * y).sum() / losses.length);
    if (!(rootMeanSquare > 0 && Double.isFinite(rootMeanSquare))) {
      throw new IllegalArgumentException("a GARCH model needs finite losses that are not all zero");
    }
    this.losses = Arrays.stream(losses).map(y -> y / rootMeanSquare).toArray();
    scale = rootMeanSquare;
    symmetric = form == Garch.Form.SYMMETRIC_WITH_MEAN;
  }

  Garch maximise() {
    Point point = evaluate(START);
    for (int i = 0; i < MAX_STEPS; i++) {
      Point next = improve(point);
      double gain = next.logLikelihood - point.logLikelihood;
      point = next;
      if (gain < TOLERANCE) {
        break;
      }
    }
    double[] p = point.parameters;
    return new Garch(
        p[MEAN] * scale,
        p[OMEGA] * scale * scale,
        p[GAIN],
        symmetric ? 0 : p[LOSS] - p[GAIN],
        p[BETA],
        point.logLikelihood - losses.length * Math.log(scale));
  }

  /** Returns the same point if no step improves on it. */
  private Point improve(Point point) {
    boolean[] fixed = new boolean[SIZE];
    fixed[symmetric ? LOSS : MEAN] = true;
    double[] least = new double[SIZE];
    Arrays.setAll(least, i -> Math.min(0, LEAST[i] - point.parameters[i]));
    double[] step = BoundedStep.of(point.gradient, point.information, least, fixed);
    for (int halving = 0; halving < MAX_HALVINGS; halving++) {
      double[] trial = point.parameters.clone();
      for (int i = 0; i < SIZE; i++) {
        trial[i] += Math.scalb(step[i], -halving);
      }
      trial[BETA] = Math.min(trial[BETA], GREATEST_BETA);
      Point next = evaluate(trial);
      if (next.logLikelihood >= point.logLikelihood) {
        return next;
      }
    }
    return point;
  }

  private Point evaluate(double[] p) {
    int n = losses.length;
    int afterLoss = symmetric ? GAIN : LOSS;
    double sum = 0;
    double squares = 0;
    for (double loss : losses) {
      sum += loss - p[MEAN];
      squares += (loss - p[MEAN]) * (loss - p[MEAN]);
    }
    double persistence = (p[GAIN] + p[afterLoss]) / 2 + p[BETA];
    double variance = p[OMEGA] + persistence * squares / n;
    double[] slopes = {-2 * persistence * sum / n, 1, squares / n / 2, 0, squares / n};
    slopes[afterLoss] += squares / n / 2;

    double deviance = n * Math.log(2 * Math.PI);
    double[] gradient = new double[SIZE];
    // One flat array is much quicker in this loop, which a walk-forward spends most time in.
    double[] products = new double[SIZE * SIZE];
    for (double loss : losses) {
      double shock = loss - p[MEAN];
      double precision = 1 / variance;
      double squared = shock * shock * precision;
      deviance += Math.log(variance) + squared;
      gradient[MEAN] += shock * precision;
      products[MEAN * SIZE + MEAN] += precision;
      for (int i = symmetric ? MEAN : OMEGA; i < SIZE; i++) {
        double half = slopes[i] * precision / 2;
        gradient[i] += half * (squared - 1);
        addMultiple(half * precision, slopes, products, i * SIZE);
      }
      int weight = shock > 0 ? afterLoss : GAIN;
      for (int i = 0; i < SIZE; i++) {
        slopes[i] *= p[BETA];
      }
      slopes[MEAN] -= 2 * p[weight] * shock;
      slopes[OMEGA] += 1;
      slopes[weight] += shock * shock;
      slopes[BETA] += variance;
      variance = p[OMEGA] + p[weight] * shock * shock + p[BETA] * variance;
    }
    double[][] information = new double[SIZE][];
    Arrays.setAll(information, i -> Arrays.copyOfRange(products, i * SIZE, (i + 1) * SIZE));
    return new Point(p, -deviance / 2, gradient, information);
  }

  private static void addMultiple(double factor, double[] slopes, double[] sums, int start) {
    sums[start + MEAN] += factor * slopes[MEAN];
    sums[start + OMEGA] += factor * slopes[OMEGA];
    sums[start + GAIN] += factor * slopes[GAIN];
    sums[start + LOSS] += factor * slopes[LOSS];
    sums[start + BETA] += factor * slopes[BETA];
  }
}
