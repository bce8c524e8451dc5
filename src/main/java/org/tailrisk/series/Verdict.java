package org.tailrisk.series;

import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Reason;

/**
 * A series' status, and what keeps it from being estimated or ranked, if anything does.
 *
 * @param detail the reason as a sentence
 */
public record Verdict(Status status, @Nullable Reason reason, @Nullable String detail) {
  static final Verdict OK = new Verdict(Status.OK, null, null);

  static Verdict skipped(Reason reason, String detail) {
    return new Verdict(Status.SKIPPED, reason, detail);
  }
}
