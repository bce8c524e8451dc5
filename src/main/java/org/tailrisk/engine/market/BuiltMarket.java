package org.tailrisk.engine.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tailrisk.engine.Universe;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.support.InputException;
import org.tailrisk.systemic.index.PortfolioReturns;

/** The value-weighted market, where a run asks for it. */
public final class BuiltMarket {
  /** The market that is built from all the stocks, unless the input has a ticker of this name. */
  public static final String VALUE_WEIGHTED = "value-weighted";

  private static final int MOST_NAMED = 5;
  private final TradingCalendar calendar;
  private final Map<String, PortfolioReturns> returns = new TreeMap<>();
  private final Map<String, BuiltSeries> built = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private BuiltMarket(TradingCalendar calendar) {
    this.calendar = calendar;
  }

  /** {@code markets} names every series that is some ticker's market, other than portfolios. */
  public static BuiltMarket build(
      Universe stocks, MarketCaps caps, Set<String> markets, LossRules rules, int lastDay) {
    int[] days = stocks.tally().tradingDays();
    TradingCalendar calendar =
        new TradingCalendar(Arrays.copyOf(days, History.countUpTo(days, lastDay)), rules.values());
    BuiltMarket all = new BuiltMarket(calendar);
    if (markets.contains(VALUE_WEIGHTED) && !stocks.markets().containsKey(VALUE_WEIGHTED)) {
      PortfolioReturns market = ValueWeightedMarket.of(stocks, caps, calendar, markets);
      if (Arrays.stream(market.returns()).allMatch(Double::isNaN)) {
        throw new InputException(
            "The value-weighted market needs market values of the input's tickers, from before the"
                + " date. Give them with option 'market-caps'.");
      }
      all.add(VALUE_WEIGHTED, Integer.MIN_VALUE, market);
      if (!caps.isDated()) {
        all.warnings.add(
            "The value-weighted market weights all of history by the metadata's market_cap, which"
                + " favours the stocks that have risen. Give dated values with option 'market-caps'.");
      }
    }
    all.warnOfUnpricedDays();
    return all;
  }

  /** Every series that was built, by name. */
  public Map<String, BuiltSeries> built() {
    return Map.copyOf(built);
  }

  /** Their values, of the same kind as the input's. */
  public List<Universe.Computed> values() {
    return returns.entrySet().stream()
        .map(own -> calendar.valuesOf(own.getKey(), own.getValue()))
        .toList();
  }

  /** What the user of any command must know of how they were built. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void add(String name, int since, PortfolioReturns own) {
    returns.put(name, own);
    built.put(name, BuiltSeries.of(since, own, calendar));
  }

  private void warnOfUnpricedDays() {
    List<String> cases = new ArrayList<>();
    for (Map.Entry<String, PortfolioReturns> series : returns.entrySet()) {
      double[] shares =
          Arrays.stream(series.getValue().unpriced()).filter(share -> share > 0).toArray();
      if (shares.length > 0) {
        cases.add(
            String.format(
                Locale.ROOT,
                "%s on %d %s (up to %.1f%% of its weight)",
                series.getKey(),
                shares.length,
                shares.length == 1 ? "day" : "days",
                Math.max(0.1, 100 * Arrays.stream(shares).max().orElseThrow())));
      }
    }
    if (!cases.isEmpty()) {
      warnings.add(
          "Some holdings had no price in "
              + String.join(", ", cases.subList(0, Math.min(MOST_NAMED, cases.size())))
              + (cases.size() > MOST_NAMED ? " and " + (cases.size() - MOST_NAMED) + " more" : "")
              + ". The others took up their weight, or the day was left out if they had half or less.");
    }
  }
}
