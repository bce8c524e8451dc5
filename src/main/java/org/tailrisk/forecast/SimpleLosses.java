package org.tailrisk.forecast;

import java.io.Serializable;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.ValueKind;

/**
 * A VaR and an ES as shares of the value lost, which an amount can be multiplied by.
 *
 * <p>A log loss L is a fall of 1 − exp(−L). That turns a VaR into a share, but not an ES, since the
 * mean of the falls is less than the fall at the mean. So the fall is averaged over the Pareto tail
 * that has this VaR and ES, whose index is γ = 1 − VaR/ES:
 *
 * <pre>ES as a share = ∫₀¹ (1 − exp(−VaR·u^−γ)) du</pre>
 */
public record SimpleLosses(Interval valueAtRisk, Interval expectedShortfall)
    implements Serializable {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(48, 0, 1);

  public static SimpleLosses of(Interval valueAtRisk, Interval shortfall, LossRules rules) {
    if (!areLogarithms(rules)) {
      return new SimpleLosses(valueAtRisk, shortfall);
    }
    return new SimpleLosses(
        valueAtRisk.map(SimpleLosses::fall),
        new Interval(
            meanFall(valueAtRisk.value(), shortfall.value()),
            meanFall(valueAtRisk.lower(), shortfall.lower()),
            meanFall(valueAtRisk.upper(), shortfall.upper())));
  }

  public static SimpleLosses of(LevelForecast at, LossRules rules) {
    return of(at.valueAtRisk(), at.expectedShortfall(), rules);
  }

  /** A span's stressed ES as a share. Its tail has the shape of the ordinary one. */
  public static double stressedShortfall(HorizonForecast span, int level, LossRules rules) {
    LevelForecast at = span.levels().get(level);
    double stressed = span.stressedShortfalls().get(level);
    double ratio = stressed / at.expectedShortfall().value();
    return areLogarithms(rules) ? meanFall(ratio * at.valueAtRisk().value(), stressed) : stressed;
  }

  /** A single loss as a share. It also serves for an expectile, which it overstates a little. */
  public static Interval share(Interval loss, LossRules rules) {
    return areLogarithms(rules) ? loss.map(SimpleLosses::fall) : loss;
  }

  private static boolean areLogarithms(LossRules rules) {
    return rules.logarithmic() && rules.values() != ValueKind.LOSSES;
  }

  private static double fall(double logLoss) {
    return -Math.expm1(-logLoss);
  }

  private static double meanFall(double valueAtRisk, double shortfall) {
    if (!(valueAtRisk > 0 && shortfall > valueAtRisk)) {
      return fall(shortfall);
    }
    double index = 1 - valueAtRisk / shortfall;
    // With u = x⁴ the integrand is smooth near 0, where the losses are largest.
    return RULE.integrate(x -> 4 * x * x * x * fall(valueAtRisk * Math.pow(x, -4 * index)));
  }
}
