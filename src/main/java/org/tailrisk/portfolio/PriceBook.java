package org.tailrisk.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.RateHistory;

/** The prices of the tickers that some portfolios hold. Not thread-safe. */
public final class PriceBook {
  private static final Pattern SEPARATORS = Pattern.compile("[./ -]+");
  private static final Pattern SHARE_CLASS = Pattern.compile("([A-Z]{2,4})\\.([ABC])");

  private final PortfolioRules rules;
  private final Map<String, HoldingPrices> byTicker = new HashMap<>();
  private final Map<String, List<HoldingPrices>> bySpelling = new HashMap<>();
  private final Map<List<String>, HoldingPrices> converted = new HashMap<>();

  public PriceBook(PortfolioRules rules) {
    this.rules = rules;
  }

  /** What BRK.B, BRK-B, BRK/B, brk b and BRKB have in common. */
  public static String spelling(String ticker) {
    String dotted = SEPARATORS.matcher(ticker.toUpperCase(Locale.ROOT)).replaceAll(".");
    Matcher shareClass = SHARE_CLASS.matcher(dotted);
    return shareClass.matches() ? shareClass.group(1) + shareClass.group(2) : dotted;
  }

  public void add(HoldingPrices prices) {
    byTicker.put(prices.ticker(), prices);
    bySpelling.computeIfAbsent(spelling(prices.ticker()), key -> new ArrayList<>()).add(prices);
  }

  PortfolioRules rules() {
    return rules;
  }

  /** The ticker of that name, or else the only one that is spelt like it; null without either. */
  @Nullable HoldingPrices find(String ticker) {
    HoldingPrices exact = byTicker.get(ticker);
    if (exact != null) {
      return exact;
    }
    List<HoldingPrices> alike = bySpelling.getOrDefault(spelling(ticker), List.of());
    return alike.size() == 1 ? alike.get(0) : null;
  }

  /** Prices in another currency; null where no rate leads there. */
  @Nullable HoldingPrices convert(HoldingPrices prices, String from, String to) {
    RateHistory rates = rules.currency().rates().between(from, to);
    if (rates == null || from.equals(to)) {
      return rates == null ? null : prices;
    }
    return converted.computeIfAbsent(
        List.of(prices.ticker(), from, to), key -> prices.converted(rates, rules.calendar()));
  }

  /** The prices of foreign cash; null where no rate leads to the other currency. */
  @Nullable HoldingPrices cash(String currency, String to) {
    RateHistory rates = rules.currency().rates().between(currency, to);
    return rates == null
        ? null
        : converted.computeIfAbsent(
            List.of(currency, to), key -> HoldingPrices.ofCash(currency, rates, rules.calendar()));
  }
}
