package org.tailrisk.engine.input;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.portfolio.BuiltSeries;
import org.tailrisk.estimate.Measure;
import org.tailrisk.ranking.Headline;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Market;
import org.tailrisk.series.Role;

/**
 * Which market each ticker is measured against.
 *
 * @param histories those of the markets that the input holds or that were built
 * @param built the series that were built from others, whether or not they serve as markets
 */
public record Markets(
    @Nullable String usual,
    Map<String, String> byTicker,
    Set<String> names,
    Map<String, History> histories,
    Map<String, BuiltSeries> built)
    implements Serializable {

  /** Null for a ticker without a market, such as a market itself. */
  public @Nullable String of(String ticker) {
    String market = byTicker.getOrDefault(ticker, names.contains(ticker) ? null : usual);
    return ticker.equals(market) ? null : market;
  }

  /** Neither markets nor portfolios are ranked among the stocks. */
  public boolean isRanked(String ticker) {
    return roleOf(ticker) == Role.STOCK;
  }

  public Role roleOf(String ticker) {
    if (names.contains(ticker)) {
      return Role.MARKET;
    }
    return built.containsKey(ticker) ? Role.PORTFOLIO : Role.STOCK;
  }

  public Measure rankedBy() {
    return Headline.rankedBy(!names.isEmpty());
  }

  /** For one task: a {@link Market} is not thread-safe. */
  public Map<String, Market> open(LossRules rules) {
    Map<String, Market> markets = new HashMap<>();
    histories.forEach((name, history) -> markets.put(name, new Market(history, rules)));
    return markets;
  }
}
