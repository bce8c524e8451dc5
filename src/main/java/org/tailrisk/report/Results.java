package org.tailrisk.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Role;
import org.tailrisk.table.ForecastRow;
import org.tailrisk.table.PortfolioRow;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RankingRow;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SeriesRow;
import org.tailrisk.table.SystemicRow;

/** The main tables of one date. One that the date lacks is empty. */
record Results(
    LocalDate date,
    RunRow run,
    List<SeriesRow> series,
    List<RankingRow> rankings,
    List<ForecastRow> forecasts,
    List<SystemicRow> systemic,
    List<PortfolioRow> portfolios,
    Rejections rejections) {

  static Results read(PublishedTables tables, LocalDate date) throws IOException {
    RunRow run = tables.run(date);
    List<SeriesRow> series =
        tables.rows(SeriesRow.TABLE, date).stream()
            .sorted(Comparator.comparing(SeriesRow::ticker))
            .toList();
    return new Results(
        date,
        run,
        series,
        tables.rows(RankingRow.TABLE, date),
        tables.rows(ForecastRow.TABLE, date),
        tables.rows(SystemicRow.TABLE, date),
        tables.rows(PortfolioRow.TABLE, date),
        Rejections.read(tables, date, series));
  }

  /** Those of the date that changes were measured from, unless it has been withdrawn since. */
  @Nullable Results previous(PublishedTables tables) throws IOException {
    LocalDate previous = run.previousDate();
    return previous != null && tables.dates(RunRow.TABLE).contains(previous)
        ? read(tables, previous)
        : null;
  }

  /** The forecasts at the level that leads the page. */
  List<ForecastRow> leadingForecasts() {
    return forecasts.stream().filter(row -> row.tailLevel() == run.forecastLevel()).toList();
  }

  List<ForecastRow> rankedForecasts() {
    return leadingForecasts().stream().filter(row -> row.riskRank() != null).toList();
  }

  /** The names of the series that are portfolios. */
  List<String> portfolioSeries() {
    return series.stream()
        .filter(row -> Role.PORTFOLIO.label().equals(row.role()))
        .map(SeriesRow::ticker)
        .toList();
  }

  /** With the rows of only these series in the tables of tickers. */
  Results only(Set<String> tickers) {
    return new Results(
        date,
        run,
        series.stream().filter(row -> tickers.contains(row.ticker())).toList(),
        rankings.stream().filter(row -> tickers.contains(row.ticker())).toList(),
        forecasts.stream().filter(row -> tickers.contains(row.ticker())).toList(),
        systemic.stream().filter(row -> tickers.contains(row.ticker())).toList(),
        portfolios,
        rejections);
  }

  /** The tickers of both rankings, the riskiest in either first. */
  Set<String> ranked() {
    record Place(String ticker, int rank) {}
    Set<String> tickers = new LinkedHashSet<>();
    Stream.concat(
            rankedForecasts().stream()
                .map(row -> new Place(row.ticker(), Objects.requireNonNull(row.riskRank()))),
            rankings.stream().map(row -> new Place(row.ticker(), row.riskRank())))
        .sorted(Comparator.comparingInt(Place::rank))
        .forEach(place -> tickers.add(place.ticker()));
    return tickers;
  }

  /** The tickers that an earlier date ranked, and this one does not. */
  Set<String> leftSince(Results earlier) {
    Set<String> gone = earlier.ranked();
    gone.removeAll(ranked());
    return gone;
  }

  /** The date of the latest loss of any series, which may be before the as-of date. */
  @Nullable LocalDate latestLoss() {
    return series.stream()
        .map(SeriesRow::lastDate)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }
}
