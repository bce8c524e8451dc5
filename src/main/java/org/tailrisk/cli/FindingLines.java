package org.tailrisk.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tailrisk.engine.run.TickerLists;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.report.Findings;

/** The faults of a date's data, which someone can mend, apart from cautions about the method. */
final class FindingLines {
  private static final int MOST_NAMED = 6;

  private FindingLines() {}

  static List<String> of(Findings.Summary summary) {
    List<Findings.Finding> faults = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    for (Findings.Finding finding : summary.findings()) {
      if (finding.kind().equals(FlagDefinition.Kind.DATA_FAULT.label())) {
        faults.add(finding);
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
    List<String> lines = leading(faults);
    count(
            faults,
            Findings.Bearing.OLD,
            "Older faults, which stay in the long-run figures",
            "flag_dates")
        .ifPresent(lines::add);
    count(
            faults,
            Findings.Bearing.MARKET_WIDE,
            "Jumps that the market made too, and so likely real",
            "market_wide_flags")
        .ifPresent(lines::add);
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

  /** The kinds with a new case come first. */
  private static List<String> leading(List<Findings.Finding> faults) {
    List<Findings.Finding> named =
        faults.stream()
            .filter(fault -> !fault.leading().isEmpty())
            .sorted(Comparator.comparing(fault -> !fault.fresh().get(fault.leading().get(0))))
            .toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        faults.isEmpty()
            ? "No faults were found in the data."
            : named.isEmpty()
                ? "No fault in the data is new or recent."
                : "Faults in the data, to mend:");
    for (Findings.Finding fault : named) {
      lines.add("  " + fault.title() + ": " + cases(fault));
      lines.add("    " + fault.advice());
      if (!fault.corrections().isEmpty()) {
        lines.add(
            "    To settle it with --corrections: " + String.join("  or  ", fault.corrections()));
      }
    }
    if (named.stream().anyMatch(fault -> !fault.corrections().isEmpty())) {
      lines.add("  The file of corrections starts with the line: ticker,date,action");
    }
    return lines;
  }

  private static String cases(Findings.Finding finding) {
    List<Integer> leading = finding.leading();
    String named =
        leading.stream()
            .limit(MOST_NAMED)
            .map(
                i -> {
                  Long day = finding.dates().get(i);
                  return finding.subjects().get(i)
                      + (day == null ? "" : " " + LocalDate.ofEpochDay(day))
                      + (finding.fresh().get(i) ? " (new)" : "");
                })
            .collect(Collectors.joining(", "));
    return leading.size() > MOST_NAMED
        ? named + " and " + (leading.size() - MOST_NAMED) + " more"
        : named;
  }

  private static Optional<String> count(
      List<Findings.Finding> faults, Findings.Bearing bearing, String title, String column) {
    String counts =
        faults.stream()
            .filter(fault -> fault.bearing().contains(bearing.label()))
            .map(
                fault ->
                    fault.title()
                        + " ("
                        + Collections.frequency(fault.bearing(), bearing.label())
                        + " series)")
            .collect(Collectors.joining(", "));
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(title + ": " + counts + ". See " + column + " in the table series.");
  }
}
