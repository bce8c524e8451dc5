package org.tailrisk.engine.portfolio;

import static org.tailrisk.support.InputException.quote;
import static org.tailrisk.support.InputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrisk.engine.Universe;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.Statement;
import org.tailrisk.series.Observations;
import org.tailrisk.support.InputException;

/** Keeps the names of portfolios apart from those of tickers, with which they share the tables. */
public final class PortfolioNames {
  private PortfolioNames() {}

  /** A fund's own ticker is often in the prices, so its holdings get another name. */
  public static List<Portfolio> distinct(
      List<Portfolio> portfolios, Universe universe, Consumer<String> warnings) {
    if (portfolios.isEmpty()) {
      return portfolios;
    }
    Set<String> names = portfolios.stream().map(Portfolio::name).collect(Collectors.toSet());
    Set<String> wanted =
        names.stream()
            .flatMap(name -> Stream.of(name, Portfolio.apartFromTicker(name)))
            .collect(Collectors.toSet());
    Set<String> tickers =
        Set.copyOf(
            universe.collect(
                wanted, batch -> batch.series().stream().map(Observations::ticker).iterator()));
    List<Portfolio> distinct = new ArrayList<>();
    for (Portfolio portfolio : portfolios) {
      refuseNesting(
          portfolio,
          held ->
              names.contains(held) && !tickers.contains(held) && !held.equals(portfolio.name()));
      String name = portfolio.name();
      if (tickers.contains(name)) {
        name = Portfolio.apartFromTicker(name);
        require(
            !tickers.contains(name) && !names.contains(name),
            "The portfolio "
                + quote(portfolio.name())
                + " has the name of a ticker in the input. Give it another name.");
        warnings.accept(
            "The portfolio "
                + quote(portfolio.name())
                + " has the name of a ticker, and is called "
                + quote(name)
                + " in the tables.");
      }
      distinct.add(new Portfolio(name, portfolio.statements()));
    }
    return distinct;
  }

  private static void refuseNesting(Portfolio portfolio, Predicate<String> isPortfolio) {
    for (Statement statement : portfolio.statements()) {
      for (Position position : statement.positions()) {
        if (position.kind() == Position.Kind.SECURITY && isPortfolio.test(position.ticker())) {
          throw new InputException(
              "The portfolio "
                  + quote(portfolio.name())
                  + " holds the portfolio "
                  + quote(position.ticker())
                  + ". List that one's holdings in its place.");
        }
      }
    }
  }
}
