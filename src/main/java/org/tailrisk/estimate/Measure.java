package org.tailrisk.estimate;

/** What is estimated. */
public enum Measure implements Labelled {
  TAIL_INDEX,
  INTERMEDIATE_EXPECTILE,
  MATCHED_LEVEL,
  EXPECTILE,
  VAR,
  ES,
  XMES,
  QMES
}
