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
  private record Question(String[] tickers, RecentReturns recent) implements Serializable {}

  private record Plan(List<Question> questions, Set<String> held, TradingCalendar calendar)
      implements Serializable {}

  /** The betas of one task's holdings, with their positions in the question. */
  private record Answer(int question, int[] positions, double[] betas) implements Serializable {}

  static List<List<MeasuredHoldings>> run(
      Universe stocks,
      TradingCalendar calendar,
      List<Portfolio> portfolios,
      Function<String, PortfolioReturns> asHeld,
      int[] days) {
    Map<Allocation, PortfolioReturns> throughout = throughout(stocks, calendar, portfolios, days);
    List<List<MeasuredHoldings>> byDay = new ArrayList<>();
    List<Question> questions = new ArrayList<>();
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
          questions.add(new Question(allocation.tickers(), recent));
          Collections.addAll(held, allocation.tickers());
        }
      }
      byDay.add(measured);
    }
    List<MeasuredHoldings> asked = byDay.stream().flatMap(List::stream).toList();
    try (Shared<Plan> plan = Shared.of(stocks.context(), new Plan(questions, held, calendar))) {
      for (Answer answer :
          Shipping.collect(stocks.flatMap(batch -> answers(batch, plan.value())))) {
        for (int i = 0; i < answer.positions.length; i++) {
          asked.get(answer.question).betas()[answer.positions[i]] = answer.betas[i];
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

  private static Iterator<Answer> answers(Batch batch, Plan plan) {
    Map<String, HoldingReturns> holdings = plan.calendar.holdings(batch, plan.held::contains);
    List<Answer> answers = new ArrayList<>();
    for (int index = 0; index < plan.questions.size(); index++) {
      String[] tickers = plan.questions.get(index).tickers;
      RecentReturns recent = plan.questions.get(index).recent;
      int[] positions =
          IntStream.range(0, tickers.length)
              .filter(i -> holdings.containsKey(tickers[i]))
              .toArray();
      double[] betas =
          IntStream.of(positions)
              .mapToDouble(i -> recent.betaOf(Objects.requireNonNull(holdings.get(tickers[i]))))
              .toArray();
      answers.add(new Answer(index, positions, betas));
    }
    return answers.iterator();
  }
}
