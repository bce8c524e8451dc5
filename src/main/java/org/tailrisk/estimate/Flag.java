package org.tailrisk.estimate;

import java.util.Set;
import java.util.stream.Collectors;

/** A caution that comes with numbers that are given all the same. */
public enum Flag implements Labelled {
  SUSPECTED_SPLIT,
  SPIKE,
  STALE_PRICES,
  NON_POSITIVE_PRICE,
  TOTAL_LOSS,
  CONFLICTING_DUPLICATES,
  UNREADABLE_ROWS,
  GAPS,
  UNUSUAL_SCALE,
  OTHER_FREQUENCY,
  MARKET_ENDED,
  INFINITE_MEAN,
  INFINITE_VARIANCE,
  LONG_MEMORY,
  FEW_BLOCKS,
  ZERO_DEPENDENCE_FACTOR,
  THRESHOLD_TIES,
  NO_TAIL_DEPENDENCE,
  MES_ABOVE_ES,
  BEYOND_TOTAL_LOSS;

  /** The labels in a fixed order, separated by commas; empty for none. */
  public static String join(Set<Flag> flags) {
    return flags.isEmpty()
        ? ""
        : flags.stream().sorted().map(Flag::label).collect(Collectors.joining(","));
  }
}
