package org.tailrisk.series;

import org.tailrisk.estimate.Labelled;

/** What became of a series. */
public enum Status implements Labelled {
  OK,
  /** Estimated, but its data stop well before the as-of date. */
  ENDED,
  SKIPPED
}
