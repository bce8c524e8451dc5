package org.tailrisk.simulate;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/** Development models that strain an assumption: very light or heavy tails, jumps and regimes. */
final class StressProcesses {
  private StressProcesses() {}

  static LossProcess frechet(Shocks shocks) {
    return day -> day[0] = Math.pow(-Math.log(shocks.uniform()), -0.5);
  }

  /** A symmetric Burr law with tail index 0.15. */
  static LossProcess burr(Shocks shocks) {
    return day -> {
      double size = Math.sqrt(Math.pow(shocks.uniform(), -0.3) - 1);
      day[0] = shocks.uniform() < 0.5 ? size : -size;
    };
  }

  static LossProcess arHeavy(Shocks shocks) {
    DoubleUnaryOperator series = Filters.arma(/* ar= */ 0.5, /* ma= */ 0);
    return day -> day[0] = series.applyAsDouble(shocks.student(2.5));
  }

  static LossProcess garchNormal(Shocks shocks) {
    DoubleUnaryOperator series =
        Filters.garch(/* omega= */ 0.02, /* alpha= */ 0.1, /* beta= */ 0.88);
    return day -> day[0] = series.applyAsDouble(shocks.normal());
  }

  /** A little autocorrelation, leverage, and innovations whose losses are larger than gains. */
  static LossProcess skewedGarch(Shocks shocks) {
    DoubleUnaryOperator mean = Filters.arma(/* ar= */ 0.1, /* ma= */ 0);
    DoubleUnaryOperator variance =
        Filters.leveragedGarch(
            /* omega= */ 0.03, /* afterGain= */ 0.03, /* afterLoss= */ 0.13, /* beta= */ 0.87);
    return day -> {
      double shock = shocks.unitStudent(6);
      double skewed = (shock > 0 ? 1.15 : 0.85) * shock - 0.11;
      day[0] = mean.applyAsDouble(variance.applyAsDouble(skewed));
    };
  }

  /** Calm and stressed spells with nearly normal shocks: the tail looks heavy, and then ends. */
  static LossProcess regimeT9(Shocks shocks) {
    DoubleSupplier volatility =
        Filters.regimeVolatility(
            shocks, /* calmDays= */ 200, /* stressedDays= */ 50, /* stress= */ 2.5);
    return day -> day[0] = volatility.getAsDouble() * shocks.unitStudent(9);
  }

  /** Lognormal volatility with normal shocks, whose tail is lighter than any power law. */
  static LossProcess svNormal(Shocks shocks) {
    DoubleSupplier volatility =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.98, /* spread= */ 0.5);
    return day -> day[0] = volatility.getAsDouble() * shocks.normal();
  }

  /** In stressed spells the market is wilder and the firm's beta is higher. */
  static LossProcess regimePair(Shocks shocks) {
    DoubleSupplier volatility =
        Filters.regimeVolatility(
            shocks, /* calmDays= */ 200, /* stressedDays= */ 40, /* stress= */ 2.5);
    return day -> {
      double sigma = volatility.getAsDouble();
      day[1] = sigma * shocks.unitStudent(5);
      day[0] = (sigma > 1 ? 1.3 : 0.8) * day[1] + Math.sqrt(sigma) * shocks.unitStudent(4);
    };
  }

  /** Rare common jumps on top of GARCH noise. */
  static LossProcess jumpPair(Shocks shocks) {
    DoubleUnaryOperator market =
        Filters.garch(/* omega= */ 0.03, /* alpha= */ 0.07, /* beta= */ 0.9);
    DoubleUnaryOperator own = Filters.garch(/* omega= */ 0.1, /* alpha= */ 0.1, /* beta= */ 0.85);
    return day -> {
      double jump = shocks.uniform() < 0.02 ? 1.5 * Math.pow(shocks.uniform(), -0.3) : 0;
      day[1] = market.applyAsDouble(shocks.normal()) + jump;
      day[0] = 0.9 * day[1] + 0.5 * jump + own.applyAsDouble(shocks.unitStudent(5));
    };
  }

  /** Independent days with Pareto margins and a Gaussian copula, which has no tail dependence. */
  static LossProcess copulaPair(Shocks shocks) {
    return day -> {
      day[1] = shocks.normal();
      day[0] = 0.6 * day[1] + 0.8 * shocks.normal();
      Arrays.setAll(
          day, i -> Shocks.symmetricParetoAtTail(Erf.erfc(day[i] / Math.sqrt(2)) / 2, 0.25));
    };
  }

  /** Each series has a volatility of its own, so their crises need not coincide. */
  static LossProcess separatePair(Shocks shocks) {
    DoubleSupplier own =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.97, /* spread= */ 0.35);
    DoubleSupplier market =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.98, /* spread= */ 0.35);
    return day -> {
      shocks.studentPair(/* degrees= */ 8, /* correlation= */ 0.6, day);
      day[0] *= own.getAsDouble();
      day[1] *= market.getAsDouble();
    };
  }

  /** Independent days of a weakly correlated bivariate t₄. */
  static LossProcess studentPair(Shocks shocks) {
    return day -> shocks.studentPair(/* degrees= */ 4, /* correlation= */ 0.3, day);
  }

  /** A hedge: its beta is negative, and it shares the market's volatility. */
  static LossProcess hedgePair(Shocks shocks) {
    DoubleSupplier volatility =
        Filters.logNormalVolatility(shocks, /* persistence= */ 0.97, /* spread= */ 0.4);
    return day -> {
      double sigma = volatility.getAsDouble();
      day[1] = sigma * shocks.unitStudent(5);
      day[0] = -0.2 * day[1] + sigma * shocks.unitStudent(5);
    };
  }
}
