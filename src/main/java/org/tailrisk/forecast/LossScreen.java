package org.tailrisk.forecast;

import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Reason;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.Moves;

/** Checks the known losses of a series for what rules out a forecast. */
final class LossScreen {
  /** Whatever the settings allow, fewer losses than this have no tail. */
  private static final int FEWEST_LOSSES = 20;

  private int known;
  private int lastTooLarge = -1;
  private int lastChange = -1;

  /** Why the losses give no forecast, if so. They must continue those of the call before. */
  @Nullable Reason objection(DatedLosses losses, ForecastSettings settings) {
    int count = losses.size();
    for (; known < count; known++) {
      double size = Math.abs(losses.loss(known));
      if (!(size < Moves.GREATEST)) {
        lastTooLarge = known;
      }
      // Rounding alone separates the losses of a price that changes at a fixed rate.
      if (known > 0 && Math.abs(losses.loss(known) - losses.loss(known - 1)) > 1e-9 * size) {
        lastChange = known;
      }
    }
    int first = Math.max(0, count - settings.window());
    if (count - first < Math.max(FEWEST_LOSSES, settings.minObservations())) {
      return Reason.TOO_SHORT;
    }
    return lastTooLarge >= first ? Reason.OVERFLOW : lastChange <= first ? Reason.CONSTANT : null;
  }
}
