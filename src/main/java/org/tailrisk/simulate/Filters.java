package org.tailrisk.simulate;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** Recursions that turn innovations into a series. Each keeps its state: one call is one day. */
final class Filters {
  private Filters() {}

  /** y = ar·y′ + ε + ma·ε′, a prime marking the day before. */
  static DoubleUnaryOperator arma(double ar, double ma) {
    return new DoubleUnaryOperator() {
      private double carried;

      @Override
      public double applyAsDouble(double shock) {
        double value = carried + shock;
        carried = ar * value + ma * shock;
        return value;
      }
    };
  }

  /** y = σ·ε with σ² = omega + alpha·y′² + beta·σ′². */
  static DoubleUnaryOperator garch(double omega, double alpha, double beta) {
    return leveragedGarch(omega, alpha, alpha, beta);
  }

  /** GARCH in which a loss and a gain raise the variance by different amounts. */
  static DoubleUnaryOperator leveragedGarch(
      double omega, double afterGain, double afterLoss, double beta) {
    return new DoubleUnaryOperator() {
      private double variance = omega / (1 - beta);

      @Override
      public double applyAsDouble(double shock) {
        double value = Math.sqrt(variance) * shock;
        variance = omega + (value > 0 ? afterLoss : afterGain) * value * value + beta * variance;
        return value;
      }
    };
  }

  /** A volatility whose logarithm is a Gaussian AR(1) with standard deviation {@code spread}. */
  static DoubleSupplier logNormalVolatility(Shocks shocks, double persistence, double spread) {
    DoubleUnaryOperator logVolatility = arma(persistence, /* ma= */ 0);
    double step = spread * Math.sqrt(1 - persistence * persistence);
    return () -> Math.exp(logVolatility.applyAsDouble(step * shocks.normal()));
  }

  /** A volatility of 1 in calm spells and {@code stress} in others, of the given mean lengths. */
  static DoubleSupplier regimeVolatility(
      Shocks shocks, double calmDays, double stressedDays, double stress) {
    return new DoubleSupplier() {
      private boolean stressed;

      @Override
      public double getAsDouble() {
        stressed ^= shocks.uniform() * (stressed ? stressedDays : calmDays) < 1;
        return stressed ? stress : 1;
      }
    };
  }
}
