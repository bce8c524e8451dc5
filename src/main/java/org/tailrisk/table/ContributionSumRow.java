package org.tailrisk.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The holdings of one sector or one currency of a portfolio, summed up. */
public record ContributionSumRow(
    @Meaning("The portfolio.") String portfolio,
    @Meaning("The level of the forecast.") double tailLevel,
    @Meaning("sector or currency.") String summedBy,
    @Meaning("The sector or the currency; null for the holdings without one.")
        @Nullable String name,
    @Meaning("The number of its holdings.") int holdings,
    @Meaning("The sum of their weights.") double weight,
    @Meaning("The sum of their market values.") double marketValue,
    @Meaning("The sum of their contributions.") double contribution,
    @Meaning("The same in money.") double contributionAmount,
    @Meaning("The same as a share of the portfolio's.") double share) {

  /** The table {@code contribution_sums}. */
  public static final Table<ContributionSumRow> TABLE =
      new Table<>(
          "contribution_sums",
          ContributionSumRow.class,
          "Each portfolio's contributions, by sector and by currency.");

  /** Takes the rows of one portfolio at one level. */
  public static List<ContributionSumRow> of(List<ContributionRow> holdings) {
    return Stream.concat(
            by("sector", ContributionRow::sector, holdings),
            by("currency", ContributionRow::currency, holdings))
        .toList();
  }

  private static Stream<ContributionSumRow> by(
      String what,
      Function<ContributionRow, @Nullable String> name,
      List<ContributionRow> holdings) {
    Map<@Nullable String, List<ContributionRow>> groups =
        new TreeMap<>(Comparator.nullsLast(Comparator.<String>naturalOrder()));
    holdings.forEach(
        row -> groups.computeIfAbsent(name.apply(row), key -> new ArrayList<>()).add(row));
    return groups.values().stream()
        .map(
            rows ->
                new ContributionSumRow(
                    rows.get(0).portfolio(),
                    rows.get(0).tailLevel(),
                    what,
                    name.apply(rows.get(0)),
                    rows.size(),
                    sum(rows, ContributionRow::weight),
                    sum(rows, ContributionRow::marketValue),
                    sum(rows, ContributionRow::contribution),
                    sum(rows, ContributionRow::contributionAmount),
                    sum(rows, ContributionRow::share)));
  }

  /** NaN where no row has the figure. */
  private static double sum(List<ContributionRow> rows, ToDoubleFunction<ContributionRow> figure) {
    return rows.stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }
}
