package org.tailrisk.series;

import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;

/** Why a row of the input was not used. */
public enum RejectReason implements Labelled {
  UNREADABLE_DATE(Flag.UNREADABLE_ROWS),
  UNREADABLE_VALUE(Flag.UNREADABLE_ROWS),
  UNREADABLE_TICKER(null),
  WRONG_COLUMN_COUNT(Flag.UNREADABLE_ROWS),
  NON_POSITIVE_PRICE(Flag.NON_POSITIVE_PRICE),
  TOTAL_LOSS(Flag.TOTAL_LOSS),
  CONFLICTING_DUPLICATE(Flag.CONFLICTING_DUPLICATES),
  UNREADABLE_FILE(null),
  NOT_DATA(null),
  OTHER_TABLE(null);

  private final @Nullable Flag flag;

  RejectReason(@Nullable Flag flag) {
    this.flag = flag;
  }

  /** The flag that the row's series earns, if any. */
  @Nullable Flag flag() {
    return flag;
  }
}
