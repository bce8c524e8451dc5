package org.tailrisk.backtest.walkforward;

import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What a score is of.
 *
 * @param level the index of the level in the settings
 * @param year null for the whole period
 */
public record ScoreKey(
    Contender model, ScoredMeasure measure, int level, @Nullable Integer year, int horizon)
    implements Serializable, Comparable<ScoreKey> {

  private static final Comparator<ScoreKey> ORDER =
      Comparator.comparingInt(ScoreKey::horizon)
          .thenComparingInt(key -> key.year == null ? Integer.MIN_VALUE : key.year)
          .thenComparing(ScoreKey::measure)
          .thenComparingInt(ScoreKey::level)
          .thenComparing(ScoreKey::model);

  @Override
  public int compareTo(ScoreKey other) {
    return ORDER.compare(this, other);
  }
}
