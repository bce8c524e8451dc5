package org.tailrisk.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.study.EstimatorTally;
import org.tailrisk.study.Outcome;
import org.tailrisk.study.StudyPlan;

/** One estimator and interval, at one model, length, k and level. */
public record StudyRow(
    @Meaning("The simulated model.") String model,
    @Meaning("The group that it belongs to.") String modelGroup,
    @Meaning("The length of each sample.") int n,
    @Meaning("The number of losses in the tail; null for the automatic choice.")
        @Nullable Integer k,
    @Meaning("The mean k used.") double meanK,
    @Meaning("The level that was estimated.") double tailLevel,
    @Meaning("What is estimated.") String measure,
    @Meaning("How it is estimated.") String estimator,
    @Meaning("How the interval is built.") @Nullable String ciMethod,
    @Meaning("The level of the intervals.") double confidence,
    @Meaning("The number of samples.") int samples,
    @Meaning("How many gave an estimate.") int estimates,
    @Meaning("How many gave an interval.") int intervals,
    @Meaning("The share of the intervals that miss the truth.") double missRate,
    @Meaning("The share that lie wholly below it.") double understatedRate,
    @Meaning("log or plain: the scale of the errors and widths.") String scale,
    @Meaning("The mean error.") double bias,
    @Meaning("The root mean square error.") double rmse,
    @Meaning("The median width of the intervals.") double medianWidth,
    @Meaning("The mean interval score; lower is better.") double intervalScore,
    @Meaning("The true value.") double truth,
    @Meaning("Its error from simulation.") double truthStandardError,
    @Meaning("The seed of the study.") long seed) {

  /** The table {@code study}, which has no dates. */
  public static final Table<StudyRow> TABLE =
      new Table<>(
          "study", StudyRow.class, "The error and coverage of each estimator on simulated models.");

  public static List<StudyRow> of(StudyPlan plan, Outcome outcome) {
    return outcome.tallies().stream().map(tally -> of(plan, outcome, tally)).toList();
  }

  private static StudyRow of(StudyPlan plan, Outcome outcome, EstimatorTally tally) {
    return new StudyRow(
        outcome.model().label(),
        outcome.model().group().label(),
        outcome.n(),
        outcome.k(),
        tally.meanK(),
        tally.level(),
        tally.measure().label(),
        tally.estimator().label(),
        Labelled.orNull(tally.ciMethod()),
        plan.confidence(),
        plan.samples(),
        tally.estimates(),
        tally.intervals(),
        tally.missRate(),
        tally.understatedRate(),
        tally.inLogs() ? "log" : "plain",
        tally.bias(),
        tally.rmse(),
        tally.medianWidth(),
        tally.intervalScore(),
        tally.truth(),
        tally.truthError(),
        plan.seed());
  }
}
