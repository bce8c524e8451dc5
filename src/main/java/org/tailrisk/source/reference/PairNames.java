package org.tailrisk.source.reference;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.ExchangeRates.Pair;

/** The names of exchange rates that leave no doubt of their direction. */
final class PairNames {
  /** EURUSD or EUR/USD, with what Yahoo, Bloomberg, Stooq and others add to a ticker or a file. */
  private static final Pattern BOTH_CODES =
      Pattern.compile(
          "(?i)(?:C:|FX:|\\^)?([a-z]{3})(?:\\s*[-/_.: ]\\s*)?([a-z]{3})"
              + "(?:[=_]X|=R?|(?: \\w{3,4})? Curncy|\\.FOREX|_d|[ _](?:daily|rates?|historical data))?");

  /** Yahoo leaves out a base of USD. Reuters' EUR= and Bloomberg's EUR Curncy have no one rule. */
  private static final Pattern PER_DOLLAR = Pattern.compile("(?i)([a-z]{3})=X");

  /** The key of a daily series of the ECB has the quote first, and may follow a title. */
  private static final Pattern ECB_KEY =
      Pattern.compile("(?:.*\\()?(?:EXR\\.)?D\\.([A-Z]{3})\\.([A-Z]{3})\\.SP00\\.A\\)?");

  /** FRED's daily series have the quote's country first. */
  private static final Pattern FRED = Pattern.compile("DEX([A-Z]{2})([A-Z]{2})");

  /** These are FRED's own letters: CH is China, and SZ Switzerland. */
  private static final Map<String, String> BY_FRED_COUNTRY =
      Stream.of(
              "AL=AUD", "BZ=BRL", "CA=CAD", "CH=CNY", "DN=DKK", "EU=EUR", "HK=HKD", "IN=INR",
              "JP=JPY", "KO=KRW", "MA=MYR", "MX=MXN", "NO=NOK", "NZ=NZD", "SD=SEK", "SF=ZAR",
              "SI=SGD", "SL=LKR", "SZ=CHF", "TA=TWD", "TH=THB", "UK=GBP", "US=USD")
          .collect(
              Collectors.toUnmodifiableMap(
                  entry -> entry.substring(0, 2), entry -> entry.substring(3)));

  private PairNames() {}

  /** Null for a name that does not say both currencies, and which is the base. */
  static @Nullable Pair parse(String name) {
    Matcher parts = BOTH_CODES.matcher(name);
    if (parts.matches()) {
      return of(parts.group(1), parts.group(2));
    }
    if (parts.usePattern(PER_DOLLAR).matches()) {
      return of("USD", parts.group(1));
    }
    if (parts.usePattern(ECB_KEY).matches()) {
      return of(parts.group(2), parts.group(1));
    }
    return parts.usePattern(FRED).matches()
        ? of(
            BY_FRED_COUNTRY.getOrDefault(parts.group(2), ""),
            BY_FRED_COUNTRY.getOrDefault(parts.group(1), ""))
        : null;
  }

  /** Null unless both are codes of currencies. */
  static @Nullable Pair of(String base, String quote) {
    String baseCode = Currencies.code(base);
    String quoteCode = Currencies.code(quote);
    return baseCode == null || quoteCode == null ? null : new Pair(baseCode, quoteCode);
  }
}
