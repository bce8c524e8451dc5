package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Role;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.StressContributionRow;
import org.tailrisk.table.StressRow;

/** The losses by scenario of some tickers and portfolios, and who loses most in each scenario. */
final class StressData {
  private static final int MOST_SCENARIOS = 24;
  private static final int WORST_TICKERS = 5;
  private static final int LARGEST_PARTS = 3;
  private static final Comparator<StressRow> WORST_FIRST =
      Comparator.comparingDouble((StressRow row) -> -row.loss()).thenComparing(StressRow::scenario);
  private static final Comparator<StressContributionRow> LARGEST_FIRST =
      Comparator.comparingDouble((StressContributionRow row) -> -Math.abs(row.contribution()))
          .thenComparing(StressContributionRow::ticker);

  private final Map<String, List<StressRow>> bySeries = new HashMap<>();
  private final Map<String, List<StressRow>> worstByScenario = new TreeMap<>();
  private final Map<Subject, List<StressContributionRow>> parts = new HashMap<>();

  /** A hedged book's largest parts may all be gains, so the losses are kept apart. */
  private record Subject(String scenario, String portfolio, boolean gains) {}

  /** It keeps the rows of these tickers and portfolios, and the worst of each scenario. */
  StressData(PublishedTables tables, LocalDate date, Set<String> series) throws IOException {
    tables.read(
        StressRow.TABLE,
        date,
        row -> {
          if (series.contains(row.ticker())) {
            bySeries.computeIfAbsent(row.ticker(), key -> new ArrayList<>()).add(row);
          }
          if (row.rank() != null && Role.STOCK.label().equals(row.role())) {
            keep(
                worstByScenario.computeIfAbsent(row.scenario(), key -> new ArrayList<>()),
                row,
                WORST_FIRST,
                WORST_TICKERS);
          }
        });
    tables.read(
        StressContributionRow.TABLE,
        date,
        row -> {
          if (series.contains(row.portfolio()) && Math.abs(row.contribution()) > 0) {
            keep(
                parts.computeIfAbsent(
                    new Subject(row.scenario(), row.portfolio(), row.contribution() < 0),
                    key -> new ArrayList<>()),
                row,
                LARGEST_FIRST,
                LARGEST_PARTS);
          }
        });
  }

  private static <R> void keep(List<R> first, R row, Comparator<R> order, int most) {
    first.add(row);
    first.sort(order);
    if (first.size() > most) {
      first.remove(most);
    }
  }

  /** One ticker's or portfolio's worst scenarios. Those without a figure come last. */
  Map<String, Object> of(String series) {
    List<StressRow> all = bySeries.getOrDefault(series, List.of());
    List<StressRow> rows = all.stream().sorted(WORST_FIRST).limit(MOST_SCENARIOS).toList();
    Map<String, List<@Nullable Object>> columns =
        Json.columns(
            StressRow.TABLE,
            rows,
            "scenario from_date to_date loss loss_lower loss_upper amount proxied_share reason");
    List<@Nullable Object> largest = new ArrayList<>();
    for (StressRow row : rows) {
      largest.add(
          Json.columns(
              StressContributionRow.TABLE,
              Stream.of(false, true)
                  .map(gains -> new Subject(row.scenario(), series, gains))
                  .flatMap(side -> parts.getOrDefault(side, List.of()).stream())
                  .toList(),
              "ticker contribution contribution_amount proxied_share"));
    }
    columns.put("parts", largest);
    return Map.of("count", all.size(), "rows", columns);
  }

  /** The scenarios in which a ticker loses most, each with its worst tickers. */
  private List<List<StressRow>> worst() {
    return worstByScenario.values().stream()
        .sorted(Comparator.comparing(rows -> rows.get(0), WORST_FIRST))
        .limit(MOST_SCENARIOS)
        .toList();
  }

  List<String> worstTickers() {
    return worst().stream().flatMap(List::stream).map(StressRow::ticker).toList();
  }

  Map<String, Object> worstData() {
    String columns = "scenario from_date to_date ticker loss proxied_share";
    return Map.of(
        "count",
        worstByScenario.size(),
        "worst",
        worst().stream().map(rows -> Json.columns(StressRow.TABLE, rows, columns)).toList());
  }
}
