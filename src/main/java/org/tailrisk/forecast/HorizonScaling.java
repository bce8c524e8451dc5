package org.tailrisk.forecast;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.Tuning;

/**
 * Takes one day's forecast to several periods, as docs/methods/horizons.md describes. A measure r
 * of the residuals, whose mean is μ, becomes
 *
 * <pre>m·σ·r + (H − m)·σ·μ</pre>
 *
 * <p>over H periods, where σ is the next period's scale and m·σ that of the whole span. In the
 * limits, the error of μ counts H − √H times.
 */
final class HorizonScaling {
  /** The limits allow for a volatility that is back at its mean within days, or never returns. */
  private static final double[] EXTREME_PERSISTENCES = {0.3, 1};

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final ForecastSettings settings;
  private final Tuning.Span tuning;
  private final double z;
  private final double[] normalQuantiles;
  private final StressedYear.Search search = new StressedYear.Search();

  HorizonScaling(ForecastSettings settings) {
    this.settings = settings;
    tuning = settings.tuning().span();
    z = settings.z();
    normalQuantiles =
        settings.horizons().isEmpty()
            ? new double[0]
            : settings.levels().stream()
                .mapToDouble(NORMAL::inverseCumulativeProbability)
                .toArray();
  }

  /** The forecast with the horizons of the settings. */
  RiskForecast extend(RiskForecast next, FittedModel fitted, NextScale scale, DatedLosses losses) {
    List<Integer> horizons = settings.horizons();
    if (horizons.isEmpty()) {
      return next;
    }
    StressedYear worst = search.upTo(losses);
    VarianceOutlook outlook = fitted.outlook(losses, scale, horizons.get(horizons.size() - 1));
    List<HorizonForecast> spans = new ArrayList<>();
    List<LevelForecast> shorter = next.levels();
    Interval whole = scale.whole();
    for (int horizon : horizons) {
      Span span = new Span(horizon, fitted, whole, outlook, losses.loss(losses.size() - 1));
      List<LevelForecast> levels = new ArrayList<>();
      List<Double> stressed = new ArrayList<>();
      for (int level = 0; level < shorter.size(); level++) {
        LevelForecast at = horizon == 1 ? shorter.get(level) : span.at(level, shorter.get(level));
        levels.add(at);
        // Today may be worse than the mean day of the worst year.
        stressed.add(
            Math.max(at.expectedShortfall().value(), span.stressedShortfall(level, worst)));
      }
      spans.add(new HorizonForecast(horizon, levels, stressed));
      shorter = levels;
    }
    return next.withHorizons(spans, worst);
  }

  /**
   * How far a measure of the sum may lie from that of one loss, beyond their scales, as ratios.
   *
   * @param normal if the sum has a normal law
   * @param heavy if it is one large loss among ordinary ones, and raises the volatility of the rest
   */
  private record Shape(double normal, double heavy) {
    Interval allowedFor(Interval measure) {
      return measure
          .times(new Interval(1, 1, heavy))
          .widenedToInclude(normal * measure.lower())
          .widenedToInclude(normal * measure.upper());
    }
  }

  /** One horizon on one day. */
  private final class Span {
    private final int horizon;
    private final FittedModel fitted;
    private final Interval scale;
    private final Interval spread;
    private final Interval multiple;
    private final double lastLoss;

    Span(
        int horizon, FittedModel fitted, Interval scale, VarianceOutlook outlook, double lastLoss) {
      this.horizon = horizon;
      this.fitted = fitted;
      this.scale = scale;
      this.lastLoss = lastLoss;
      spread = fitted.carryOver().spread(horizon, tuning.carryOverEvidence(), z);
      Interval ratio =
          Interval.exactly(
              outlook.scaleOver(horizon, tuning.persistence(), tuning.seasonWeight(), tuning.fade())
                  / scale.value());
      for (double persistence : EXTREME_PERSISTENCES) {
        ratio =
            ratio.widenedToInclude(
                outlook.scaleOver(horizon, persistence, 1, tuning.fade()) / scale.value());
      }
      multiple = ratio.times(spread);
    }

    LevelForecast at(int level, LevelForecast shorter) {
      LevelForecast residual = fitted.ofResidual().get(level);
      Shape shape = shape(residual.valueAtRisk().value(), normalQuantiles[level]);
      return new LevelForecast(
          residual.level(),
          total(residual.valueAtRisk(), shape).noLessThan(shorter.valueAtRisk()),
          total(residual.expectedShortfall(), shape).noLessThan(shorter.expectedShortfall()),
          total(residual.expectile(), shape).noLessThan(shorter.expectile()),
          Interval.NONE);
    }

    private Shape shape(double quantile, double normalQuantile) {
      double mean = fitted.mean().value();
      double deviation = Math.sqrt(fitted.rootMeanSquare() * fitted.rootMeanSquare() - mean * mean);
      // Near the median, one loss's quantile is too small to divide by.
      double scaled =
          Math.sqrt(horizon) * Math.max(quantile - mean, normalQuantile * deviation / 2);
      double normal = Math.sqrt(horizon) * normalQuantile * deviation;
      double oneLarge =
          Math.pow(horizon, fitted.greaterTailIndex()) * quantile
              - mean
              + Math.sqrt(horizon - 1) * deviation;
      double feedback = 1 + fitted.reaction() * normalQuantile * Math.log(horizon) / 2;
      return scaled > 0
          ? new Shape(normal / scaled, feedback * Math.max(1, oneLarge / scaled))
          : new Shape(1, 1);
    }

    /** The ES if every period had the worst year's volatility. */
    double stressedShortfall(int level, StressedYear worst) {
      double stressedScale = worst.volatility() / fitted.rootMeanSquare();
      double mean = stressedScale * fitted.mean().value();
      double shortfall = stressedScale * fitted.ofResidual().get(level).expectedShortfall().value();
      double sum = Math.sqrt(horizon) * spread.value() * (shortfall - mean) + horizon * mean;
      return Math.min(compounded(sum), allowed());
    }

    private Interval total(Interval residual, Shape shape) {
      Interval mean = fitted.mean();
      Interval centred = residual.map(value -> value - mean.value());
      Interval drift =
          mean.map(
              value ->
                  horizon * mean.value() + (horizon - Math.sqrt(horizon)) * (value - mean.value()));
      Interval sum = scale.times(shape.allowedFor(centred.times(multiple)).plus(drift));
      double allowed = allowed();
      // A price limit can be lifted, so the upper limit passes it.
      return fitted
          .carryOver()
          .allowedFor(sum, lastLoss, horizon)
          .map(this::compounded)
          .atMost(new Interval(allowed, allowed, settings.greatestLoss()));
    }

    /** The loss if every period fell by the exchange's limit. */
    private double allowed() {
      double limit = Math.min(fitted.priceLimit(), settings.greatestLoss());
      return settings.simpleLosses() ? 1 - Math.pow(1 - limit, horizon) : horizon * limit;
    }

    /**
     * Simple losses compound. A span's loss is about √H times a period's, so it takes so many
     * steps.
     */
    private double compounded(double sum) {
      if (!settings.simpleLosses()) {
        return sum;
      }
      double steps = Math.sqrt(horizon);
      return 1 - Math.pow(Math.max(0, 1 - sum / steps), steps);
    }
  }
}
