package org.tailrisk.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrisk.testing.Fixtures;

/** Walk-forwards of portfolios that are rebalanced at each month's end. */
final class PortfolioEvidence {
  private static final int FROM_EACH_COUNTRY = 20;

  /** A ticker's log returns up to a month's end. */
  private record Past(String ticker, double month, double year, double volatility) {}

  private PortfolioEvidence() {}

  static void print(Workspace work) throws IOException {
    Map<String, Scores> books = new LinkedHashMap<>();
    for (String name : List.of("us", "multiasset")) {
      Panel panel = panel(name);
      books.put(
          name,
          panel.walk(
              work,
              "portfolios-" + name,
              "--from 2005-01-01 --portfolios "
                  + strategies(panel, work.path(name + "-weights.csv"))));
    }
    books.put("three countries, in euros", inEuros(work));
    Markdown pooled = table("Portfolios, pooled", "book");
    Markdown apart = table("Each strategy", "book and strategy");
    books.forEach(
        (name, scores) -> {
          addRow(
              pooled, name, scores.of(Stream.of(Strategy.values()).map(Strategy::name).toList()));
          Stream.of(Strategy.values())
              .forEach(one -> addRow(apart, name + " " + one, scores.of(List.of(one.name()))));
        });
    pooled.print();
    apart.print();
  }

  /** Each holds equal weights. A fifth is the lowest or highest fifth of the tickers. */
  private enum Strategy {
    ALL,
    CALMEST,
    WILDEST,
    YEARS_WINNERS,
    MONTHS_LOSERS,
    LONG_SHORT;

    Map<String, Double> weights(List<Past> all) {
      Map<String, Double> weights = new TreeMap<>();
      switch (this) {
        case ALL -> hold(all, 1, weights);
        case CALMEST -> hold(fifth(all, Past::volatility), 1, weights);
        case WILDEST -> hold(fifth(all, past -> -past.volatility), 1, weights);
        case YEARS_WINNERS -> hold(fifth(all, past -> -past.year), 1, weights);
        case MONTHS_LOSERS -> hold(fifth(all, Past::month), 1, weights);
        case LONG_SHORT -> {
          hold(fifth(all, past -> -past.year), 0.5, weights);
          hold(fifth(all, Past::year), -0.5, weights);
        }
      }
      return weights;
    }

    private static List<Past> fifth(List<Past> all, ToDoubleFunction<Past> order) {
      return all.stream().sorted(Comparator.comparingDouble(order)).limit(all.size() / 5).toList();
    }

    private static void hold(List<Past> chosen, double total, Map<String, Double> weights) {
      chosen.forEach(past -> weights.put(past.ticker, total / chosen.size()));
    }
  }

  private static Scores inEuros(Workspace work) throws IOException {
    Panel world = panel("us").only(List.of());
    List<String> metadata = new ArrayList<>(List.of("ticker,currency"));
    for (String[] country : new String[][] {{"us", "USD"}, {"japan", "JPY"}, {"india", "INR"}}) {
      Panel panel = panel(country[0]);
      for (String ticker :
          panel.every(panel.stocks().size() / FROM_EACH_COUNTRY, 0).subList(0, FROM_EACH_COUNTRY)) {
        world.closes().put(country[0] + ":" + ticker, panel.closes().get(ticker));
        metadata.add(country[0] + ":" + ticker + "," + country[1]);
      }
    }
    return world.walk(
        work,
        "portfolios-euros",
        "--from 2018-01-01 --to 2024-06-28 --currency EUR --fx-rates "
            + Fixtures.realData("eurofxref-hist.csv")
            + " --metadata "
            + Files.write(work.path("currencies.csv"), metadata)
            + " --portfolios "
            + strategies(world, work.path("euros-weights.csv")));
  }

  private static Panel panel(String name) throws IOException {
    return Panel.read("INDEX", Fixtures.realData("panels/" + name + ".csv.gz"));
  }

  private static Path strategies(Panel panel, Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of("portfolio,date,ticker,weight"));
    for (LocalDate date :
        panel.only(List.of()).lastOfEach(YearMonth::from).closes().get(panel.market()).keySet()) {
      List<Past> known =
          panel.stocks().stream()
              .flatMap(ticker -> past(ticker, panel.closes().get(ticker).headMap(date, true), date))
              .toList();
      for (Strategy strategy : known.size() < 10 ? new Strategy[0] : Strategy.values()) {
        strategy
            .weights(known)
            .forEach(
                (ticker, weight) -> lines.add(strategy + "," + date + "," + ticker + "," + weight));
      }
    }
    return Files.write(file, lines);
  }

  /** Nothing for a ticker that has not traded for a year, or no longer does. */
  private static Stream<Past> past(
      String ticker, NavigableMap<LocalDate, Double> closes, LocalDate date) {
    Map.Entry<LocalDate, Double> yearAgo = closes.floorEntry(date.minusYears(1));
    if (yearAgo == null || closes.lastKey().isBefore(date.minusDays(7))) {
      return Stream.of();
    }
    double[] logs =
        closes.tailMap(yearAgo.getKey()).values().stream().mapToDouble(Math::log).toArray();
    double now = logs[logs.length - 1];
    double squares =
        IntStream.range(1, logs.length).mapToDouble(t -> Math.pow(logs[t] - logs[t - 1], 2)).sum();
    return Stream.of(
        new Past(
            ticker,
            now - Math.log(closes.floorEntry(date.minusMonths(1)).getValue()),
            now - logs[0],
            squares));
  }

  private static Markdown table(String caption, String first) {
    return new Markdown(
        caption,
        first,
        "exceedances at 0.975",
        "at 0.99",
        "pinball loss at 0.99, over `riskmetrics`",
        "over `historical`",
        "ES at 0.975, realised over predicted");
  }

  private static void addRow(Markdown table, String name, Scores scores) {
    table.row(
        Stream.concat(
                Stream.of(name),
                Stream.of(
                        scores.exceedances("forecast", 0.975),
                        scores.exceedances("forecast", 0.99),
                        scores.pinball("riskmetrics", 0.99),
                        scores.pinball("historical", 0.99),
                        scores.realised("es", 0.975))
                    .map(figure -> Markdown.number(figure, 2)))
            .toList());
  }
}
