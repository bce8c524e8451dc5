package org.tailrisk.engine.input;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.market.BuiltSeries;
import org.tailrisk.estimate.Measure;
import org.tailrisk.ranking.Headline;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Market;
import org.tailrisk.series.Role;
import org.tailrisk.series.Timeline;
import org.tailrisk.series.VolatilityIndex;

/**
 * Which market each ticker is measured against.
 *
 * @param volatilityIndex the implied volatility of the usual market
 * @param histories those of the markets, and of that index, that the input holds or that were built
 * @param built the value-weighted market, if there is one
 * @param withHindsight the markets whose past was worked out from their last holdings
 */
public record Markets(
    @Nullable String usual,
    @Nullable String volatilityIndex,
    Map<String, String> byTicker,
    Set<String> names,
    Map<String, History> histories,
    Map<String, BuiltSeries> built,
    Set<String> portfolios,
    Set<String> withHindsight)
    implements Serializable {

  /** Null for a ticker without a market, such as a market itself. */
  public @Nullable String of(String ticker) {
    boolean needsNone = names.contains(ticker) || ticker.equals(volatilityIndex);
    String market = byTicker.getOrDefault(ticker, needsNone ? null : usual);
    return ticker.equals(market) ? null : market;
  }

  /** Only stocks are ranked. */
  public boolean isRanked(String ticker) {
    return roleOf(ticker) == Role.STOCK;
  }

  public Role roleOf(String ticker) {
    if (names.contains(ticker)) {
      return Role.MARKET;
    }
    if (ticker.equals(volatilityIndex)) {
      return Role.VOLATILITY_INDEX;
    }
    return portfolios.contains(ticker) ? Role.PORTFOLIO : Role.STOCK;
  }

  /** What a command that goes back in time must say of them, if anything. */
  public @Nullable String hindsightWarning() {
    return withHindsight.isEmpty()
        ? null
        : "The market "
            + String.join(", ", withHindsight)
            + " is a portfolio's last holdings run through the past, so the figures of earlier dates look ahead. Give it dated weights.";
  }

  public Measure rankedBy() {
    return Headline.rankedBy(!names.isEmpty());
  }

  /**
   * Gives each history its market. It serves one task, since a {@link Market} is not thread-safe.
   */
  public Function<History, Timeline> timelines(LossRules rules) {
    Map<String, Market> opened = new HashMap<>();
    return history -> {
      String name = of(history.ticker());
      Timeline.Benchmark benchmark = name == null ? null : benchmark(name, rules, opened);
      Role role = roleOf(history.ticker());
      if (role != Role.MARKET) {
        return new Timeline(history, rules, benchmark, role);
      }
      // A market that has a market itself is modelled as a stock is.
      return benchmark == null
          ? timelineOfMarket(history, rules)
          : new Timeline(history, rules, benchmark);
    };
  }

  private Timeline.Benchmark benchmark(String name, LossRules rules, Map<String, Market> opened) {
    History history = histories.get(name);
    return new Timeline.Benchmark(
        name,
        history == null
            ? null
            : opened.computeIfAbsent(name, unused -> new Market(timelineOfMarket(history, rules))));
  }

  private Timeline timelineOfMarket(History market, LossRules rules) {
    boolean hasIndex = volatilityIndex != null && market.ticker().equals(usual);
    return Timeline.ofMarket(
        market, rules, hasIndex ? VolatilityIndex.of(histories.get(volatilityIndex), rules) : null);
  }
}
