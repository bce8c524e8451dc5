package org.tailrisk.study;

import java.io.Serializable;
import org.tailrisk.simulate.SimulatedPath;
import org.tailrisk.simulate.StudyModel;

/** One of the independent parts of a model's long simulation. */
public record TruthRun(StudyPlan plan, StudyModel model, int part) implements Serializable {
  /** The spread between the parts gives the standard error of a true value. */
  static final int PARTS = 10;

  private static final int PATH_DAYS = 250_000;

  public LongRun simulate() {
    LongRun run = new LongRun(model);
    long left = (plan.truthDays() + PARTS - 1) / PARTS;
    for (long index = 0; left > 0; index++, left -= PATH_DAYS) {
      int days = (int) Math.min(left, PATH_DAYS);
      SimulatedPath path = model.simulate(days, plan.seedOf(model, -1 - part, index));
      run.add(path);
    }
    return run;
  }
}
