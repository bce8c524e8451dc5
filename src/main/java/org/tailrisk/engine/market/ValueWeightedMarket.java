package org.tailrisk.engine.market;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tailrisk.engine.Universe;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.reference.Metadata;
import org.tailrisk.reference.References;
import org.tailrisk.reference.ReportingCurrency;
import org.tailrisk.series.History;
import org.tailrisk.series.Observations;
import org.tailrisk.series.ValueKind;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;
import org.tailrisk.systemic.index.IndexReturns;
import org.tailrisk.systemic.index.IndexSums;

/**
 * The market of a user who has no index: every stock, weighted by its value before each day.
 *
 * @param values of the same kind as the input's
 * @param warnings what the user of any command must know of how it was built
 */
public record ValueWeightedMarket(
    Universe.Computed values, BuiltSeries series, List<String> warnings) {
  /** It is built where a market has this name, and no ticker of the input has. */
  public static final String NAME = "value-weighted";

  /**
   * Empty where it is not asked for.
   *
   * @param markets every series that is some ticker's market, and so no stock
   */
  public static Optional<ValueWeightedMarket> build(
      Universe stocks, References references, Set<String> markets, ValueKind kind, int lastDay) {
    if (!markets.contains(NAME) || stocks.markets().containsKey(NAME)) {
      return Optional.empty();
    }
    int[] days = stocks.tradingDays();
    TradingCalendar calendar =
        new TradingCalendar(Arrays.copyOf(days, History.countUpTo(days, lastDay)), kind);
    IndexMembers members = gather(stocks, references, Set.copyOf(markets), calendar);
    IndexSums sums = members.inOneCurrency();
    IndexReturns returns = sums.returns(calendar.fromPrices());
    IndexChecks checks = new IndexChecks(members, sums, returns, calendar);
    checks.requireUsable();
    return Optional.of(
        new ValueWeightedMarket(
            calendar.valuesOf(NAME, returns),
            BuiltSeries.of(returns, calendar),
            checks.warnings(references)));
  }

  private static IndexMembers gather(
      Universe stocks, References references, Set<String> excluded, TradingCalendar calendar) {
    Map<String, String> currencies = references.get(Metadata.class).currencies();
    int[] days = calendar.days();
    IndexMembers all = new IndexMembers(days.length);
    try (Shared<ReportingCurrency> reporting =
        Shared.of(stocks.context(), references.get(ReportingCurrency.class))) {
      Shipping.collect(
              references
                  .get(MarketCaps.class)
                  .beside(
                      stocks,
                      (batch, capsOf) -> {
                        IndexMembers part = new IndexMembers(days.length);
                        for (Observations rows : batch.series()) {
                          if (!excluded.contains(rows.ticker())) {
                            History history = calendar.historyOf(rows);
                            String given = currencies.get(rows.ticker());
                            part.add(
                                calendar.returnsOf(history),
                                given != null ? given : history.currency(),
                                capsOf.apply(rows.ticker()),
                                reporting.value(),
                                days);
                          }
                        }
                        return part;
                      }))
          .forEach(all::add);
    }
    return all;
  }
}
