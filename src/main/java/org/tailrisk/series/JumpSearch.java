package org.tailrisk.series;

import java.util.BitSet;
import java.util.OptionalInt;
import org.tailrisk.stats.volatility.Moves;
import org.tailrisk.stats.volatility.RangeFilter;
import org.tailrisk.stats.volatility.Tuning;
import org.tailrisk.stats.volatility.VolatilityFilter;

/**
 * Finds the jumps that are no splits: those that a typical stock's volatility filter forgets, the
 * moves that undo them, and those that the day's range bears out.
 */
final class JumpSearch {
  private final Tuning tuning;
  private final double firstVariance;
  private final VolatilityFilter filter;
  private final BitSet explained = new BitSet();
  private Losses seen;
  private int lastJump;
  private int lastSpike = -1;

  JumpSearch(Losses losses, Moves moves, Tuning tuning) {
    this.tuning = tuning;
    firstVariance = Moves.firstVariance(losses.values(), 0, losses.size());
    filter =
        new VolatilityFilter(tuning, tuning.variance().typical(), firstVariance, moves)
            .trusting(losses.genuineDays()::contains);
    seen = losses;
    search(0);
  }

  /**
   * Takes in only the new ones of some losses, if a fresh search would come this way too.
   *
   * @return whether it did
   */
  boolean extendTo(Losses losses, Tuning wanted) {
    int known = seen.size();
    boolean continues =
        wanted.equals(tuning)
            && losses.startsWith(seen)
            && Moves.firstVariance(losses.values(), 0, losses.size()) == firstVariance;
    if (continues) {
      seen = losses;
      search(known);
    }
    return continues;
  }

  int size() {
    return seen.size();
  }

  boolean explains(int t) {
    return explained.get(t);
  }

  /** The day of the latest jump that was undone. */
  OptionalInt lastSpikeDay() {
    return lastSpike < 0 ? OptionalInt.empty() : OptionalInt.of(seen.days()[lastSpike]);
  }

  private void search(int from) {
    DatedLosses losses = seen.dated();
    for (int t = from; t < losses.size(); t++) {
      double variance = filter.variance(1);
      double loss = losses.loss(t);
      double range = losses.dayRange(t);
      if (RangeFilter.bearsOut(range, loss, variance)) {
        explained.set(t);
      }
      VolatilityFilter.Outcome outcome = filter.add(losses.day(t), loss, range, variance);
      if (outcome == VolatilityFilter.Outcome.JUMP) {
        lastJump = t;
      } else if (outcome == VolatilityFilter.Outcome.REVERSAL) {
        explained.set(lastJump);
        explained.set(t);
        lastSpike = lastJump;
      }
    }
  }
}
