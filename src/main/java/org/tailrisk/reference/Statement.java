package org.tailrisk.reference;

import java.io.Serializable;
import java.util.List;

/**
 * A portfolio's whole list of positions at the close of one day. Either all are weights, or none
 * is. What weights leave of 1 is cash, and no positions at all are a portfolio wholly in cash.
 *
 * @param day an epoch day, or {@link #UNDATED}
 */
public record Statement(int day, List<Position> positions) implements Serializable {
  /** The day of positions that hold on every date. */
  public static final int UNDATED = Integer.MIN_VALUE;

  /** Weights are restored every day, while market values and quantities drift with prices. */
  public boolean isInWeights() {
    return positions.stream().allMatch(position -> position.unit() == Position.Unit.WEIGHT);
  }
}
