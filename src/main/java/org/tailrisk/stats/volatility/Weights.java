package org.tailrisk.stats.volatility;

import java.io.Serializable;

/**
 * The weights of the {@link VolatilityFilter}: seven on means of squared losses, one on the market
 * and one on the calendar. None is negative.
 *
 * @param level on the mean over the whole history
 * @param last on the last loss alone
 * @param fastFalls on the fast mean that counts falls double and rises not at all
 * @param market the share of the market's relative change in variance that the series follows
 * @param season on the surprises of the same day in earlier quarters and years
 */
public record Weights(
    double level,
    double last,
    double fast,
    double medium,
    double slow,
    double fastFalls,
    double mediumFalls,
    double market,
    double season)
    implements Serializable {

  static final int COUNT = 9;
  static final int LEVEL = 0;
  static final int MARKET = 7;
  static final int SEASON = 8;

  static Weights of(double[] w) {
    return new Weights(w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8]);
  }

  /** The same weights, for a series that has no reporting days. */
  public Weights withoutSeason() {
    return new Weights(level, last, fast, medium, slow, fastFalls, mediumFalls, market, 0);
  }

  double[] toArray() {
    return new double[] {level, last, fast, medium, slow, fastFalls, mediumFalls, market, season};
  }
}
