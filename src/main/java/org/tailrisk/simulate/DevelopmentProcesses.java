package org.tailrisk.simulate;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** The models that, with the reference ones, set the constants of the calibrated estimator. */
final class DevelopmentProcesses {
  private DevelopmentProcesses() {}

  static LossProcess student(Shocks shocks, double degrees) {
    return day -> day[0] = shocks.student(degrees);
  }

  static LossProcess pareto(Shocks shocks) {
    return day -> day[0] = Shocks.symmetricParetoAtTail(shocks.uniform(), 0.4);
  }

  static LossProcess stochasticVolatility(Shocks shocks) {
    DoubleSupplier volatility =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.98, /* spread= */ 0.45);
    return day -> day[0] = volatility.getAsDouble() * shocks.unitStudent(8);
  }

  /** beta times a leveraged GARCH market, plus the firm's own GARCH noise. */
  static LossProcess factor(Shocks shocks, double beta) {
    DoubleUnaryOperator market =
        Filters.leveragedGarch(
            /* omega= */ 0.02, /* afterGain= */ 0.02, /* afterLoss= */ 0.13, /* beta= */ 0.9);
    DoubleUnaryOperator own = Filters.garch(/* omega= */ 0.08, /* alpha= */ 0.06, /* beta= */ 0.9);
    return day -> {
      day[1] = market.applyAsDouble(shocks.unitStudent(7)) - 0.03;
      day[0] = beta * day[1] + own.applyAsDouble(shocks.unitStudent(4));
    };
  }

  /** Two GARCH series with correlated Gaussian innovations, which have no tail dependence. */
  static LossProcess gaussianPair(Shocks shocks) {
    DoubleUnaryOperator series =
        Filters.garch(/* omega= */ 0.05, /* alpha= */ 0.15, /* beta= */ 0.8);
    DoubleUnaryOperator market =
        Filters.garch(/* omega= */ 0.02, /* alpha= */ 0.1, /* beta= */ 0.88);
    return day -> {
      double common = shocks.normal();
      day[0] = series.applyAsDouble(0.5 * common + Math.sqrt(0.75) * shocks.normal());
      day[1] = market.applyAsDouble(common);
    };
  }

  /** One volatility drives the market and the firm's own noise. */
  static LossProcess commonVolatility(Shocks shocks, double beta) {
    DoubleSupplier volatility =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.985, /* spread= */ 0.45);
    return day -> {
      double sigma = volatility.getAsDouble();
      day[1] = sigma * shocks.unitStudent(6);
      day[0] = beta * day[1] + 1.3 * sigma * shocks.unitStudent(4);
    };
  }
}
