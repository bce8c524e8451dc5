package org.tailrisk.simulate;

import java.util.function.DoubleUnaryOperator;

/** Models (a) to (h) of Davison, Padoan and Stupfler (2023), and three plain Student ones. */
final class ReferenceProcesses {
  private ReferenceProcesses() {}

  static LossProcess ar(Shocks shocks) {
    DoubleUnaryOperator series = Filters.arma(/* ar= */ 0.8, /* ma= */ 0);
    return day -> day[0] = series.applyAsDouble(shocks.student(3));
  }

  static LossProcess arma(Shocks shocks) {
    DoubleUnaryOperator series = Filters.arma(/* ar= */ 0.95, /* ma= */ 0.9);
    return day ->
        day[0] = series.applyAsDouble(Shocks.symmetricParetoAtTail(shocks.uniform(), 1.0 / 3));
  }

  static LossProcess arch(Shocks shocks) {
    DoubleUnaryOperator series = Filters.garch(/* omega= */ 0.4, /* alpha= */ 0.6, /* beta= */ 0);
    return day -> day[0] = series.applyAsDouble(shocks.normal());
  }

  static LossProcess garch(Shocks shocks) {
    DoubleUnaryOperator series = Filters.garch(/* omega= */ 0.1, /* alpha= */ 0.4, /* beta= */ 0.4);
    return day -> day[0] = series.applyAsDouble(shocks.normal());
  }

  static LossProcess iidT3(Shocks shocks) {
    return day -> day[0] = shocks.student(3);
  }

  static LossProcess garchT(Shocks shocks) {
    DoubleUnaryOperator series =
        Filters.garch(/* omega= */ 0.02, /* alpha= */ 0.08, /* beta= */ 0.9);
    return day -> day[0] = series.applyAsDouble(shocks.unitStudent(5));
  }

  static LossProcess arPair(Shocks shocks) {
    DoubleUnaryOperator series = Filters.arma(/* ar= */ 0.8, /* ma= */ 0);
    DoubleUnaryOperator market = Filters.arma(/* ar= */ 0.8, /* ma= */ 0);
    return day -> {
      shocks.studentPair(/* degrees= */ 3, /* correlation= */ 0.8, day);
      day[0] = series.applyAsDouble(dampGains(day[0]));
      day[1] = market.applyAsDouble(day[1]);
    };
  }

  static LossProcess armaPair(Shocks shocks) {
    DoubleUnaryOperator series = Filters.arma(/* ar= */ 0.95, /* ma= */ 0.9);
    DoubleUnaryOperator market = Filters.arma(/* ar= */ 0.95, /* ma= */ 0.9);
    return day -> {
      shocks.gumbelTails(2, day);
      day[0] = series.applyAsDouble(dampGains(Shocks.symmetricParetoAtTail(day[0], 1.0 / 3)));
      day[1] = market.applyAsDouble(Shocks.symmetricParetoAtTail(day[1], 1.0 / 3));
    };
  }

  static LossProcess archPair(Shocks shocks) {
    DoubleUnaryOperator series = Filters.garch(/* omega= */ 0.4, /* alpha= */ 0.6, /* beta= */ 0);
    DoubleUnaryOperator market = Filters.garch(/* omega= */ 0.4, /* alpha= */ 0.6, /* beta= */ 0);
    return day -> {
      shocks.studentPair(/* degrees= */ 3, /* correlation= */ 0.8, day);
      day[0] = series.applyAsDouble(Shocks.uniformExponentialAtTail(Shocks.student3Tail(day[0])));
      day[1] = market.applyAsDouble(Shocks.normalAtTail(Shocks.student3Tail(day[1])));
    };
  }

  static LossProcess garchPair(Shocks shocks) {
    DoubleUnaryOperator series = Filters.garch(/* omega= */ 0.1, /* alpha= */ 0.4, /* beta= */ 0.4);
    DoubleUnaryOperator market = Filters.garch(/* omega= */ 0.1, /* alpha= */ 0.4, /* beta= */ 0.4);
    return day -> {
      shocks.gumbelTails(5, day);
      day[0] = series.applyAsDouble(Shocks.uniformExponentialAtTail(day[0]));
      day[1] = market.applyAsDouble(Shocks.normalAtTail(day[1]));
    };
  }

  static LossProcess garchTPair(Shocks shocks) {
    DoubleUnaryOperator series =
        Filters.garch(/* omega= */ 0.02, /* alpha= */ 0.08, /* beta= */ 0.9);
    DoubleUnaryOperator market =
        Filters.garch(/* omega= */ 0.02, /* alpha= */ 0.08, /* beta= */ 0.9);
    double toUnitVariance = Math.sqrt(3.0 / 5);
    return day -> {
      shocks.studentPair(/* degrees= */ 5, /* correlation= */ 0.7, day);
      day[0] = series.applyAsDouble(toUnitVariance * day[0]);
      day[1] = market.applyAsDouble(toUnitVariance * day[1]);
    };
  }

  private static double dampGains(double loss) {
    return loss > 0 ? loss : -Math.sqrt(-loss);
  }
}
