package org.tailrisk.stats.tail;

import java.util.EnumMap;
import java.util.Map;

/**
 * The tuned constants of the calibrated estimator. docs/methods/calibrated.md has the formulas that
 * they enter, and shows how the results move with each. A change of any calls for a new version of
 * the method. Immutable.
 */
public final class Calibration {
  /** The constants that every run uses. */
  public static final Calibration STANDARD = new Calibration(Map.of());

  /** A constant, with its standard value. */
  public enum Constant {
    /** The fit uses this many times k losses, which it can afford since it corrects its bias. */
    DEPTH(3),

    /** How fast the tail's slope settles on the far index, per unit of log return period. */
    DECAY(0.5),

    /** The share of the curvature of the distribution's body that is taken off the far index. */
    BODY_WEIGHT(0.4),

    /** How strongly swings of volatility lower the far index. */
    SWING_WEIGHT(2.5),

    /** Larger swings lower the far index no further: real stocks would be understated. */
    SWING_LIMIT(0.12),

    /** The tail index that a short sample is drawn towards. */
    PRIOR_INDEX(0.25),

    /** The number of independent losses that the prior index counts for. */
    PRIOR_WEIGHT(6),

    /** Below 1, since the sizes of extreme losses are less dependent than their dates. */
    DEPENDENCE_POWER(0.73),

    /** The error of the far index that no amount of data removes. */
    INDEX_ERROR(0.011),

    /**
     * Stretches the upper side of an interval and shrinks the lower. A sample that by luck holds no
     * crisis gives a low estimate and a low standard error together.
     */
    SKEW(1.15),

    /** The weight in MES's elasticity of the trend within the worst days, which is noisy. */
    TREND_WEIGHT(0.4),

    /** How far the elasticity may rise beyond the data. It widens the upper limit of MES. */
    ELASTICITY_RISE(0.13),

    /**
     * An elasticity between 0 and 1 marks a firm that decouples from its market as losses grow, and
     * may go on doing so beyond the data. This widens the lower limit of MES for that.
     */
    DECOUPLING(0.7);

    private final double standard;

    Constant(double standard) {
      this.standard = standard;
    }
  }

  private final Map<Constant, Double> changes;

  private Calibration(Map<Constant, Double> changes) {
    this.changes = changes;
  }

  public double get(Constant constant) {
    Double changed = changes.get(constant);
    return changed == null ? constant.standard : changed;
  }

  /** With one constant changed, to see how the results move. */
  public Calibration with(Constant constant, double value) {
    Map<Constant, Double> changed = new EnumMap<>(Constant.class);
    changed.putAll(changes);
    changed.put(constant, value);
    return new Calibration(changed);
  }
}
