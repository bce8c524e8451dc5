package org.tailrisk.store;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tailrisk.engine.Progress;
import org.tailrisk.engine.run.DateOverview;
import org.tailrisk.engine.run.Run;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.LimitRow;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RunRow;

/** Takes each date of a run from the engine to a store. */
public final class RunPublisher {
  private RunPublisher() {}

  /**
   * What was published: all the dates, those with a breach of a limit, and the last one's tables.
   */
  public record Outcome(List<LocalDate> dates, List<LocalDate> breachedDates, DatedTables last) {}

  /**
   * Publishes date by date, so that those before a failure stand. The executors prepare the next
   * batch of dates meanwhile.
   *
   * @param history where the earlier dates are read, those of this run too
   */
  public static Outcome publish(
      Run run, String runId, PublishedTables history, Store store, Progress progress)
      throws IOException {
    Run.Earlier earlier = new Run.Earlier(history, history.dates(RunRow.TABLE));
    List<LocalDate> written = new ArrayList<>();
    List<LocalDate> breached = new ArrayList<>();
    DatedTables last = null;

    List<DateOverview> batch = nextBatch(run, store);
    while (batch != null) {
      boolean more = run.hasMoreDates();
      try (Ahead<List<DateOverview>> next =
          more ? Ahead.start(() -> nextBatch(run, store)) : null) {
        for (DateOverview overview : batch) {
          last = run.tables(overview, runId, earlier);
          store.publish(last);
          earlier.dates().add(last.date());
          written.add(last.date());
          if (last.rows(LimitRow.TABLE).stream().anyMatch(LimitRow::breached)) {
            breached.add(last.date());
          }
        }
        if (more && last != null) {
          progress.info("Published up to " + last.date());
        }
        batch = next == null ? null : next.result();
      }
    }
    return new Outcome(List.copyOf(written), List.copyOf(breached), Objects.requireNonNull(last));
  }

  private static List<DateOverview> nextBatch(Run run, Store store) throws IOException {
    List<DateOverview> batch = run.nextDates();
    store.prepare(run.tickerRows(), batch.stream().map(DateOverview::date).toList());
    return batch;
  }
}
