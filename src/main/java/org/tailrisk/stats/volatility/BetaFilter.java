package org.tailrisk.stats.volatility;

import static org.tailrisk.stats.volatility.Standardiser.clip;

/**
 * A firm's beta for the next period: the mean of a fast regression on its market, a slow one on
 * smoothed losses, and the slow correlation times the present ratio of their volatilities. What the
 * firm takes from the market a period late, or early, is added. Not thread-safe.
 */
public final class BetaFilter {

  /** The standardised loss from which a period is a bad one. */
  private static final double BAD_PERIOD = 1.5;

  private final Tuning.Beta tuning;
  private final Regression fast;
  private final Regression slow;
  private final Regression standardised;
  private final LeadAndLag leadAndLag = new LeadAndLag();
  private final Standardiser firmScale;
  private final Standardiser marketScale;
  private double smoothFirm;
  private double smoothMarket;
  private double firmInBadPeriods;
  private int badPeriods;
  private double firmInOwnBadPeriods;
  private int ownBadPeriods;

  /** Starts from a positive guess at each variance. */
  public BetaFilter(Tuning.Beta tuning, double firmVariance, double marketVariance) {
    this.tuning = tuning;
    fast = new Regression(tuning.fastRate());
    slow = new Regression(tuning.slowRate());
    standardised = new Regression(tuning.correlationRate());
    firmScale = new Standardiser(tuning.varianceRate(), firmVariance);
    marketScale = new Standardiser(tuning.varianceRate(), marketVariance);
  }

  /** What {@link #isAsynchronous} would say after the pairs from an index on, at half the cost. */
  public static boolean areAsynchronous(
      Tuning.Beta tuning, double[] firm, double[] market, int first) {
    Standardiser firmScale =
        new Standardiser(tuning.varianceRate(), Moves.firstVariance(firm, first, firm.length));
    Standardiser marketScale =
        new Standardiser(tuning.varianceRate(), Moves.firstVariance(market, first, market.length));
    LeadAndLag leadAndLag = new LeadAndLag();
    for (int t = first; t < firm.length; t++) {
      leadAndLag.add(firmScale.add(firm[t]), marketScale.add(market[t]));
    }
    return leadAndLag.correlation() != 0;
  }

  /** Takes in the two losses over the same period. */
  public void add(double firm, double market) {
    double firmDeviation = Math.sqrt(firmScale.variance());
    double rawShock = market / Math.sqrt(marketScale.variance());
    double firmShock = firmScale.add(firm);
    double marketShock = marketScale.add(market);
    // Without a branch: the sign of a loss is a coin toss for the branch predictor.
    double weight = 1 + (tuning.downWeight() - 1) * (0.5 + Math.copySign(0.5, market));
    // The further out a market's loss, the likelier it is a false print that would drown the rest.
    double trust = rawShock == marketShock ? 1 : square(marketShock / rawShock);
    double implied = clip(standardised.slope(), 1) * rawShock * firmDeviation;
    double bounded = implied + clip(firm - implied, tuning.greatestDeparture() * firmDeviation);
    fast.add(trust * bounded, trust * market, weight);
    smoothFirm += tuning.smoothingRate() * (trust * bounded - smoothFirm);
    smoothMarket += tuning.smoothingRate() * (trust * market - smoothMarket);
    slow.add(smoothFirm, smoothMarket, 1);
    standardised.add(firmShock, marketShock, weight);
    leadAndLag.add(firmShock, marketShock);
    if (marketShock > BAD_PERIOD) {
      firmInBadPeriods += firmShock;
      badPeriods++;
    }
    if (firmShock > BAD_PERIOD) {
      firmInOwnBadPeriods += firmShock;
      ownBadPeriods++;
    }
  }

  public double beta() {
    double[] betas = betas();
    return (betas[0] + betas[1] + betas[2]) / 3;
  }

  /** Counts the noise of the three betas, and how far they differ. */
  public double standardError() {
    double mean = beta();
    double spread = 0;
    for (double beta : betas()) {
      spread += square(beta - mean);
    }
    // Smoothed losses overlap, and so hold fewer independent ones.
    double overlap = Math.sqrt(1 / tuning.smoothingRate());
    double noise =
        (fast.standardError()
                + overlap * slow.standardError()
                + standardised.standardError() * volatilityRatio())
            / 3;
    double late = isAsynchronous() ? leadAndLag.standardError() * volatilityRatio() : 0;
    return Math.sqrt(square(noise) + spread / 3 + square(late));
  }

  /** The correlation of the standardised losses, with that a period apart. */
  public double correlation() {
    return standardised.correlation() + leadAndLag.correlation();
  }

  /** The firm's mean standardised loss in the market's bad periods, over that in its own. */
  public double tailShare() {
    return badPeriods > 0 && ownBadPeriods > 0
        ? firmInBadPeriods / badPeriods / (firmInOwnBadPeriods / ownBadPeriods)
            + leadAndLag.correlation()
        : correlation();
  }

  /** Whether beta includes a part from the period before or after. */
  public boolean isAsynchronous() {
    return leadAndLag.correlation() != 0;
  }

  /** Smoothing has given the slow regression most of the late part already. */
  private double[] betas() {
    double late = leadAndLag.correlation() * volatilityRatio();
    return new double[] {
      fast.slope() + late,
      slow.slope() + tuning.smoothingRate() * late,
      correlation() * volatilityRatio()
    };
  }

  private double volatilityRatio() {
    return Math.sqrt(firmScale.variance() / marketScale.variance());
  }

  private static double square(double value) {
    return value * value;
  }

  /** An exponentially weighted regression through the origin. */
  private static final class Regression {
    private final double decay;
    private double cross;
    private double firmSquares;
    private double marketSquares;
    private double weights;
    private double squaredWeights;

    Regression(double rate) {
      decay = 1 - rate;
    }

    void add(double firm, double market, double weight) {
      cross = decay * cross + weight * firm * market;
      firmSquares = decay * firmSquares + weight * firm * firm;
      marketSquares = decay * marketSquares + weight * market * market;
      weights = decay * weights + weight;
      squaredWeights = decay * decay * squaredWeights + weight * weight;
    }

    double slope() {
      return marketSquares > 0 ? cross / marketSquares : 0;
    }

    double correlation() {
      return cross / Math.sqrt(firmSquares) / Math.sqrt(marketSquares);
    }

    double deviationRatio() {
      return Math.sqrt(firmSquares / marketSquares);
    }

    double standardError() {
      double unexplained = Math.max(0, 1 - square(correlation()));
      return deviationRatio() * Math.sqrt(unexplained * squaredWeights) / weights;
    }
  }
}
