package org.tailrisk.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The stationary loss models of the coverage study. Those named {@code _pair} have a market. */
public enum StudyModel {
  AR(Group.REFERENCE, /* tailIndex= */ 1.0 / 3, ReferenceProcesses::ar),
  ARMA(Group.REFERENCE, /* tailIndex= */ 1.0 / 3, ReferenceProcesses::arma),
  ARCH(Group.REFERENCE, /* tailIndex= */ 0.262, ReferenceProcesses::arch),
  GARCH(Group.REFERENCE, /* tailIndex= */ 0.239, ReferenceProcesses::garch),
  IID_T3(Group.REFERENCE, /* tailIndex= */ 1.0 / 3, ReferenceProcesses::iidT3),
  GARCH_T(Group.REFERENCE, ReferenceProcesses::garchT),
  AR_PAIR(Group.REFERENCE, /* tailIndex= */ 1.0 / 3, ReferenceProcesses::arPair),
  ARMA_PAIR(Group.REFERENCE, /* tailIndex= */ 1.0 / 3, ReferenceProcesses::armaPair),
  ARCH_PAIR(Group.REFERENCE, ReferenceProcesses::archPair),
  GARCH_PAIR(Group.REFERENCE, ReferenceProcesses::garchPair),
  GARCH_T_PAIR(Group.REFERENCE, ReferenceProcesses::garchTPair),

  IID_T2(
      Group.DEVELOPMENT,
      /* tailIndex= */ 1 / 2.1,
      shocks -> DevelopmentProcesses.student(shocks, /* degrees= */ 2.1)),
  IID_T6(
      Group.DEVELOPMENT,
      /* tailIndex= */ 1.0 / 6,
      shocks -> DevelopmentProcesses.student(shocks, /* degrees= */ 6)),
  PARETO(Group.DEVELOPMENT, /* tailIndex= */ 0.4, DevelopmentProcesses::pareto),
  SV(Group.DEVELOPMENT, /* tailIndex= */ 1.0 / 8, DevelopmentProcesses::stochasticVolatility),
  FACTOR_PAIR(Group.DEVELOPMENT, shocks -> DevelopmentProcesses.factor(shocks, /* beta= */ 1.1)),
  WEAK_PAIR(Group.DEVELOPMENT, shocks -> DevelopmentProcesses.factor(shocks, /* beta= */ 0.25)),
  INDEPENDENT_PAIR(Group.DEVELOPMENT, shocks -> DevelopmentProcesses.factor(shocks, /* beta= */ 0)),
  NEGATIVE_PAIR(Group.DEVELOPMENT, shocks -> DevelopmentProcesses.factor(shocks, /* beta= */ -0.2)),
  SV_PAIR(
      Group.DEVELOPMENT,
      /* tailIndex= */ 1.0 / 4,
      shocks -> DevelopmentProcesses.commonVolatility(shocks, /* beta= */ 0.7)),
  VOLATILITY_PAIR(
      Group.DEVELOPMENT,
      /* tailIndex= */ 1.0 / 4,
      shocks -> DevelopmentProcesses.commonVolatility(shocks, /* beta= */ 0)),
  GAUSSIAN_PAIR(Group.DEVELOPMENT, DevelopmentProcesses::gaussianPair),
  FRECHET(Group.DEVELOPMENT, /* tailIndex= */ 0.5, StressProcesses::frechet),
  BURR(Group.DEVELOPMENT, /* tailIndex= */ 0.15, StressProcesses::burr),
  AR_HEAVY(Group.DEVELOPMENT, /* tailIndex= */ 0.4, StressProcesses::arHeavy),
  GARCH_NORMAL(Group.DEVELOPMENT, StressProcesses::garchNormal),
  SKEWED_GARCH(Group.DEVELOPMENT, StressProcesses::skewedGarch),
  REGIME_PAIR(Group.DEVELOPMENT, /* tailIndex= */ 1.0 / 4, StressProcesses::regimePair),
  JUMP_PAIR(Group.DEVELOPMENT, StressProcesses::jumpPair),
  COPULA_PAIR(Group.DEVELOPMENT, /* tailIndex= */ 1.0 / 4, StressProcesses::copulaPair),
  SEPARATE_PAIR(Group.DEVELOPMENT, /* tailIndex= */ 1.0 / 8, StressProcesses::separatePair),
  STUDENT_PAIR(Group.DEVELOPMENT, /* tailIndex= */ 1.0 / 4, StressProcesses::studentPair),
  HEDGE_PAIR(Group.DEVELOPMENT, /* tailIndex= */ 1.0 / 5, StressProcesses::hedgePair),
  REGIME_T9(Group.DEVELOPMENT, /* tailIndex= */ 1.0 / 9, StressProcesses::regimeT9),
  SV_NORMAL(Group.DEVELOPMENT, StressProcesses::svNormal),

