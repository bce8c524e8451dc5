package org.tailrisk.engine.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.Interval;
import org.tailrisk.portfolio.HoldingsView;
import org.tailrisk.stress.ScenarioData;
import org.tailrisk.stress.ScenarioLoss;
import org.tailrisk.stress.StressTest;
import org.tailrisk.table.Rows;
import org.tailrisk.table.StressContributionRow;
import org.tailrisk.table.StressRow;

/**
 * The tables {@code stress} and {@code stress_contributions}. The tickers' losses come from the
 * executors, and the driver adds them up for the portfolios, so that both tables agree.
 */
record StressMeasures(ScenarioData data)
    implements MeasureFamily, TickerMeasure<StressMeasures.Stressed> {

  /**
   * A series' loss in each scenario.
   *
   * @param objection why a portfolio has no figures, if so
   */
  record Stressed(List<ScenarioLoss> losses, @Nullable Reason objection) implements Serializable {}

  @Override
  public List<TickerMeasure<?>> tickerMeasures() {
    return List.of(this);
  }

  @Override
  public Step<Stressed> forTask() {
    IntFunction<StressTest> tests = data.byDay();
    return ticker -> {
      StressTest test = tests.apply(ticker.view().day());
      HoldingsView held = ticker.holdings();
      Reason objection = held == null ? null : held.objection();
      if (held != null && (objection != null || held.isAllCash())) {
        return new Stressed(test.all(Reason.CONSTANT), objection);
      }
      TickerForecast found = ticker.earlier().get(TickerForecast.class);
      Interval beta = found == null ? Interval.NONE : found.forecast().beta();
      return new Stressed(test.of(held == null ? ticker.view() : held.series(), beta), null);
    };
  }

  @Override
  public List<Rows<?>> tables(DateContext date) {
    StressTest test = data.byDay().apply((int) date.date().toEpochDay());
    List<StressRow> rows = new ArrayList<>();
    List<StressContributionRow> parts = new ArrayList<>();
    for (int index = 0; index < test.scenarios().size(); index++) {
      ScenarioRows one = new ScenarioRows(date, test, index, data.market());
      rows.addAll(one.rows());
      parts.addAll(one.parts());
      // The default scenarios were not asked for, and their rows have the reasons.
      if (data.given() != null) {
        one.warnings().forEach(date::warn);
      }
    }
    warnOfDoubtfulGains(parts, date);
    return Stream.<Rows<?>>of(StressRow.TABLE.rows(rows), StressContributionRow.TABLE.rows(parts))
        .filter(table -> !table.list().isEmpty())
        .toList();
  }

  /** Such a gain can hide a portfolio's loss, and so the breach of a limit. */
  private static void warnOfDoubtfulGains(List<StressContributionRow> parts, DateContext date) {
    List<String> holdings =
        parts.stream()
            .filter(part -> part.contribution() < 0)
            .filter(part -> part.flags().contains(Flag.DOUBTFUL_GAIN.label()))
            .map(part -> part.ticker() + " in " + part.portfolio())
            .distinct()
            .toList();
    if (!holdings.isEmpty()) {
      date.warn(
          "Flagged doubtful_gain, so the portfolios' stress losses may be far too low: "
              + TickerLists.abridged(holdings)
              + ".");
    }
  }
}
