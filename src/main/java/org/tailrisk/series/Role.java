package org.tailrisk.series;

import org.tailrisk.estimate.Labelled;

/** The part that a series plays in a run. */
public enum Role implements Labelled {
  /** A series of the input that takes part in the rankings. */
  STOCK,
  /** The benchmark of some ticker, even if it is a portfolio too. */
  MARKET,
  /** A series that was built from the user's weights. */
  PORTFOLIO,
  /** The implied volatility of the market. */
  VOLATILITY_INDEX
}
