package org.tailrisk.portfolio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.Statement;

/**
 * A statement's positions with their prices.
 *
 * @param currency the reporting one, or else the only one of its positions; null without either
 */
record PricedStatement(
    int day, boolean inWeights, @Nullable String currency, List<Holding> holdings) {
  static PricedStatement of(Statement statement, PriceBook book) {
    String currency =
        book.rules().currency().code() == null
            ? onlyCurrency(statement, book)
            : book.rules().currency().code();
    return new PricedStatement(
        statement.day(),
        statement.isInWeights(),
        currency,
        statement.positions().stream()
            .filter(position -> position.size() != 0 || position.kind() == Position.Kind.DERIVATIVE)
            .map(position -> Holding.of(position, currency, book))
            .sorted(Comparator.comparing(Holding::ticker))
            .toList());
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
