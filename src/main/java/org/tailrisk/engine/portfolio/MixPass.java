package org.tailrisk.engine.portfolio;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.tailrisk.engine.Universe;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.support.Shared;
import org.tailrisk.support.Shipping;
import org.tailrisk.systemic.portfolio.HoldingReturns;
import org.tailrisk.systemic.portfolio.PortfolioReturns;
import org.tailrisk.systemic.portfolio.PortfolioSums;

/**
 * Computes the returns of some mixes in one pass. Each task sums its own tickers' part of each mix,
 * so that what moves is a sum for each day, however many the holdings are.
 */
final class MixPass {
  private MixPass() {}

  private record Plan(List<Mix> mixes, Set<String> held, TradingCalendar calendar)
      implements Serializable {}

  private record Part(int mix, PortfolioSums earned) implements Serializable {}

  private record Whole(int mix, PortfolioReturns returns) implements Serializable {}

  /** In the order of the mixes. */
  static List<PortfolioReturns> run(Universe universe, TradingCalendar calendar, List<Mix> mixes) {
    if (mixes.isEmpty()) {
      return List.of();
    }
    Set<String> held = new HashSet<>();
    mixes.forEach(
        mix -> mix.legs().forEach(leg -> Collections.addAll(held, leg.allocation().tickers())));
    PortfolioReturns none = new PortfolioSums(calendar.days().length).returns(false, false);
    List<PortfolioReturns> returns = new ArrayList<>(Collections.nCopies(mixes.size(), none));
    try (Shared<Plan> plan = Shared.of(universe.context(), new Plan(mixes, held, calendar))) {
      JavaRDD<Part> parts = universe.flatMap(batch -> parts(batch, plan.value()));
      HashPartitioner byMix = new HashPartitioner(Math.min(mixes.size(), universe.partitions()));
      JavaRDD<Whole> wholes =
          Shipping.shuffle(parts.keyBy(Part::mix), byMix)
              .values()
              .mapPartitions(mine -> wholes(mine, plan.value()));
      Shipping.collect(wholes).forEach(whole -> returns.set(whole.mix, whole.returns));
    }
    return returns;
  }

  /** Lazy, so that one mix's sums are in memory at a time. */
  private static Iterator<Part> parts(Batch batch, Plan plan) {
    Map<String, HoldingReturns> holdings = plan.calendar.holdings(batch, plan.held::contains);
    return IntStream.range(0, plan.mixes.size())
        .boxed()
        .<Part>mapMulti(
            (mix, out) -> {
              PortfolioSums earned = plan.mixes.get(mix).earnedBy(holdings, plan.calendar);
              if (earned != null) {
                out.accept(new Part(mix, earned));
              }
            })
        .iterator();
  }

  private static Iterator<Whole> wholes(Iterator<Part> parts, Plan plan) {
    Map<Integer, PortfolioSums> sums = new HashMap<>();
    parts.forEachRemaining(part -> sums.merge(part.mix, part.earned, PortfolioSums::add));
    return sums.entrySet().stream()
        .map(
            sum ->
                new Whole(
                    sum.getKey(),
                    plan.mixes.get(sum.getKey()).returns(sum.getValue(), plan.calendar)))
        .iterator();
  }
}
