package org.tailrisk.engine.market;

import java.util.List;
import java.util.Set;
import org.tailrisk.engine.Universe;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.series.Observations;
import org.tailrisk.support.Shipping;
import org.tailrisk.systemic.index.PortfolioReturns;
import org.tailrisk.systemic.index.PortfolioSums;

/** The market of a user who has no index: every stock, weighted by its value before each day. */
final class ValueWeightedMarket {
  private ValueWeightedMarket() {}

  /** {@code markets} are the tickers that are no stocks. */
  static PortfolioReturns of(
      Universe universe, MarketCaps caps, TradingCalendar calendar, Set<String> markets) {
    Set<String> excluded = Set.copyOf(markets);
    int days = calendar.days().length;
    List<PortfolioSums> parts =
        Shipping.collect(
            caps.beside(
                universe,
                (batch, capsOf) -> {
                  PortfolioSums sums = new PortfolioSums(days);
                  for (Observations rows : batch.series()) {
                    if (!excluded.contains(rows.ticker())) {
                      sums.holdByValue(
                          calendar.returnsOf(rows),
                          capsOf.apply(rows.ticker()).before(calendar.days()));
                    }
                  }
                  return sums;
                }));
    PortfolioSums whole = new PortfolioSums(days);
    parts.forEach(whole::add);
    return whole.returns(true, calendar.fromPrices());
  }
}
