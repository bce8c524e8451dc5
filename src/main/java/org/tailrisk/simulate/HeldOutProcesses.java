package org.tailrisk.simulate;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Models kept out of the calibrated estimator's development, to judge it on. Once their results
 * have guided a change of the method, they belong to the development group.
 */
final class HeldOutProcesses {
  private HeldOutProcesses() {}

  /** Independent days with an exponential tail. */
  static LossProcess laplace(Shocks shocks) {
    return day -> {
      double first = shocks.uniform();
      day[0] = Math.log(first / shocks.uniform());
    };
  }

  /** A light tail, behind which lies a heavier one: a Pareto crash once in 200 days. */
  static LossProcess crashes(Shocks shocks) {
    return day -> {
      double crash = shocks.uniform() < 0.005 ? 3 * Math.pow(shocks.uniform(), -1.0 / 3) : 0;
      day[0] = shocks.unitStudent(8) + crash;
    };
  }

  /** Nelson's exponential GARCH with normal shocks, in which losses raise the volatility most. */
  static LossProcess egarch(Shocks shocks) {
    DoubleUnaryOperator logVariance = Filters.arma(/* ar= */ 0.975, /* ma= */ 0);
    double[] yesterday = {0};
    return day -> {
      double news = 0.16 * (Math.abs(yesterday[0]) - Math.sqrt(2 / Math.PI)) + 0.12 * yesterday[0];
      yesterday[0] = shocks.normal();
      day[0] = Math.exp(logVariance.applyAsDouble(news) / 2) * yesterday[0];
    };
  }

  /** Volatility that swings over both weeks and years. */
  static LossProcess slowVolatility(Shocks shocks) {
    DoubleSupplier weeks =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.92, /* spread= */ 0.3);
    DoubleSupplier years =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.996, /* spread= */ 0.3);
    return day -> day[0] = weeks.getAsDouble() * years.getAsDouble() * shocks.unitStudent(7);
  }

  /** Long bear markets and short panics, which sometimes coincide. */
  static LossProcess layeredRegimes(Shocks shocks) {
    DoubleSupplier bear =
        Filters.regimeVolatility(
            shocks, /* calmDays= */ 300, /* stressedDays= */ 120, /* stress= */ 1.7);
    DoubleSupplier panic =
        Filters.regimeVolatility(
            shocks, /* calmDays= */ 250, /* stressedDays= */ 15, /* stress= */ 2);
    return day -> day[0] = bear.getAsDouble() * panic.getAsDouble() * shocks.unitStudent(6);
  }

  /** A single stock with frequent surprises and a mild volatility cycle. */
  static LossProcess garchT4(Shocks shocks) {
    DoubleUnaryOperator series =
        Filters.leveragedGarch(
            /* omega= */ 0.04, /* afterGain= */ 0.02, /* afterLoss= */ 0.07, /* beta= */ 0.92);
    return day -> day[0] = series.applyAsDouble(shocks.unitStudent(4));
  }

  /** A fund that follows its market so closely that its MES is nearly its ES. */
  static LossProcess trackerPair(Shocks shocks) {
    DoubleUnaryOperator market =
        Filters.leveragedGarch(
            /* omega= */ 0.025, /* afterGain= */ 0.01, /* afterLoss= */ 0.15, /* beta= */ 0.89);
    return day -> {
      day[1] = market.applyAsDouble(shocks.unitStudent(8));
      day[0] = 1.2 * day[1] + 0.4 * shocks.unitStudent(5);
    };
  }

  /** A beta that wanders over the years. */
  static LossProcess driftingPair(Shocks shocks) {
    DoubleUnaryOperator market =
        Filters.garch(/* omega= */ 0.02, /* alpha= */ 0.09, /* beta= */ 0.89);
    DoubleUnaryOperator own = Filters.garch(/* omega= */ 0.1, /* alpha= */ 0.05, /* beta= */ 0.9);
    DoubleSupplier beta =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.995, /* spread= */ 0.3);
    return day -> {
      day[1] = market.applyAsDouble(shocks.unitStudent(6));
      day[0] = beta.getAsDouble() * day[1] + own.applyAsDouble(shocks.unitStudent(5));
    };
  }

  /** A firm that has sold insurance: its beta doubles once the market's loss passes 2. */
  static LossProcess downsidePair(Shocks shocks) {
    DoubleSupplier volatility =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.98, /* spread= */ 0.4);
    return day -> {
      day[1] = volatility.getAsDouble() * shocks.unitStudent(6);
      day[0] = 0.7 * (day[1] + Math.max(0, day[1] - 2)) + shocks.unitStudent(4);
    };
  }

  /** A low beta, with noise of the firm's own that grows a little with the market's volatility. */
  static LossProcess defensivePair(Shocks shocks) {
    DoubleSupplier volatility =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.985, /* spread= */ 0.5);
    DoubleUnaryOperator own = Filters.garch(/* omega= */ 0.05, /* alpha= */ 0.07, /* beta= */ 0.88);
    return day -> {
      double sigma = volatility.getAsDouble();
      day[1] = sigma * shocks.unitStudent(10);
      day[0] = 0.4 * day[1] + Math.sqrt(sigma) * own.applyAsDouble(shocks.unitStudent(5));
    };
  }

  /** The correlation rises from 0.3 in calm spells to 0.8 in stressed ones. */
  static LossProcess contagionPair(Shocks shocks) {
    DoubleSupplier volatility =
        Filters.regimeVolatility(
            shocks, /* calmDays= */ 250, /* stressedDays= */ 50, /* stress= */ 2);
    return day -> {
      double sigma = volatility.getAsDouble();
      shocks.studentPair(/* degrees= */ 6, sigma > 1 ? 0.8 : 0.3, day);
      day[0] *= sigma;
      day[1] *= sigma;
    };
  }
}
