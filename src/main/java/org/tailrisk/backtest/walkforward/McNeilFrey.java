package org.tailrisk.backtest.walkforward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.FitSpan;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.LevelForecast;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.tail.GeneralisedPareto;
import org.tailrisk.stats.volatility.Garch;

/**
 * McNeil and Frey (2000): GJR-GARCH(1,1) by Gaussian quasi-likelihood on the last 1,000 losses, and
 * a generalised Pareto law for the largest tenth of its residuals. It is refitted monthly.
 */
final class McNeilFrey implements ForecastModel {
  private static final int LOSSES = 1000;

  private final ForecastSettings settings;
  private int fittedTo = -1;
  private @Nullable Garch garch;
  private List<LevelForecast> ofResidual = List.of();
  private double variance;
  private int seen;

  McNeilFrey(ModelSetup setup) {
    settings = setup.settings();
  }

  @Override
  public RiskForecast forecast(SeriesView known) {
    DatedLosses losses = known.allLosses();
    int end = FitSpan.of(losses, settings.window()).to();
    if (end != fittedTo) {
      fittedTo = end;
      seen = end;
      fit(losses.range(Math.max(0, end - LOSSES), end).values());
    }
    if (garch == null) {
      return RiskForecast.unavailable(Reason.THRESHOLD_NOT_POSITIVE, settings);
    }
    while (seen < losses.size()) {
      variance = garch.next(variance, losses.loss(seen++));
    }
    return RiskForecast.scaled(ofResidual, Math.sqrt(variance));
  }

  /** Leaves no model where the losses have no tail. */
  private void fit(double[] sample) {
    garch = null;
    int k = sample.length / 10;
    double squares = Arrays.stream(sample).map(loss -> loss * loss).sum();
    if (k < 2 || !(squares > 0 && Double.isFinite(squares))) {
      return;
    }
    Garch fitted = Garch.fit(sample, Garch.Form.ASYMMETRIC);
    double[] variances = fitted.variances(sample);
    double[] standardised = new double[sample.length];
    Arrays.setAll(standardised, t -> sample[t] / Math.sqrt(variances[t]));
    if (!Arrays.stream(standardised).allMatch(Double::isFinite)) {
      return;
    }
    Sample residuals = Sample.of(standardised);
    if (residuals.positives() > k) {
      garch = fitted;
      ofResidual = tails(residuals, k);
      variance = variances[sample.length];
    }
  }

  /** Where the likelihood has no maximum, the tail is exponential. */
  private List<LevelForecast> tails(Sample residuals, int k) {
    double threshold = residuals.largest(k);
    double fitted = GeneralisedPareto.shape(residuals, k);
    double shape = Math.abs(fitted) > 1e-6 ? fitted : 1e-6;
    double scale = scale(residuals, k, shape);
    List<LevelForecast> levels = new ArrayList<>();
    for (double level : settings.levels()) {
      double logRatio = Math.log(k / (residuals.size() * ForecastSettings.tailProbability(level)));
      double quantile = threshold + scale * Math.expm1(shape * logRatio) / shape;
      double shortfall =
          shape < 1 ? (quantile + scale - shape * threshold) / (1 - shape) : Double.NaN;
      levels.add(LevelForecast.of(level, quantile, shortfall));
    }
    return levels;
  }

  /** The likeliest scale s for a shape ξ: the root of mean x/(s + ξx) = 1/(1 + ξ), by bisection. */
  private static double scale(Sample residuals, int k, double shape) {
    double greatest = residuals.largest(0) - residuals.largest(k);
    double low = Math.max(0, -shape * greatest);
    double high = greatest;
    for (int step = 0; step < 40; step++) {
      double middle = (low + high) / 2;
      double sum = 0;
      for (int rank = 0; rank < k; rank++) {
        double excess = residuals.largest(rank) - residuals.largest(k);
        sum += excess / (middle + shape * excess);
      }
      if (sum * (1 + shape) > k) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
