package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Reason;
import org.tailrisk.table.ContributionRow;
import org.tailrisk.table.ContributionSumRow;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.Table;

/**
 * One portfolio's largest contributions by holding, sector and currency, with the others summed so
 * that the parts still add up. It keeps no more rows than it shows.
 */
final class Breakdown {
  private static final int SHOWN = 15;
  private static final String FIGURES =
      "weight market_value contribution contribution_amount share";

  private final String portfolio;
  private final Largest<ContributionRow> holdings = holdings("beta");
  private final Largest<ContributionRow> unmeasured = holdings("reason");
  private final Map<String, Largest<ContributionSumRow>> sums = new HashMap<>();

  Breakdown(String portfolio) {
    this.portfolio = portfolio;
  }

  /** Those of these portfolios that have contributions at the level, in the same order. */
  static List<Breakdown> read(
      PublishedTables tables, LocalDate date, double level, List<String> portfolios)
      throws IOException {
    Map<String, Breakdown> all = new LinkedHashMap<>();
    portfolios.forEach(name -> all.put(name, new Breakdown(name)));
    tables.read(
        ContributionRow.TABLE,
        date,
        row -> {
          Breakdown breakdown = all.get(row.portfolio());
          if (breakdown != null && row.tailLevel() == level) {
            breakdown.add(row);
          }
        });
    tables.read(
        ContributionSumRow.TABLE,
        date,
        row -> {
          Breakdown breakdown = all.get(row.portfolio());
          if (breakdown != null && row.tailLevel() == level) {
            breakdown.add(row);
          }
        });
    return all.values().stream().filter(breakdown -> !breakdown.holdings.kept.isEmpty()).toList();
  }

  String portfolio() {
    return portfolio;
  }

  void add(ContributionRow row) {
    holdings.add(row);
    // That the risk cannot be split is true of the portfolio, and names no holding to mend.
    if (row.reason() != null && !row.reason().equals(Reason.CANNOT_SPLIT.label())) {
      unmeasured.add(row);
    }
  }

  private void add(ContributionSumRow row) {
    sums.computeIfAbsent(
            row.summedBy(), by -> new Largest<>(ContributionSumRow.TABLE, "name", Sum::of))
        .add(row);
  }

  Map<String, Object> data() {
    Map<String, Object> data = new HashMap<>();
    data.put("portfolio", portfolio);
    data.put("holdings", holdings.data());
    data.put("unmeasured", unmeasured.data());
    sums.forEach((by, largest) -> data.put(by, largest.data()));
    return data;
  }

  private static Largest<ContributionRow> holdings(String column) {
    return new Largest<>(ContributionRow.TABLE, "ticker " + column, Sum::of);
  }

  /** The figures of some rows. One that no row has is NaN. */
  private record Sum(
      int rows,
      double weight,
      double marketValue,
      double contribution,
      double amount,
      double share) {
    static final Sum NONE = new Sum(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    static Sum of(ContributionRow row) {
      return new Sum(
          1,
          row.weight(),
          row.marketValue(),
          row.contribution(),
          row.contributionAmount(),
          row.share());
    }

    static Sum of(ContributionSumRow row) {
      return new Sum(
          1,
          row.weight(),
          row.marketValue(),
          row.contribution(),
          row.contributionAmount(),
          row.share());
    }

    Sum plus(Sum other) {
      return new Sum(
          rows + other.rows,
          add(weight, other.weight),
          add(marketValue, other.marketValue),
          add(contribution, other.contribution),
          add(amount, other.amount),
          add(share, other.share));
    }

    private static double add(double one, double other) {
      return Double.isNaN(one) ? other : Double.isNaN(other) ? one : one + other;
    }

    Map<String, @Nullable Object> data() {
      Map<String, @Nullable Object> data = new HashMap<>();
      data.put("rows", rows);
      data.put("weight", Json.number(weight));
      data.put("market_value", Json.amount(marketValue));
      data.put("contribution", Json.number(contribution));
      data.put("contribution_amount", Json.amount(amount));
      data.put("share", Json.number(share));
      return data;
    }
  }

  /** The rows with the largest contributions, or else weights, and the sum of the others. */
  private static final class Largest<R extends Record> {
    private final Table<R> table;
    private final String columns;
    private final Function<R, Sum> figures;
    private final Comparator<R> bySize;
    private final PriorityQueue<R> kept;
    private Sum rest = Sum.NONE;
    private Sum total = Sum.NONE;

    Largest(Table<R> table, String columns, Function<R, Sum> figures) {
      this.table = table;
      this.columns = columns + " " + FIGURES;
      this.figures = figures;
      bySize =
          Comparator.comparing(
              figures,
              Comparator.comparingDouble((Sum sum) -> size(sum.contribution))
                  .thenComparingDouble(sum -> size(sum.weight)));
      kept = new PriorityQueue<>(bySize);
    }

    private static double size(double figure) {
      return Double.isNaN(figure) ? -1 : Math.abs(figure);
    }

    void add(R row) {
      kept.add(row);
      total = total.plus(figures.apply(row));
      // A sum of one row would only hide its name.
      while (total.rows > SHOWN + 1 && kept.size() > SHOWN) {
        rest = rest.plus(figures.apply(kept.remove()));
      }
    }

    Map<String, Object> data() {
      List<R> rows = kept.stream().sorted(bySize.reversed()).toList();
      return Map.of(
          "largest",
          Json.columns(table, rows, columns),
          "rest",
          rest.data(),
          "total",
          total.data());
    }
  }
}
