package org.tailrisk.portfolio;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.RateHistory;

/**
 * A position with its prices, in its portfolio's currency where a rate leads there.
 *
 * @param ticker as the input spells it, where the input has it
 * @param currency the major one that it bears the risk of, if known
 * @param named whether anything says what it trades in
 * @param prices null for the portfolio's own cash, and for what the input cannot price
 * @param converted false where no rate leads from its currency to the portfolio's
 * @param ofAmounts what a unit of the file's amounts is worth to the portfolio; null without a rate
 */
record Holding(
    Position position,
    String ticker,
    @Nullable String currency,
    boolean named,
    @Nullable HoldingPrices prices,
    boolean converted,
    @Nullable RateHistory ofAmounts) {

  /** {@code base} is the portfolio's currency; null where there is not just one. */
  static Holding of(Position position, @Nullable String base, PriceBook book) {
    HoldingPrices own = ownPrices(position, book);
    String quoted = quoteCurrency(position, own);
    String given = position.currency() == null ? base : position.currency();
    RateHistory ofAmounts =
        given == null
            ? RateHistory.fixed(1)
            : base == null ? null : book.rules().currency().rates().between(given, base);
    String ticker = own == null ? position.ticker() : own.ticker();
    if (quoted == null || quoted.equals(base)) {
      return new Holding(
          position, ticker, base, quoted != null, own, /* converted= */ true, ofAmounts);
    }
    String currency = Currencies.major(quoted);
    if (base == null || book.rules().currency().rates().between(quoted, base) == null) {
      return new Holding(
          position, ticker, currency, /* named= */ true, own, /* converted= */ false, ofAmounts);
    }
    boolean foreignCash = position.kind() == Position.Kind.CASH && !currency.equals(base);
    HoldingPrices prices =
        foreignCash
            ? book.cash(currency, base)
            : own == null ? null : book.convert(own, quoted, base);
    return new Holding(
        position, ticker, currency, /* named= */ true, prices, /* converted= */ true, ofAmounts);
  }

  /** The major currency that a position's size is in, or for a weight, that it trades in. */
  static @Nullable String currencyOfSize(Position position, PriceBook book) {
    String code =
        position.unit() == Position.Unit.MARKET_VALUE && position.currency() != null
            ? position.currency()
            : quoteCurrency(position, ownPrices(position, book));
    return code == null ? null : Currencies.major(code);
  }

  boolean isForeignTo(@Nullable String base) {
    return converted && !Objects.equals(currency, base);
  }

  /** Cash in the portfolio's own currency, or in one whose risk cannot be told. */
  boolean isRiskless() {
    return position.kind() == Position.Kind.CASH && prices == null;
  }

  /** Whether its size is an amount that no rate turns into the portfolio's currency. */
  boolean lacksRate(int day) {
    return switch (position.unit()) {
      case WEIGHT -> false;
      case MARKET_VALUE -> Double.isNaN(rate(day));
      case QUANTITY -> !converted;
    };
  }

  /**
   * Its weight, or its worth in money at the close of index t; NaN where that is not known.
   *
   * @param stated the index at whose close the position's size was true
   */
  double size(int stated, int t, int[] calendar) {
    if (position.unit() == Position.Unit.WEIGHT) {
      return position.size();
    }
    boolean quoted = prices != null && prices.quoted().previousSetBit(t) >= 0;
    double growth = prices != null && quoted ? prices.growth(stated, t) : 1;
    if (position.unit() == Position.Unit.MARKET_VALUE) {
      return position.size() * rate(calendar[stated]) * growth;
    }
    double price = prices != null && quoted ? prices.price(stated) : Double.NaN;
    return position.size() * (Double.isNaN(price) ? filesPrice(calendar[stated]) : price) * growth;
  }

  /** A derivative's notional, in the unit of {@link #size}; NaN where the file gives none. */
  double notional(int day) {
    return position.notional() * (position.unit() == Position.Unit.WEIGHT ? 1 : rate(day));
  }

  /** The price that the file gives, in the portfolio's currency. */
  double filesPrice(int day) {
    return position.price() * rate(day);
  }

  private double rate(int day) {
    return ofAmounts == null ? Double.NaN : ofAmounts.on(day);
  }

  private static @Nullable HoldingPrices ownPrices(Position position, PriceBook book) {
    return position.kind() == Position.Kind.SECURITY ? book.find(position.ticker()) : null;
  }

  private static @Nullable String quoteCurrency(Position position, @Nullable HoldingPrices own) {
    if (own != null && own.currency() != null) {
      return own.currency();
    }
    return position.quoteCurrency() == null ? position.currency() : position.quoteCurrency();
  }
}
