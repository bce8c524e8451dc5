package org.tailrisk.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Measure;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.SectorRow;
import org.tailrisk.table.SeriesRow;
import org.tailrisk.table.SystemicRow;

/** The page's counts and medians. They are of every series, whether the page lists it or not. */
final class Totals {
  private Totals() {}

  static Map<String, @Nullable Object> of(Results now, @Nullable Results previous) {
    List<ForecastRow> next = now.rankedForecasts();
    Set<String> ranked = next.stream().map(ForecastRow::ticker).collect(Collectors.toSet());
    Set<String> delisted = now.rejections().delisted();
    Set<String> portfolios = new HashSet<>(now.portfolioSeries());
    List<String> markets =
        now.series().stream().map(SeriesRow::market).filter(Objects::nonNull).distinct().toList();
    Map<String, @Nullable Object> totals = new HashMap<>();
    totals.put("onlyMarket", markets.size() == 1 ? markets.get(0) : null);
    totals.put("series", now.series().size());
    totals.put("next", next.size());
    totals.put("longRun", now.rankings().size());
    totals.put("contenders", count(now.rankings(), row -> row.rankLower() == 1));
    totals.put("delisted", delisted.size());
    totals.put(
        "unranked",
        count(now.series(), row -> row.reason() != null && !delisted.contains(row.ticker())));
    totals.put("scored", count(next, row -> !Double.isNaN(row.lastValueAtRisk())));
    totals.put("beyond", count(next, row -> row.lastLoss() > row.lastValueAtRisk()));
    totals.put("shortOfCapital", count(now.systemic(), row -> row.srisk() > 0));
    totals.put(
        "withoutSrisk",
        now.systemic().stream()
            .filter(row -> !portfolios.contains(row.ticker()))
            .map(SystemicRow::reason)
            .filter(Objects::nonNull)
            .collect(Collectors.groupingBy(reason -> reason, Collectors.counting())));
    totals.put("medianVar", median(next, ForecastRow::valueAtRisk));
    totals.put(
        "previousMedianVar",
        median(
            ForecastData.comparable(now, previous).stream()
                .filter(row -> ranked.contains(row.ticker()))
                .toList(),
            ForecastRow::valueAtRisk));
    return totals;
  }

  /** Each sector's median of the forecast that ranks its tickers. */
  static List<@Nullable Object> medianForecasts(Results now, List<SectorRow> sectors) {
    Map<String, @Nullable String> sectorOf = new HashMap<>();
    now.systemic().forEach(row -> sectorOf.put(row.ticker(), row.sector()));
    now.rankings().forEach(row -> sectorOf.put(row.ticker(), row.sector()));
    Map<@Nullable String, List<ForecastRow>> members = new HashMap<>();
    for (ForecastRow row : now.rankedForecasts()) {
      members.computeIfAbsent(sectorOf.get(row.ticker()), key -> new ArrayList<>()).add(row);
    }
    boolean byMes = now.run().rankedBy().equals(Measure.QMES.label());
    List<@Nullable Object> medians = new ArrayList<>();
    for (SectorRow sector : sectors) {
      medians.add(
          median(
              members.getOrDefault(sector.sector(), List.of()),
              byMes ? ForecastRow::mes : ForecastRow::valueAtRisk));
    }
    return medians;
  }

  private static <R> long count(List<R> rows, Predicate<R> which) {
    return rows.stream().filter(which).count();
  }

  private static @Nullable Object median(
      List<ForecastRow> rows, ToDoubleFunction<ForecastRow> figure) {
    return Json.number(
        new Median()
            .evaluate(rows.stream().mapToDouble(figure).filter(Double::isFinite).toArray()));
  }
}
