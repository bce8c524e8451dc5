package org.tailrisk.stats.tail;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.dependence.Clustering;
import org.tailrisk.stats.tail.Calibration.Constant;

/**
 * One fitted tail, from which the calibrated VaR, ES and expectile are all read, so that they agree
 * with each other. docs/methods/calibrated.md derives it.
 *
 * <p>A point in the tail is named by its span L = ln(K/(n·p′)), where K is the depth of the fit and
 * p′ the tail probability. The slope of the log quantile there is γ + B·e^(−ρL): the far index γ,
 * plus a bend B that dies away at the rate ρ.
 */
public final class CalibratedTail {
  /** Fewer losses than this say nothing of a tail. */
  public static final int LEAST_DEPTH = 10;

  /** A far index much above Hill's comes from an outlier, and could put ES below VaR. */
  private static final double LARGEST_INDEX_OVER_HILL = 1.25;

  private final TailEvidence evidence;
  private final Sample sample;
  private final int depth;
  private final double decay;
  private final double skew;
  private final double dataWeight;
  private final double swingDiscount;
  private final double gamma;
  private final double bend;
  private final double thresholdVariance;
  private final double indexVariance;

  /** Needs {@code LEAST_DEPTH <= depth < positives()}. */
  public CalibratedTail(TailEvidence evidence, int depth, Calibration constants) {
    this.evidence = evidence;
    this.depth = depth;
    sample = evidence.sample();
    decay = constants.get(Constant.DECAY);
    skew = constants.get(Constant.SKEW);

    double hill = sample.hill(depth);
    double swings = Math.min(evidence.swings(), constants.get(Constant.SWING_LIMIT));
    swingDiscount = 1 / (1 + constants.get(Constant.SWING_WEIGHT) * swings);
    double bodyBend = constants.get(Constant.BODY_WEIGHT) * evidence.bodyBend(depth);
    double farIndex = swingDiscount * (evidence.topWeightedHill(depth) - bodyBend);
    farIndex = Math.max(0, Math.min(farIndex, LARGEST_INDEX_OVER_HILL * hill));

    Clustering clustering = evidence.clustering();
    double dependence = Math.max(clustering.factor(depth), clustering.slowFactor(depth));
    double independentLosses =
        depth / Math.pow(dependence, constants.get(Constant.DEPENDENCE_POWER));
    dataWeight = independentLosses / (independentLosses + constants.get(Constant.PRIOR_WEIGHT));
    double fromPrior = (1 - dataWeight) * constants.get(Constant.PRIOR_INDEX);
    double nearIndex = dataWeight * hill + fromPrior;
    gamma = dataWeight * farIndex + fromPrior;
    // With this bend the mean log excess over the threshold is the near index, as in the data.
    bend = (1 + decay) * (nearIndex - gamma);

    thresholdVariance = square(gamma + bend) * dependence / depth;
    indexVariance =
        square(dataWeight * nearIndex) / independentLosses
            + square(constants.get(Constant.INDEX_ERROR));
  }

  public int depth() {
    return depth;
  }

  /** ES, the expectile and MES need γ below 1. */
  public boolean hasMean() {
    return gamma < 1;
  }

  /** The span of the quantile with this tail probability. Only a positive one is of use. */
  public double quantileSpan(double probability) {
    return Math.log(depth / (sample.size() * probability));
  }

  /** The tail probability of the quantile at this span. */
  public double probability(double span) {
    return Math.exp(-span) * depth / sample.size();
  }

  /**
   * The span at which the quantile equals the expectile with this tail probability p′: the root of
   * (1 − 2p′)·E(Y − ξ)₊ = p′·(ξ − E Y). It is 0 where the expectile is not beyond the threshold.
   */
  public double expectileSpan(double probability) {
    double ownSpan = quantileSpan(probability);
    double mean = sample.total() / sample.size();
    UnivariateFunction balance =
        span ->
            (1 - 2 * probability) * (shortfallRatio(span) - 1)
                - Math.exp(span - ownSpan) * (1 - mean * Math.exp(-logQuantile(span)));
    if (!(balance.value(0) > 0)) {
      return 0;
    }
    double low = 0;
    double high = Math.max(ownSpan, 1);
    while (balance.value(high) > 0) {
      low = high;
      high *= 2;
    }
    return new BrentSolver(1e-11).solve(500, balance, low, high);
  }

