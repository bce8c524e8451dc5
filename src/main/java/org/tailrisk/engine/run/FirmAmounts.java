package org.tailrisk.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.reference.BalanceSheets.InForce;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.reference.KnownCapital;
import org.tailrisk.reference.MarketCap;
import org.tailrisk.reference.Metadata;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.systemic.Capital;

/** The market values and the books of one date's tickers, in one currency at that date's rates. */
final class FirmAmounts {
  private final DateContext date;
  private final Map<String, MarketCap> caps;
  private final Map<String, InForce> books;
  private final ExchangeRates rates;
  private final @Nullable String currency;

  FirmAmounts(DateContext date) {
    this.date = date;
    caps = date.known(MarketCaps.class).byTicker();
    books = date.has(BalanceSheets.class) ? date.known(BalanceSheets.class) : Map.of();
    ReportingCurrency reporting = date.known(ReportingCurrency.class);
    rates = reporting.rates();
    currency = reporting.code() != null ? reporting.code() : ofMostFirms();
  }

  /** The user's, or else that of most firms; null where most name none. */
  @Nullable String currency() {
    return currency;
  }

  /** NaN where it is unknown, or cannot be converted. */
  double marketCap(String ticker) {
    MarketCap cap = caps.get(ticker);
    return cap == null ? Double.NaN : cap.amount() * rate(ofMarketCap(ticker));
  }

  Capital capital(String ticker, double separateAccountsShare) {
    return KnownCapital.of(
        caps.get(ticker),
        rate(ofMarketCap(ticker)),
        books.get(ticker),
        rate(ofBooks(ticker)),
        separateAccountsShare);
  }

  /** Names the currencies that have no rate, and the amounts whose currency is only assumed. */
  void warn() {
    Map<String, Set<String>> byCurrency = new TreeMap<>();
    for (String ticker : firms()) {
      if (caps.containsKey(ticker)) {
        byCurrency.computeIfAbsent(key(ofMarketCap(ticker)), absent -> new TreeSet<>()).add(ticker);
      }
      if (books.containsKey(ticker)) {
        byCurrency.computeIfAbsent(key(ofBooks(ticker)), absent -> new TreeSet<>()).add(ticker);
      }
    }
    Set<String> assumed = byCurrency.remove(ReportingCurrency.UNNAMED);
    byCurrency.remove(key(currency));
    byCurrency.forEach(
        (foreign, tickers) -> {
          if (Double.isNaN(rate(foreign))) {
            date.warn(
                "Amounts in "
                    + foreign
                    + " are left out, for want of an exchange rate to "
                    + Objects.requireNonNullElse(
                        currency, "the other firms' currency, which is not named")
                    + ": "
                    + TickerLists.abridged(tickers)
                    + ". Give option 'currency', and option 'fx-rates' with rates up to this date.");
          }
        });
    boolean mayBeForeign = !byCurrency.isEmpty() || !rates.isEmpty();
    if (assumed != null && currency != null && mayBeForeign) {
      date.warn(
          "Market values or books name no currency, and are taken to be in "
              + currency
              + ": "
              + TickerLists.abridged(assumed)
              + ". Give them or the metadata a column named currency.");
    }
  }

  private @Nullable String ofMostFirms() {
    Map<String, Integer> counts = new HashMap<>();
    for (String ticker : firms()) {
      String own = ofMarketCap(ticker);
      counts.merge(key(own == null ? ofBooks(ticker) : own), 1, Integer::sum);
    }
    String most = ReportingCurrency.ofMost(counts);
    return most.equals(ReportingCurrency.UNNAMED) ? null : most;
  }

  private List<String> firms() {
    return date.overview().byTicker().keySet().stream()
        .filter(ticker -> caps.containsKey(ticker) || books.containsKey(ticker))
        .toList();
  }

  private @Nullable String ofMarketCap(String ticker) {
    MarketCap cap = caps.get(ticker);
    return cap == null ? null : Currencies.ofAmount(cap.currency(), ofPrices(ticker));
  }

  private @Nullable String ofBooks(String ticker) {
    InForce known = books.get(ticker);
    return known == null ? null : Currencies.ofAmount(known.sheet().currency(), ofPrices(ticker));
  }

  private @Nullable String ofPrices(String ticker) {
    String given = date.known(Metadata.class).of(ticker).currency();
    return given != null ? given : date.overview().ticker(ticker).currency();
  }

  /** An amount without a currency is taken to be in the one that is reported in. */
  private double rate(@Nullable String from) {
    if (from == null) {
      return 1;
    }
    return currency == null
        ? Double.NaN
        : rates.rate(from, currency, (int) date.date().toEpochDay());
  }

  private static String key(@Nullable String code) {
    return code == null ? ReportingCurrency.UNNAMED : Currencies.major(code);
  }
}
