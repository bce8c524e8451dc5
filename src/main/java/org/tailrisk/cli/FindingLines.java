package org.tailrisk.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrisk.engine.run.TickerLists;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.report.Findings;

/** The faults of a date's data, which someone can mend, apart from cautions about the method. */
final class FindingLines {
  private static final int MOST_NAMED = 6;

  private FindingLines() {}

  static List<String> of(Findings.Summary summary) {
    List<String> faults = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    for (Findings.Finding finding : summary.findings()) {
      if (finding.kind().equals(FlagDefinition.Kind.DATA_FAULT.label())) {
        faults.add("  " + finding.title() + ": " + latestFirst(finding));
        faults.add("    " + finding.advice());
      } else {
        cautions.add(
            "  "
                + finding.title()
                + " ("
                + finding.subjects().size()
                + " series): "
                + finding.advice());
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        faults.isEmpty() ? "No faults were found in the data." : "Faults in the data, to mend:");
    lines.addAll(faults);
    List<String> delisted = new ArrayList<>();
    summary
        .delisted()
        .forEach((ticker, last) -> delisted.add(last == null ? ticker : ticker + " after " + last));
    if (!delisted.isEmpty()) {
      lines.add(
          "Taken as delisted, since only zeros follow: " + TickerLists.abridged(delisted) + ".");
    }
    if (!cautions.isEmpty()) {
      lines.add("Cautions about the method:");
      lines.addAll(cautions);
    }
    return lines;
  }

  private static String latestFirst(Findings.Finding finding) {
    int count = finding.subjects().size();
    String named =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.comparingLong(
                    i -> -Objects.requireNonNullElse(finding.dates().get(i), Long.MAX_VALUE)))
            .limit(MOST_NAMED)
            .map(
                i -> {
                  Long day = finding.dates().get(i);
                  return finding.subjects().get(i)
                      + (day == null ? "" : " " + LocalDate.ofEpochDay(day));
                })
            .collect(Collectors.joining(", "));
    return count > MOST_NAMED ? named + " and " + (count - MOST_NAMED) + " more" : named;
  }
}
