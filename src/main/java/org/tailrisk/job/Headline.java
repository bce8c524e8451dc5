package org.tailrisk.job;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.Reason;
import org.tailrisk.ranking.CalendarBlocks;
import org.tailrisk.ranking.Standing;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.Status;

/** Picks the estimates that {@code rankings} shows. */
final class Headline {
  private Headline() {}

  /** Null for a series that is not ranked; a live one that should be is given the reason. */
  static @Nullable Standing standing(SeriesResult result, Markets markets) {
    String ticker = result.history().ticker();
    if (result.verdict().status() != Status.OK || markets.names().contains(ticker)) {
      return null;
    }
    boolean byShortfall = !markets.names().isEmpty();
    Estimate score = headline(result, byShortfall ? Measure.QMES : Measure.VAR);
    if (score == null) {
      result.cannotRank(
          Reason.NO_MARKET, "the others are ranked against a market, and it has none");
      return null;
    }
    if (!score.isPresent()) {
      result.cannotRank(
          Objects.requireNonNull(score.reason()),
          "its " + score.measure().label() + " could not be estimated");
      return null;
    }
    return new Standing(
        ticker,
        markets.of(ticker),
        score,
        Objects.requireNonNull(headline(result, Measure.VAR)),
        value(headline(result, Measure.EXPECTILE)),
        value(headline(result, Measure.ES)),
        value(result.find(Measure.TAIL_INDEX, Estimator.HILL, CiMethod.D)),
        Flag.join(result.flags()),
        CalendarBlocks.sum(new int[0], new double[0]));
  }

  private static @Nullable Estimate headline(SeriesResult result, Measure measure) {
    return result.find(
        measure, measure == Measure.ES ? Estimator.WEISSMAN : Estimator.LAWS, CiMethod.D_ADJ);
  }

  private static double value(@Nullable Estimate estimate) {
    return estimate == null ? Double.NaN : estimate.value();
  }
}
