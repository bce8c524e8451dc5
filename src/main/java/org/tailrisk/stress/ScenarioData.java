package org.tailrisk.stress;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;

/**
 * A run's scenarios, and the series that every task needs for them. It gives out only what was
 * known on a day.
 *
 * @param given null for the default: the market's worst falls
 * @param market the one whose falls those are, and which stands in for exchange rates
 * @param histories those of the markets and of the shocked series
 */
public record ScenarioData(
    @Nullable Scenarios given,
    @Nullable String market,
    Map<String, History> histories,
    ExchangeRates rates,
    LossRules rules,
    double confidence)
    implements Serializable {

  /** Gives the stress test of each day. It keeps them, and so serves one thread. */
  public IntFunction<StressTest> byDay() {
    Map<String, PricePath> paths = new HashMap<>();
    histories.forEach((name, history) -> paths.put(name, PricePath.of(history, rules.values())));
    Map<Integer, StressTest> tests = new HashMap<>();
    return day -> tests.computeIfAbsent(day, unused -> new StressTest(this, paths, day));
  }
}
