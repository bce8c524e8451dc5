package org.tailrisk.engine.portfolio;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tailrisk.engine.Universe;
import org.tailrisk.reference.Allocation;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;
import org.tailrisk.systemic.portfolio.HoldingReturns;
import org.tailrisk.systemic.portfolio.PortfolioReturns;
import org.tailrisk.systemic.portfolio.RecentReturns;

/** Finds each holding's beta to its portfolio, for some dates in one pass. */
final class BetaPass {
  private BetaPass() {}

  /** One portfolio on one date. */
  private record BetaRequest(String[] tickers, RecentReturns recent) implements Serializable {}

  private record Plan(List<BetaRequest> requests, Set<String> held, TradingCalendar calendar)
      implements Serializable {}

  /** The betas of one task's holdings, with their positions in the request. */
  private record HoldingBetas(int request, int[] positions, double[] betas)
      implements Serializable {}

  static List<List<MeasuredHoldings>> run(
      Universe stocks,
      TradingCalendar calendar,
      List<Portfolio> portfolios,
      Function<String, PortfolioReturns> asHeld,
      int[] days) {
    Map<Allocation, PortfolioReturns> throughout = throughout(stocks, calendar, portfolios, days);
    List<List<MeasuredHoldings>> byDay = new ArrayList<>();
    List<BetaRequest> requests = new ArrayList<>();
    Set<String> held = new HashSet<>();
    for (int day : days) {
      List<MeasuredHoldings> measured = new ArrayList<>();
      for (Portfolio portfolio : portfolios) {
        Allocation allocation = portfolio.on(day);
        if (allocation != null) {
          PortfolioReturns real = asHeld.apply(portfolio.name());
          RecentReturns recent =
              new RecentReturns(
                  throughout.getOrDefault(allocation, real), calendar.countUpTo(day) - 1);
          double[] betas = new double[allocation.tickers().length];
          Arrays.fill(betas, Double.NaN);
          measured.add(
              new MeasuredHoldings(
                  portfolio.name(), allocation, betas, recent.volatilityOver(real)));
          requests.add(new BetaRequest(allocation.tickers(), recent));
          Collections.addAll(held, allocation.tickers());
        }
      }
      byDay.add(measured);
    }
    List<MeasuredHoldings> asked = byDay.stream().flatMap(List::stream).toList();
    try (Shared<Plan> plan = Shared.of(stocks.context(), new Plan(requests, held, calendar))) {
      for (HoldingBetas found :
          Shipping.collect(stocks.flatMap(batch -> betas(batch, plan.value())))) {
        for (int i = 0; i < found.positions.length; i++) {
          asked.get(found.request).betas()[found.positions[i]] = found.betas[i];
        }
      }
    }
    return byDay;
  }

  /** The returns that each dated allocation of those days would have had, if always held. */
  private static Map<Allocation, PortfolioReturns> throughout(
      Universe stocks, TradingCalendar calendar, List<Portfolio> portfolios, int[] days) {
    List<Allocation> dated =
        portfolios.stream()
            .flatMap(portfolio -> IntStream.of(days).mapToObj(portfolio::on))
            .filter(Objects::nonNull)
            .filter(allocation -> allocation.day() != Allocation.ALWAYS)
            .distinct()
            .toList();
    List<PortfolioReturns> returns =
        MixPass.run(
            stocks, calendar, dated.stream().map(one -> Mix.throughout(one, calendar)).toList());
    Map<Allocation, PortfolioReturns> byAllocation = new HashMap<>();
    for (int i = 0; i < dated.size(); i++) {
      byAllocation.put(dated.get(i), returns.get(i));
    }
    return byAllocation;
  }

  private static Iterator<HoldingBetas> betas(Batch batch, Plan plan) {
    Map<String, HoldingReturns> holdings = plan.calendar.holdings(batch, plan.held::contains);
    List<HoldingBetas> betas = new ArrayList<>();
    for (int index = 0; index < plan.requests.size(); index++) {
      String[] tickers = plan.requests.get(index).tickers;
      RecentReturns recent = plan.requests.get(index).recent;
      int[] positions =
          IntStream.range(0, tickers.length)
              .filter(i -> holdings.containsKey(tickers[i]))
              .toArray();
      double[] values =
          IntStream.of(positions)
              .mapToDouble(i -> recent.betaOf(Objects.requireNonNull(holdings.get(tickers[i]))))
              .toArray();
      betas.add(new HoldingBetas(index, positions, values));
    }
    return betas.iterator();
  }
}
