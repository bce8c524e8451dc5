package org.tailrisk.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.RankingRow;
import org.tailrisk.table.SeriesRow;
import org.tailrisk.table.SystemicRow;

/** Chooses the series that a page lists when it has no room for all. */
final class Listing {
  private static final int FEW = 100;

  private Listing() {}

  /**
   * The required series, and then the heads of the page's lists in turn, so that each list is right
   * from its top. It has every series if there are no more than {@code most}.
   */
  static List<String> inOrder(Results now, Collection<String> required, int most) {
    List<Iterator<String>> lists = new ArrayList<>();
    listsOf(now).forEach(list -> lists.add(list.iterator()));
    Set<String> order = new LinkedHashSet<>(required);
    while (order.size() < most && !lists.isEmpty()) {
      lists.removeIf(list -> !list.hasNext());
      lists.forEach(list -> order.add(list.next()));
    }
    for (SeriesRow row : now.series()) {
      if (order.size() < most) {
        order.add(row.ticker());
      }
    }
    return List.copyOf(order);
  }

  private static List<Stream<String>> listsOf(Results now) {
    List<ForecastRow> next = now.rankedForecasts();
    List<SystemicRow> systemic = now.systemic();
    List<Stream<String>> lists = new ArrayList<>();
    now.forecasts().stream()
        .collect(Collectors.groupingBy(ForecastRow::tailLevel, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(rows -> lists.add(largest(rows, ForecastRow::ticker, row -> -of(row.riskRank()))));
    lists.add(largest(now.rankings(), RankingRow::ticker, row -> -row.riskRank()));
    lists.add(largest(systemic, SystemicRow::ticker, row -> -of(row.sriskRank())));
    lists.add(largest(systemic, SystemicRow::ticker, SystemicRow::lrmes));
    // The page shows only the first few of these.
    Stream.of(
            largest(systemic, SystemicRow::ticker, SystemicRow::deltaCovar),
            largest(systemic, SystemicRow::ticker, row -> Math.abs(row.sriskChange())),
            largest(systemic, SystemicRow::ticker, Listing::changeOfShortfall),
            largest(next, ForecastRow::ticker, row -> row.lastLoss() / row.lastValueAtRisk()),
            largest(next, ForecastRow::ticker, row -> of(row.rankChange())),
            largest(next, ForecastRow::ticker, row -> -of(row.rankChange())),
            largest(now.rankings(), RankingRow::ticker, row -> of(row.rankChange())),
            largest(now.rankings(), RankingRow::ticker, row -> -of(row.rankChange())),
            now.series().stream().map(SeriesRow::market).filter(Objects::nonNull).distinct(),
            now.series().stream().filter(row -> row.reason() != null).map(SeriesRow::ticker))
        .forEach(list -> lists.add(list.limit(FEW)));
    return lists;
  }

  private static double changeOfShortfall(SystemicRow row) {
    return row.srisk() > Math.min(0, row.sriskChange()) ? Math.abs(row.sriskChange()) : Double.NaN;
  }

  private static double of(@Nullable Integer number) {
    return number == null ? Double.NaN : number;
  }

  private static <R> Stream<String> largest(
      List<R> rows, Function<R, String> ticker, ToDoubleFunction<R> size) {
    return rows.stream()
        .filter(row -> !Double.isNaN(size.applyAsDouble(row)))
        .sorted(Comparator.comparingDouble(size).reversed())
        .map(ticker);
  }
}
