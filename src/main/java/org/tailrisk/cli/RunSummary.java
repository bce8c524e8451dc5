package org.tailrisk.cli;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.job.Census;
import org.tailrisk.job.RunJob;
import org.tailrisk.job.RunRequest;
import org.tailrisk.ranking.Ranked;
import org.tailrisk.series.Status;

/** What a run prints: its counts, the top of the ranking, and where the tables are. */
final class RunSummary {
  private static final int TOP = 10;

  private RunSummary() {}

  static List<String> lines(RunRequest request, RunJob.Outcome outcome) {
    List<String> lines = new ArrayList<>();
    List<LocalDate> dates = outcome.dates();
    LocalDate last = outcome.lastDate();
    Census census = outcome.census();
    if (request.label() != null) {
      lines.add(request.label());
    }
    if (dates.size() > 1) {
      lines.add("Published " + dates.size() + " dates from " + dates.get(0) + " to " + last + ".");
    }
    lines.add(
        format(
            "As of %s: %d series (%d ok, %d ended, %d skipped), %d ranked, %d flagged, %d rows rejected.",
            last,
            census.seen(),
            census.count(Status.OK),
            census.count(Status.ENDED),
            census.count(Status.SKIPPED),
            outcome.ranking().size(),
            census.flagged(),
            census.rejects().rows()));
    if (!outcome.ranking().isEmpty()) {
      lines.add("");
      lines.addAll(top(request, outcome.ranking()));
      lines.add("");
    }
    lines.add("Tables: " + outcome.folder());
    return lines;
  }

  private static List<String> top(RunRequest request, List<Ranked> ranking) {
    List<Ranked> top = ranking.subList(0, Math.min(TOP, ranking.size()));
    boolean byShortfall = top.get(0).standing().byShortfall();
    String confidence =
        BigDecimal.valueOf(request.settings().confidence()).movePointRight(2).toPlainString() + "%";
    int width =
        Math.max(6, top.stream().mapToInt(row -> row.standing().ticker().length()).max().orElse(0));
    String layout = "%4s  %-" + width + "s  %7s  %-17s  %-11s  %s";
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "Riskiest by %s at level %s (%s losses, %s intervals):",
            byShortfall ? "loss in a market crash (MES)" : "value at risk",
            request.settings().alpha(),
            request.input().rules().logarithmic() ? "log" : "simple",
            confidence));
    lines.add(
        format(
            layout, "rank", "ticker", byShortfall ? "MES" : "VaR", "interval", "ranks", "flags"));
    for (Ranked row : top) {
      Estimate score = row.standing().score();
      String interval =
          Double.isNaN(score.lower())
              ? "none"
              : percent(score.lower()) + " to " + percent(score.upper());
      lines.add(
          format(
                  layout,
                  row.rank(),
                  row.standing().ticker(),
                  percent(score.value()),
                  interval,
                  row.lower() + " to " + row.upper(),
                  row.standing().flags())
              .stripTrailing());
    }
    return lines;
  }

  private static String percent(double fraction) {
    return format("%.1f%%", 100 * fraction);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The table's layout is built at run time.
  private static String format(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values);
  }
}