  public LogEstimate quantile(double span) {
    return estimate(logQuantile(span), span);
  }

  public LogEstimate shortfall(double span) {
    return estimate(logShortfall(span), span + meanLeverage());
  }

  /** The expectile at its {@link #expectileSpan}, which itself moves with γ. */
  public LogEstimate expectile(double span) {
    return estimate(logQuantile(span), span + meanLeverage());
  }

  /** The mean loss beyond the expectile at its {@link #expectileSpan}. */
  public LogEstimate shortfallBeyondExpectile(double span) {
    return estimate(logShortfall(span), span + 2 * meanLeverage());
  }

  /** Each day's share in the sampling error of the log quantile: centred, in time order. */
  public double[] quantileInfluence(double span) {
    return inTimeOrder(sample, influenceByRank(span));
  }

  /** The same for the log of ES. */
  public double[] shortfallInfluence(double span) {
    return inTimeOrder(sample, shortfallInfluenceByRank(span));
  }

  /** ES moves like the quantile that lies 1/(1 − γ) further out. */
  double[] shortfallInfluenceByRank(double span) {
    return influenceByRank(span + meanLeverage());
  }

  /** Spreads values that belong to the worst days over all days, and centres them. */
  static double[] inTimeOrder(Sample sample, double[] byRank) {
    double sum = 0;
    for (double value : byRank) {
      sum += value;
    }
    double[] byTime = new double[sample.size()];
    Arrays.fill(byTime, -sum / byTime.length);
    for (int rank = 0; rank < byRank.length; rank++) {
      byTime[sample.time(rank)] += byRank[rank];
    }
    return byTime;
  }

  /**
   * Each worst day acts through the threshold, the near index and the far index. The corrections to
   * the far index are held fixed.
   */
  private double[] influenceByRank(double span) {
    double ofNearIndex = (1 + decay) * bentSpan(span);
    double ofHill = dataWeight * ofNearIndex;
    double ofTopWeighted = dataWeight * swingDiscount * (span - ofNearIndex);
    double slopeAtThreshold = gamma + bend;
    double[] influence = evidence.topWeightedHillInfluence(depth);
    for (int rank = 0; rank < depth; rank++) {
      // One more day beyond the threshold raises it, and so shortens every other excess.
      double onHill = sample.logLargest(rank) - sample.logLargest(depth) - slopeAtThreshold;
      influence[rank] =
          (slopeAtThreshold + ofHill * onHill + ofTopWeighted * influence[rank]) / depth;
    }
    return influence;
  }

  /** {@code leverage} is the derivative of the log estimate in the tail's slope. */
  private LogEstimate estimate(double log, double leverage) {
    double variance = thresholdVariance + square(leverage) * indexVariance;
    return LogEstimate.skewed(log, Math.sqrt(variance), skew);
  }

  private double logQuantile(double span) {
    return sample.logLargest(depth) + gamma * span + bend * bentSpan(span);
  }

  /** The integral of e^(−ρL) over the span. */
  private double bentSpan(double span) {
    return (1 - Math.exp(-decay * span)) / decay;
  }

  private double logShortfall(double span) {
    return logQuantile(span) + Math.log(shortfallRatio(span));
  }

  /** ES over VaR, to first order in the bend that remains at this span. */
  private double shortfallRatio(double span) {
    return (1 + bend * Math.exp(-decay * span) / (1 - gamma + decay)) / (1 - gamma);
  }

  private double meanLeverage() {
    return 1 / (1 - gamma);
  }

  private static double square(double value) {
    return value * value;
  }
}
