package org.tailrisk.engine.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.input.InputRequest;
import org.tailrisk.ranking.Standing;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Status;
import org.tailrisk.series.ValueKind;
import org.tailrisk.support.InputException;

/** Decides whether a date's results may be given out at all. */
final class DateChecks {
  /** Series whose ends lie within so many days ended together. */
  private static final int TOGETHER_DAYS = 90;

  private DateChecks() {}

  /** Throws where the input as a whole is not what the options say. */
  static void checkInput(DateOverview overview, InputRequest input) {
    List<TickerSummary> odd = overview.matching(ticker -> ticker.looksLike() != null);
    boolean oddMarket = odd.stream().anyMatch(ticker -> ticker.ticker().equals(input.market()));
    int plausible = overview.count(Status.OK) + overview.count(Status.ENDED);
    if (oddMarket || (!odd.isEmpty() && odd.size() >= plausible)) {
      ValueKind kind = Objects.requireNonNull(odd.get(0).looksLike());
      throw new InputException(
          "The values of "
              + TickerLists.names(odd)
              + " look like "
              + kind
              + ", not "
              + input.rules().values()
              + ". Give option 'values="
              + kind
              + "'"
              + (kind == ValueKind.RETURNS ? " (or log-returns, or losses)" : "")
              + (kind == ValueKind.PERCENT_RETURNS ? " (or percent-log-returns)" : "")
              + (plausible > odd.size() ? "; all the input must be of one kind." : "."));
    }
    input.checkRejects(overview.rejects(), overview.values());
  }

  /** Why this date has no results, though other dates may; null where it has. */
  static @Nullable String objection(DateOverview overview, RunRequest request) {
    if (overview.count(Status.SKIPPED) == overview.byTicker().size()) {
      List<String> reasons =
          TickerLists.byReason(overview.matching(ticker -> true), request.input().rules());
      return "No series could be estimated: " + String.join("; ", reasons) + ".";
    }
    if (isOneFailedFirm(overview)) {
      return null;
    }
    String together = endedTogether(overview, request.maxEndedShare());
    return together != null ? together : noneLeftToRank(overview, request.maxEndedShare());
  }

  /** A firm that has lost everything has ended, though its feed is not late. */
  private static boolean isOneFailedFirm(DateOverview overview) {
    List<TickerSummary> ended = overview.matching(ticker -> ticker.status() == Status.ENDED);
    if (overview.byTicker().size() > 1 || ended.isEmpty()) {
      return false;
    }
    TickerSummary firm = ended.get(0);
    long pause = overview.date().toEpochDay() - firm.extent().lastRegularDay();
    return firm.extent().rowsAfterDelisting() > 0 || !LossRules.isLongPause(pause, firm.spacing());
  }

  /** Downloads from different days end one by one, until only the newest is left. */
  private static @Nullable String noneLeftToRank(DateOverview overview, double maxShare) {
    List<TickerSummary> ended = overview.matching(ticker -> ticker.status() == Status.ENDED);
    if (ended.size() <= maxShare * overview.byTicker().size()
        || !overview.results(Standing.class).isEmpty()) {
      return null;
    }
    int firstEnd =
        ended.stream().mapToInt(ticker -> ticker.extent().lastRegularDay()).min().orElseThrow();
    return "Most of the universe seems to have ended, and nothing is left to rank on "
        + overview.date()
        + ": "
        + TickerLists.ends(ended)
        + ". Bring the data up to date, or give option 'as-of="
        + LocalDate.ofEpochDay(firstEnd)
        + "'.";
  }

  /**
   * A late feed or a mistyped date ends most series at once. Delistings are spread over the years,
   * and may outnumber the living without any fault.
   */
  private static @Nullable String endedTogether(DateOverview overview, double maxShare) {
    long today = overview.date().toEpochDay();
    List<TickerSummary> withValues = overview.matching(ticker -> ticker.extent().values() > 0);
    int[] ends =
        withValues.stream()
            .filter(
                ticker ->
                    LossRules.isLongPause(
                        today - ticker.extent().lastRegularDay(), ticker.spacing()))
            .mapToInt(ticker -> ticker.extent().lastRegularDay())
            .sorted()
            .toArray();
    int most = 0;
    int lastEnd = 0;
    for (int first = 0, last = 0; last < ends.length; last++) {
      while (ends[last] - ends[first] > TOGETHER_DAYS) {
        first++;
      }
      if (last - first + 1 >= most) {
        most = last - first + 1;
        lastEnd = ends[last];
      }
    }
    int alive = withValues.size() - ends.length;
    if (most <= maxShare * (most + alive)) {
      return null;
    }
    return "Most of the universe seems to have ended: the data of "
        + most
        + " series stop by "
        + LocalDate.ofEpochDay(lastEnd)
        + ", and only "
        + alive
        + " go on to "
        + overview.date()
        + ". Look for a late feed, or a mistyped date."
        + " Give option 'as-of="
        + LocalDate.ofEpochDay(lastEnd)
        + "' to use nothing later, or option 'max-ended-share=1' if they really ended.";
  }

  static void checkPlottedTickers(DateOverview overview, RunRequest.Plots plots) {
    Set<String> unknown = new TreeSet<>(plots.tickers());
    unknown.removeAll(overview.byTicker().keySet());
    if (!unknown.isEmpty()) {
      throw new InputException(
          "Option 'detail' names "
              + InputException.quote(String.join(", ", unknown))
              + ", which is not in the input.");
    }
  }
}
