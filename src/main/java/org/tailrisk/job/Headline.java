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
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Losses;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.Status;
import org.tailrisk.series.ValueKind;

/** Picks the estimates that {@code rankings} shows. */
final class Headline {
  /** A stock that follows its market closely has an MES near its ES, and often just above it. */
  private static final double BEYOND_NOISE = 1.2;

  private Headline() {}

  /** Null for a series that is not ranked; a live one that should be is given the reason. */
  static @Nullable Standing standing(SeriesResult result, Markets markets, LossRules rules) {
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
    double shortfall = value(headline(result, Measure.ES));
    if (byShortfall && score.value() > BEYOND_NOISE * shortfall) {
      result.flags().add(Flag.MES_ABOVE_ES);
    }
    if (!rules.logarithmic()
        && rules.values() != ValueKind.LOSSES
        && (score.value() > 1 || shortfall > 1)) {
      result.flags().add(Flag.BEYOND_TOTAL_LOSS);
    }
    return new Standing(
        ticker,
        markets.of(ticker),
        score,
        Objects.requireNonNull(headline(result, Measure.VAR)),
        value(headline(result, Measure.EXPECTILE)),
        shortfall,
        value(result.find(Measure.TAIL_INDEX, Estimator.HILL, CiMethod.D)),
        Flag.join(result.flags()),
        blockErrors(result, score));
  }

  private static float[] blockErrors(SeriesResult result, Estimate score) {
    boolean paired = score.measure() == Measure.QMES;
    Losses losses = paired ? Objects.requireNonNull(result.pairing()).firm() : result.losses();
    double[] influence =
        paired
            ? Objects.requireNonNull(result.pair()).qmesInfluence(score.k())
            : Objects.requireNonNull(result.analysis()).varInfluence(score.k());
    return CalendarBlocks.sum(losses.days(), Objects.requireNonNull(influence));
  }

  private static @Nullable Estimate headline(SeriesResult result, Measure measure) {
    return result.find(measure, Estimator.CALIBRATED, CiMethod.CALIBRATED);
  }

  private static double value(@Nullable Estimate estimate) {
    return estimate == null ? Double.NaN : estimate.value();
  }
}
