package org.tailrisk.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.tailrisk.estimate.Measure;
import org.tailrisk.simulate.StudyModel;

/** The true values that a plan needs, from its long simulations. */
public final class Truth implements Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<Key, Value> values = new HashMap<>();

  /** A true value, and the standard error that its simulation leaves. NaN where there is none. */
  public record Value(double value, double standardError) implements Serializable {
    static final Value UNKNOWN = new Value(Double.NaN, Double.NaN);
  }

  private record Key(String model, String measure, double level) implements Serializable {}

  private Truth() {}

  /** From the results of {@link StudyPlan#truthRuns}, in their order. */
  public static Truth of(StudyPlan plan, List<LongRun> runs) {
    Map<StudyModel, List<LongRun>> byModel = new EnumMap<>(StudyModel.class);
    runs.forEach(run -> byModel.computeIfAbsent(run.model(), model -> new ArrayList<>()).add(run));
    Truth truth = new Truth();
    byModel.forEach((model, parts) -> truth.add(plan, model, parts));
    return truth;
  }

  /** The level is an estimate's {@code tailLevel}. */
  public Value get(StudyModel model, Measure measure, double level) {
    return values.getOrDefault(new Key(model.label(), measure.label(), level), Value.UNKNOWN);
  }

  private void add(StudyPlan plan, StudyModel model, List<LongRun> runs) {
    LongRun whole = joined(model, runs.stream());
    List<LongRun> leaveOneOut =
        runs.stream()
            .map(omitted -> joined(model, runs.stream().filter(run -> !run.equals(omitted))))
            .toList();
    put(whole, leaveOneOut, Measure.TAIL_INDEX, Double.NaN);
    for (double level : plan.levels()) {
      List.of(Measure.EXPECTILE, Measure.VAR, Measure.ES)
          .forEach(measure -> put(whole, leaveOneOut, measure, level));
      if (model.hasMarket()) {
        put(whole, leaveOneOut, Measure.XMES, level);
        put(whole, leaveOneOut, Measure.QMES, level);
      }
    }
    for (int n : model.hasMarket() ? List.<Integer>of() : plan.sizes()) {
      for (int k : plan.ks()) {
        put(whole, leaveOneOut, Measure.INTERMEDIATE_EXPECTILE, 1 - (double) k / n);
      }
    }
  }

  private static LongRun joined(StudyModel model, Stream<LongRun> runs) {
    LongRun whole = new LongRun(model);
    runs.forEachOrdered(whole::add);
    return whole;
  }

  /** The standard error is the jackknife's, since one huge loss would distort a single run. */
  private void put(LongRun whole, List<LongRun> leaveOneOut, Measure measure, double level) {
    SummaryStatistics spread = new SummaryStatistics();
    leaveOneOut.forEach(part -> spread.addValue(part.value(measure, 1 - level)));
    double standardError = Math.sqrt(spread.getPopulationVariance() * (leaveOneOut.size() - 1));
    values.put(
        new Key(whole.model().label(), measure.label(), level),
        new Value(whole.value(measure, 1 - level), standardError));
  }
}
