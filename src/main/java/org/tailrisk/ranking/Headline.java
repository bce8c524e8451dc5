package org.tailrisk.ranking;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.PairAnalysis;
import org.tailrisk.estimate.Reason;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Losses;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.Status;
import org.tailrisk.series.ValueKind;

/**
 * A series together with the estimates that it is ranked by.
 *
 * @param series with the flags and the reason that those estimates add
 * @param standing null for a series that is not ranked
 */
public record Headline(SeriesResult series, @Nullable Standing standing) {
  /**
   * MES is capped at ES. Noise alone often lifts it a little above that for a stock that follows
   * its market closely, so only a larger ratio is flagged.
   */
  private static final double TOLERATED_MES_OVER_ES = 1.2;

  /** The measure that a run ranks by. */
  public static Measure rankedBy(boolean anyMarket) {
    return anyMarket ? Measure.QMES : Measure.VAR;
  }

  /** For a series that takes no part in the ranking, such as a market. */
  public static Headline unranked(SeriesResult series) {
    return new Headline(series, /* standing= */ null);
  }

  /** A live series that cannot be ranked is given the reason. */
  public static Headline of(SeriesResult series, Measure rankedBy) {
    if (series.verdict().status() != Status.OK) {
      return unranked(series);
    }
    Estimate score = calibrated(series, rankedBy);
    if (score == null) {
      return unranked(
          series.notRanked(
              Reason.NO_MARKET, "the others are ranked against a market, and it has none"));
    }
    if (!score.isPresent()) {
      return unranked(
          series.notRanked(
              Objects.requireNonNull(score.reason()),
              "its " + score.measure().label() + " could not be estimated"));
    }
    Standing standing =
        new Standing(
            series.ticker(),
            series.view().marketName(),
            score,
            Objects.requireNonNull(calibrated(series, Measure.VAR)),
            value(calibrated(series, Measure.EXPECTILE)),
            value(calibrated(series, Measure.ES)),
            value(series.find(Measure.TAIL_INDEX, Estimator.HILL, CiMethod.D)),
            blockErrors(series, score));
    return new Headline(series.flagged(impossibleFigures(series, standing)), standing);
  }

  private static Set<Flag> impossibleFigures(SeriesResult series, Standing standing) {
    LossRules rules = series.view().rules();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    PairAnalysis pair = series.pair();
    if (pair != null && pair.qmesOverShortfall() > TOLERATED_MES_OVER_ES) {
      flags.add(Flag.MES_ABOVE_ES);
    }
    boolean lossesEndAtOne = !rules.logarithmic() && rules.values() != ValueKind.LOSSES;
    if (lossesEndAtOne && (standing.score().value() > 1 || standing.expectedShortfall() > 1)) {
      flags.add(Flag.BEYOND_TOTAL_LOSS);
    }
    return flags;
  }

  private static float[] blockErrors(SeriesResult series, Estimate score) {
    boolean paired = score.measure() == Measure.QMES;
    Losses losses =
        paired ? Objects.requireNonNull(series.view().pairing()).firm() : series.view().losses();
    double[] influence =
        paired
            ? Objects.requireNonNull(series.pair()).qmesInfluence()
            : Objects.requireNonNull(series.analysis()).varInfluence(score.k());
    return CalendarBlocks.sum(losses.days(), Objects.requireNonNull(influence));
  }

  private static @Nullable Estimate calibrated(SeriesResult series, Measure measure) {
    return series.find(measure, Estimator.CALIBRATED, CiMethod.CALIBRATED);
  }

  private static double value(@Nullable Estimate estimate) {
    return estimate == null ? Double.NaN : estimate.value();
  }
}
