package org.tailrisk.reference;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Codes of currencies: those of ISO 4217, and GBX, ZAC and ILA for the hundredths that shares are
 * quoted in.
 */
public final class Currencies {
  private static final Map<String, String> MAJOR_BY_HUNDREDTH =
      Map.of("GBX", "GBP", "ZAC", "ZAR", "ILA", "ILS");

  /** Yuan held outside China has a market code and no ISO one. */
  private static final Set<String> CODES =
      Stream.concat(
              Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode),
              Stream.concat(MAJOR_BY_HUNDREDTH.keySet().stream(), Stream.of("CNH")))
          .collect(Collectors.toUnmodifiableSet());

  private Currencies() {}

  /** Null for text that is no currency. Case does not matter, except that GBp is pence. */
  public static @Nullable String code(String text) {
    String code = text.strip().equals("GBp") ? "GBX" : text.strip().toUpperCase(Locale.ROOT);
    return CODES.contains(code) ? code : null;
  }

  /** GBP for pence, and likewise; else the code itself. */
  public static String major(String code) {
    return MAJOR_BY_HUNDREDTH.getOrDefault(code, code);
  }

  /**
   * The currency of a firm's market value or books: the one stated with them, or else the major
   * currency of its prices. Null where neither is known.
   */
  public static @Nullable String ofAmount(@Nullable String stated, @Nullable String ofPrices) {
    return stated != null || ofPrices == null ? stated : major(ofPrices);
  }

  /** What one unit is worth in its {@link #major} currency. */
  public static double inMajor(String code) {
    return MAJOR_BY_HUNDREDTH.containsKey(code) ? 0.01 : 1;
  }
}
