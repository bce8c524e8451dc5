package org.tailrisk.engine.reference;

import static org.tailrisk.source.input.Preview.number;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.limit.Limit;
import org.tailrisk.limit.RiskLimits;
import org.tailrisk.reference.BalanceSheet;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.reference.Dated;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.reference.Metadata;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.reference.RateHistory;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.reference.Statement;
import org.tailrisk.series.Correction;
import org.tailrisk.stress.Scenario;
import org.tailrisk.stress.Scenarios;

/** What a reference file gave, as rows of text below a row of names. */
final class ReferenceRows {

  private static final int SHOWN_OF_EACH = 2;

  private ReferenceRows() {}

  static List<List<String>> of(Dated<?> data) {
    if (data instanceof Metadata metadata) {
      return rows(
          "ticker name sector market_cap market currency",
          new TreeSet<>(metadata.byTicker().keySet())
              .stream()
                  .map(
                      ticker -> {
                        Metadata.Entry one = metadata.of(ticker);
                        return row(
                            ticker,
                            one.name(),
                            one.sector(),
                            one.marketCap(),
                            one.market(),
                            one.currency());
                      }));
    }
    if (data instanceof BalanceSheets sheets) {
      return rows(
          "ticker date known_from assets equity separate_accounts currency",
          new TreeSet<>(sheets.tickers())
              .stream()
                  .flatMap(
                      ticker ->
                          sheets.of(ticker).stream()
                              .sorted(Comparator.comparingInt(BalanceSheet::day))
                              .limit(SHOWN_OF_EACH)
                              .map(
                                  one ->
                                      row(
                                          ticker,
                                          date(one.day()),
                                          date(one.knownFrom()),
                                          one.assets(),
                                          one.equity(),
                                          one.separateAccounts(),
                                          one.currency()))));
    }
    if (data instanceof RiskLimits limits) {
      return rows(
          "portfolio measure limit unit currency reference",
          limits.all().stream()
              .map(
                  one ->
                      row(
                          one.portfolio(),
                          measure(one.risk()),
                          one.size(),
                          one.unit().label(),
                          one.currency(),
                          one.reference())));
    }
    if (data instanceof Scenarios scenarios) {
      return rows(
          "scenario from to ticker shock",
          scenarios.all().stream().flatMap(ReferenceRows::ofScenario));
    }
    return data instanceof ReportingCurrency currency
        ? ofRates(currency.rates(), Objects.requireNonNull(currency.code()))
        : List.of();
  }

  static List<List<String>> ofPortfolios(List<Portfolio> portfolios) {
    return rows(
        "portfolio date ticker kind unit size currency",
        portfolios.stream()
            .flatMap(
                portfolio ->
                    portfolio.statements().stream()
                        .flatMap(
                            statement ->
                                statement.positions().stream()
                                    .map(
                                        one ->
                                            row(
                                                portfolio.name(),
                                                date(statement.day()),
                                                one.ticker(),
                                                one.kind().label(),
                                                one.unit().name().toLowerCase(Locale.ROOT),
                                                one.size(),
                                                one.currency())))));
  }

  static List<List<String>> ofCorrections(List<Correction> corrections) {
    return rows(
        "ticker date action ratio",
        corrections.stream()
            .map(one -> row(one.ticker(), date(one.day()), one.action().label(), one.ratio())));
  }

  private static String measure(Limit.Risk risk) {
    return risk instanceof Limit.Forecast one
        ? "%s at %s, horizon %s".formatted(one.statistic().label(), one.level(), one.horizon())
        : "stress in " + ((Limit.Stress) risk).scenario();
  }

  private static Stream<List<String>> ofScenario(Scenario scenario) {
    if (scenario instanceof Scenario.Replay one) {
      return Stream.of(row(one.name(), date(one.from()), date(one.to()), null, null));
    }
    return ((Scenario.Shock) scenario)
        .returns().entrySet().stream()
            .map(shock -> row(scenario.name(), null, null, shock.getKey(), shock.getValue()));
  }

  private static List<List<String>> ofRates(ExchangeRates rates, String reporting) {
    return rows(
        "currency date worth_in_" + reporting,
        rates.currencies().stream()
            .filter(code -> !code.equals(reporting))
            .flatMap(
                code -> {
                  RateHistory history = rates.between(code, reporting);
                  return history == null
                      ? Stream.of(row(code, null, "no rate"))
                      : IntStream.of(history.days())
                          .limit(SHOWN_OF_EACH)
                          .mapToObj(day -> row(code, date(day), history.on(day)));
                }));
  }

  private static List<List<String>> rows(String names, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(List.of(names.split(" ", -1))), rows).toList();
  }

  private static List<String> row(@Nullable Object... cells) {
    return Stream.of(cells)
        .map(cell -> cell instanceof Double amount ? number(amount) : Objects.toString(cell, ""))
        .toList();
  }

  private static @Nullable LocalDate date(int day) {
    return day == Statement.UNDATED ? null : LocalDate.ofEpochDay(day);
  }
}
