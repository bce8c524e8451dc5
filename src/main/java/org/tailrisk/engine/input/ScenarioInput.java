package org.tailrisk.engine.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.References;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.ValueKind;
import org.tailrisk.stress.ScenarioData;
import org.tailrisk.stress.Scenarios;
import org.tailrisk.support.InputException;

/** Gathers what every task needs for the stress scenarios. */
public final class ScenarioInput {
  private ScenarioInput() {}

  /**
   * Null where there are no scenarios. It runs a job only for a shock to some other than a market.
   */
  public static @Nullable ScenarioData of(LoadedInput input, double confidence) {
    References references = input.references();
    Scenarios given = references.has(Scenarios.class) ? references.get(Scenarios.class) : null;
    String market = leadingMarket(input.markets());
    LossRules rules = input.rules();
    if (given == null
        ? market == null || rules.values() == ValueKind.LOSSES
        : given.all().isEmpty()) {
      return null;
    }
    InputException.require(
        rules.values() != ValueKind.LOSSES,
        "Option 'scenarios' needs prices or returns, since losses may be in any unit.");
    Map<String, History> histories = new HashMap<>(input.markets().histories());
    Set<String> wanted = new HashSet<>(given == null ? Set.of() : given.shocked());
    wanted.removeAll(histories.keySet());
    if (!wanted.isEmpty()) {
      input
          .universe()
          .collect(
              wanted,
              batch -> batch.series().stream().map(rows -> History.of(rows, rules)).iterator())
          .forEach(history -> histories.put(history.ticker(), history));
    }
    return new ScenarioData(
        given,
        market,
        histories,
        references.get(ReportingCurrency.class).rates(),
        rules,
        confidence);
  }

  /** The usual market, or else the one that the metadata give to most tickers. */
  private static @Nullable String leadingMarket(Markets markets) {
    if (markets.usual() != null) {
      return markets.usual();
    }
    Map<String, Integer> tickers = new TreeMap<>();
    markets.byTicker().values().forEach(market -> tickers.merge(market, 1, Integer::sum));
    tickers.keySet().retainAll(markets.histories().keySet());
    return tickers.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }
}
