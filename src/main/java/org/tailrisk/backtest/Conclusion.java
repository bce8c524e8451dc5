package org.tailrisk.backtest;

import org.tailrisk.estimate.Labelled;

/** What a backtest shows, at the 5% level. */
public enum Conclusion implements Labelled {
  UNDERSTATES_RISK,
  OVERSTATES_RISK,
  /** More exceedances than independent days would give, but in too few episodes to be sure. */
  CLUSTERED_EXCESS,
  /** Fewer than independent days would give, though a long calm could explain it. */
  FEWER_THAN_EXPECTED,
  NOT_REJECTED,
  TOO_FEW_EXCEEDANCES,
  TOO_FEW_CRASH_DAYS,
  /** For MES, which has no test: compare the predicted with the realised loss. */
  COMPARISON_ONLY
}
