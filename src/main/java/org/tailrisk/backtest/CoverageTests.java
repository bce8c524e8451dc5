package org.tailrisk.backtest;

import java.io.Serializable;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * The classic tests of one ticker's VaR exceedances. All of them take days to be independent.
 *
 * @param kupiec the exact p-value of Kupiec's likelihood ratio for the number of exceedances
 * @param independence the p-value of Christoffersen's test against a Markov chain
 * @param christoffersen the p-value of both together: conditional coverage
 * @param trafficLight the Basel Committee's zone, for this level and this many days
 */
public record CoverageTests(
    double kupiec, double independence, double christoffersen, String trafficLight)
    implements Serializable {

  /** Takes at least one day, in order. */
  static CoverageTests of(boolean[] exceeded, double probability) {
    int days = exceeded.length;
    int[][] transitions = new int[2][2];
    int hits = 0;
    for (int t = 0; t < days; t++) {
      hits += exceeded[t] ? 1 : 0;
      if (t > 0) {
        transitions[exceeded[t - 1] ? 1 : 0][exceeded[t] ? 1 : 0]++;
      }
    }
    BinomialDistribution law = new BinomialDistribution(null, days, probability);
    double coverage = coverageLikelihoodRatio(hits, days, probability);
    double clustering = independenceLikelihoodRatio(transitions);
    return new CoverageTests(
        exactPValue(law, coverage),
        1 - new ChiSquaredDistribution(null, 1).cumulativeProbability(clustering),
        Math.exp(-(coverage + clustering) / 2),
        zone(law, hits));
  }

  /** The chi-squared law does not hold where a handful of exceedances is expected. */
  private static double exactPValue(BinomialDistribution law, double ratio) {
    int days = law.getNumberOfTrials();
    double p = law.getProbabilityOfSuccess();
    int below = (int) (days * p);
    int above = below + 1;
    while (below >= 0 && coverageLikelihoodRatio(below, days, p) < ratio) {
      below--;
    }
    while (above <= days && coverageLikelihoodRatio(above, days, p) < ratio) {
      above++;
    }
    return Math.min(
        1, law.cumulativeProbability(below) + (1 - law.cumulativeProbability(above - 1)));
  }

  /** The Basel zone of so many exceedances in so many days, which is at least one. */
  public static String trafficLight(int hits, int days, double probability) {
    return zone(new BinomialDistribution(null, days, probability), hits);
  }

  private static String zone(BinomialDistribution law, int hits) {
    double atMost = law.cumulativeProbability(hits);
    // Over a short period even no exceedance has a cumulative probability above 95%.
    return hits == 0 || atMost < 0.95 ? "green" : atMost < 0.9999 ? "yellow" : "red";
  }

  private static double coverageLikelihoodRatio(int hits, int days, double p) {
    double assumed = hits * Math.log(p) + (days - hits) * Math.log1p(-p);
    return Math.max(0, 2 * (bestLogLikelihood(hits, days - hits) - assumed));
  }

  private static double independenceLikelihoodRatio(int[][] n) {
    double markov = bestLogLikelihood(n[0][1], n[0][0]) + bestLogLikelihood(n[1][1], n[1][0]);
    return Math.max(0, 2 * (markov - bestLogLikelihood(n[0][1] + n[1][1], n[0][0] + n[1][0])));
  }

  private static double bestLogLikelihood(int hits, int misses) {
    double days = hits + misses;
    return (hits == 0 ? 0 : hits * Math.log(hits / days))
        + (misses == 0 ? 0 : misses * Math.log(misses / days));
  }
}
