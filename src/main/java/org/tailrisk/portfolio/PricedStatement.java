package org.tailrisk.portfolio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.reference.Statement;

/**
 * A statement's positions with their prices.
 *
 * @param currency the reporting one, or else the only one of its positions; null without either
 */
record PricedStatement(
    int day,
    boolean inWeights,
    @Nullable String currency,
    List<Holding> holdings,
    boolean namesCurrencies) {
  static PricedStatement of(Statement statement, PriceBook book) {
    String currency =
        book.rules().currency().code() == null
            ? onlyCurrency(statement, book)
            : book.rules().currency().code();
    List<Holding> holdings =
        statement.positions().stream()
            .filter(position -> position.size() != 0 || position.kind() == Position.Kind.DERIVATIVE)
            .map(position -> Holding.of(position, currency, book))
            .sorted(Comparator.comparing(Holding::ticker))
            .toList();
    return new PricedStatement(
        statement.day(),
        statement.isInWeights(),
        currency,
        holdings,
        holdings.stream()
            .anyMatch(
                holding -> holding.named() && holding.position().kind() == Position.Kind.SECURITY));
  }

  /**
   * Whether a holding is taken to be in the portfolio's currency, though there are signs of others.
   */
  boolean assumesCurrency(Holding holding, ReportingCurrency reporting) {
    Position position = holding.position();
    if (holding.named()) {
      return holding.isForeignTo(currency)
          && position.unit() == Position.Unit.MARKET_VALUE
          && position.currency() == null;
    }
    return holding.prices() != null
        && (reporting.code() == null ? namesCurrencies : !reporting.rates().isEmpty());
  }

  /** At the close of index t. An undated statement is true on every day. */
  Valuation valuedOn(int t, PortfolioRules rules) {
    int[] calendar = rules.calendar();
    int stated = day == Statement.UNDATED ? t : Math.max(0, rules.indexOf(day));
    double[] sizes = new double[holdings.size()];
    Arrays.setAll(sizes, i -> holdings.get(i).size(stated, t, calendar));
    return new Valuation(this, stated, t, sizes, calendar);
  }

  private static @Nullable String onlyCurrency(Statement statement, PriceBook book) {
    List<String> named =
        statement.positions().stream()
            .map(position -> Holding.currencyOfSize(position, book))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return named.size() == 1 ? named.get(0) : null;
  }
}
