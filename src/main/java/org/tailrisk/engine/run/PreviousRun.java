package org.tailrisk.engine.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.MethodVersion;
import org.tailrisk.table.ComparedOption;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RunRow;

/**
 * The latest earlier date that was published.
 *
 * @param differences the options in which it differs, so that its ranks cannot be compared
 * @param method the version of its calibrated estimator
 */
record PreviousRun(PublishedTables store, LocalDate date, List<String> differences, int method) {

  static @Nullable PreviousRun before(
      LocalDate date, Run.@Nullable Earlier earlier, RunRequest request) throws IOException {
    LocalDate before = earlier == null ? null : earlier.dates().lower(date);
    if (earlier == null || before == null) {
      return null;
    }
    RunRow run = earlier.store().run(before);
    return new PreviousRun(
        earlier.store(),
        before,
        ComparedOption.differences(run.basis(), request.basis(), ComparedOption.Comparison.RANKS),
        run.method());
  }

  boolean isComparable() {
    return differences.isEmpty();
  }

  /** What a reader of the changes since then should know, if anything. */
  @Nullable String caveat() {
    if (!isComparable()) {
      return "rank_change is empty: the run of "
          + date
          + " differs in option '"
          + differences.get(0)
          + "'.";
    }
    return method == MethodVersion.LONG_RUN
        ? null
        : "The run of "
            + date
            + " used version "
            + method
            + " of the long-run method, and this one version "
            + MethodVersion.LONG_RUN
            + ". Part of rank_change in rankings comes from the method, and not from the data.";
  }
}
