package org.tailrisk.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailrisk.report.Findings.Finding;

/** The findings for the page: the count of every kind of case, and some of the cases. */
final class FindingData {
  private static final int MOST_NAMED = 200;

  private FindingData() {}

  /** It keeps the cases of the listed series, and the leading few of the others. */
  static Map<String, Object> of(Finding finding, Set<String> listed) {
    Set<Integer> named = Set.copyOf(finding.leading().stream().limit(MOST_NAMED).toList());
    Map<String, Integer> counts = new HashMap<>();
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < finding.subjects().size(); i++) {
      String bearing = finding.bearing().get(i);
      boolean leads = bearing.equals(Findings.Bearing.LEADING.label());
      counts.merge(leads ? (finding.fresh().get(i) ? "fresh" : "known") : bearing, 1, Integer::sum);
      if (named.contains(i) || listed.contains(finding.subjects().get(i))) {
        kept.add(i);
      }
    }
    return Map.of(
        "kind", finding.kind(),
        "title", finding.title(),
        "meaning", finding.meaning(),
        "advice", finding.advice(),
        "corrections", finding.corrections(),
        "counts", counts,
        "subjects", kept.stream().map(finding.subjects()::get).toList(),
        "dates", kept.stream().map(finding.dates()::get).toList(),
        "fresh", kept.stream().map(finding.fresh()::get).toList(),
        "bearing", kept.stream().map(finding.bearing()::get).toList());
  }
}
