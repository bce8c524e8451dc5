package org.tailrisk.stats.volatility;

/**
 * A firm's beta for the next period: the mean of a fast regression on its market, a slow one on
 * smoothed losses, and the slow correlation times the present ratio of their volatilities. What the
 * firm takes from the market a period late, or early, is added. Not thread-safe.
 */
public final class BetaFilter {

  /** The standard deviations at which a standardised loss is cut off. */
  private static final double GREATEST_SHOCK = 4;

  /** The standardised loss from which a period is a bad one. */
  private static final double BAD_PERIOD = 1.5;

  private final Tuning.Beta tuning;
  private final Regression fast;
  private final Regression slow;
  private final Regression standardised;
  private final LeadAndLag leadAndLag = new LeadAndLag();
  private double smoothFirm;
  private double smoothMarket;
  private double firmVariance;
  private double marketVariance;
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
    this.firmVariance = firmVariance;
    this.marketVariance = marketVariance;
  }

  /** Takes in the two losses over the same period. */
  public void add(double firm, double market) {
    double firmDeviation = Math.sqrt(firmVariance);
    double firmShock = clip(firm / firmDeviation, GREATEST_SHOCK);
    double rawShock = market / Math.sqrt(marketVariance);
    double marketShock = clip(rawShock, GREATEST_SHOCK);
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
    firmVariance *= 1 + tuning.varianceRate() * (firmShock * firmShock - 1);
    marketVariance *= 1 + tuning.varianceRate() * (marketShock * marketShock - 1);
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
    return Math.sqrt(firmVariance / marketVariance);
  }

  private static double clip(double value, double limit) {
    return value > limit ? limit : value < -limit ? -limit : value;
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
