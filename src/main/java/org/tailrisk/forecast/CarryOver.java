package org.tailrisk.forecast;

/**
 * How much of a loss is repeated in the periods after it.
 *
 * @param slope the share that is repeated in the next period, by least squares
 * @param standardError that of the slope
 * @param secondSlope the share that is repeated in the period after that
 */
record CarryOver(double slope, double standardError, double secondSlope) {
  private static final double LEAST_CLEAR = 0.15;
  private static final double CLEAR_STANDARD_ERRORS = 4;

  /** The slope, or zero unless it is both large and clearly more than noise. */
  double clearSlope() {
    boolean clear = Math.abs(slope) > Math.max(LEAST_CLEAR, CLEAR_STANDARD_ERRORS * standardError);
    return clear ? Math.max(-1, Math.min(1, slope)) : 0;
  }

  /**
   * Where part of the last loss is due again, the truth is that part plus the risk of what is new.
   * The forecast does not separate the two, so its limits allow for any such split.
   */
  Interval allowedFor(Interval risk, double lastLoss, int horizon) {
    if (clearSlope() == 0) {
      return risk;
    }
    double due = dueOver(horizon) * lastLoss;
    double leastNew = (1 - Math.abs(clearSlope())) * risk.lower();
    return risk.widenedToInclude(due + leastNew).widenedToInclude(due + risk.upper());
  }

  private double dueOver(int horizon) {
    double due = 0;
    double share = clearSlope();
    for (int lag = 1; lag <= horizon; lag++) {
      due += share;
      share *= decay();
    }
    return due;
  }

  /**
   * The standard deviation of a sum of losses over that of independent ones. Losses that seem to be
   * undone lower only the lower limit: a bounce between bid and ask says nothing of a crash.
   *
   * @param evidence the squared t statistic at which the slope counts half
   */
  Interval spread(int horizon, double evidence, double z) {
    if (!Double.isFinite(slope + standardError)) {
      return Interval.exactly(1);
    }
    double credible = slope > 0 ? slope / (1 + evidence * Math.pow(standardError / slope, 2)) : 0;
    return Interval.exactly(spread(horizon, credible))
        .widenedToInclude(spread(horizon, slope - z * standardError))
        .widenedToInclude(spread(horizon, slope + z * standardError));
  }

  private double spread(int horizon, double firstCorrelation) {
    double ratio = 1;
    double correlation = Math.min(1, firstCorrelation);
    for (int lag = 1; lag < horizon; lag++) {
      ratio += 2 * correlation * (horizon - lag) / horizon;
      correlation *= decay();
    }
    return Math.sqrt(Math.max(ratio, 1.0 / horizon));
  }

  /** What each further lag keeps of the one before. Markets that close hours apart keep nothing. */
  private double decay() {
    return clearSlope() > 0 && secondSlope > 0 ? Math.min(1, secondSlope / slope) : 0;
  }
}