  LAPLACE(Group.HELD_OUT, HeldOutProcesses::laplace),
  CRASHES(Group.HELD_OUT, /* tailIndex= */ 1.0 / 3, HeldOutProcesses::crashes),
  EGARCH(Group.HELD_OUT, HeldOutProcesses::egarch),
  SLOW_SV(Group.HELD_OUT, /* tailIndex= */ 1.0 / 7, HeldOutProcesses::slowVolatility),
  LAYERED_REGIMES(Group.HELD_OUT, /* tailIndex= */ 1.0 / 6, HeldOutProcesses::layeredRegimes),
  GARCH_T4(Group.HELD_OUT, HeldOutProcesses::garchT4),
  TRACKER_PAIR(Group.HELD_OUT, HeldOutProcesses::trackerPair),
  DRIFTING_PAIR(Group.HELD_OUT, HeldOutProcesses::driftingPair),
  DOWNSIDE_PAIR(Group.HELD_OUT, /* tailIndex= */ 1.0 / 4, HeldOutProcesses::downsidePair),
  DEFENSIVE_PAIR(Group.HELD_OUT, HeldOutProcesses::defensivePair),
  CONTAGION_PAIR(Group.HELD_OUT, /* tailIndex= */ 1.0 / 6, HeldOutProcesses::contagionPair);

  /** The part that a model played in the making of the calibrated estimator. */
  public enum Group {
    REFERENCE,
    DEVELOPMENT,
    HELD_OUT;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Days thrown away so that a path starts in the stationary law. */
  private static final int BURN_IN = 1000;

  private final Group group;
  private final double tailIndex;

  @SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
  private final Function<Shocks, LossProcess> factory;

  StudyModel(Group group, Function<Shocks, LossProcess> factory) {
    this(group, Double.NaN, factory);
  }

  StudyModel(Group group, double tailIndex, Function<Shocks, LossProcess> factory) {
    this.group = group;
    this.tailIndex = tailIndex;
    this.factory = factory;
  }

  /** The model with this label, if there is one. */
  public static Optional<StudyModel> named(String label) {
    return Arrays.stream(values()).filter(model -> model.label().equals(label)).findFirst();
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(StudyModel::label).toList();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Group group() {
    return group;
  }

  public boolean hasMarket() {
    return name().endsWith("_PAIR");
  }

  /** The series' tail index, where theory or the paper gives it. */
  public OptionalDouble tailIndex() {
    return Double.isNaN(tailIndex) ? OptionalDouble.empty() : OptionalDouble.of(tailIndex);
  }

  /** The same seed gives the same path, and a longer path begins with the shorter one. */
  public SimulatedPath simulate(int days, long seed) {
    LossProcess process = factory.apply(new Shocks(seed));
    double[] day = new double[2];
    for (int t = 0; t < BURN_IN; t++) {
      process.advance(day);
    }
    double[] losses = new double[days];
    double[] market = new double[hasMarket() ? days : 0];
    for (int t = 0; t < days; t++) {
      process.advance(day);
      losses[t] = day[0];
      if (t < market.length) {
        market[t] = day[1];
      }
    }
    return new SimulatedPath(losses, market);
  }
}
