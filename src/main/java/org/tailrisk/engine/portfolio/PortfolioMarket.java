package org.tailrisk.engine.portfolio;

import static org.tailrisk.support.InputException.quote;
import static org.tailrisk.support.InputException.require;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tailrisk.portfolio.HoldingsView;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Timeline;

/**
 * A portfolio that serves as a market.
 *
 * @param hindsight whether its earlier values rest on its last holdings or prices
 */
public record PortfolioMarket(History history, boolean hindsight) implements Serializable {
  /** Those of some names that are portfolios and have a series, as of the last day. */
  public static List<PortfolioMarket> among(
      Set<String> names, PortfolioStage stage, LossRules rules, int lastDay) {
    return stage.collect(
        names,
        group ->
            group
                .timelines(history -> new Timeline(history, rules, null))
                .map(portfolio -> portfolio.on(lastDay))
                .filter(Objects::nonNull)
                .map(PortfolioMarket::of)
                .iterator());
  }

  private static PortfolioMarket of(HoldingsView held) {
    require(
        held.hasTrackRecord() || held.objection() == null,
        "The portfolio "
            + quote(held.series().ticker())
            + " cannot serve as a market: too much of it lacks prices or exchange rates.");
    return new PortfolioMarket(
        held.longRun().history(), !held.hasTrackRecord() && !held.isSameOnEarlierDays());
  }
}
