package org.tailrisk.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.stats.volatility.Moves;
import org.tailrisk.stats.volatility.VolatilityFilter;
import org.tailrisk.stats.volatility.VolatilityFit;

/** A series' volatility filter and residual tail, fitted once and then fed the later losses. */
final class FittedModel {
  private final VolatilityFit fit;
  private final ScaleFilter scales;
  private final VolatilityFilter filter;
  private final List<LevelForecast> ofResidual = new ArrayList<>();
  private final double rootMeanSquare;
  private final Interval mean;
  private final double tailIndex;
  private final CarryOver carryOver;
  private final double priceLimit;
  private int known;

  private FittedModel(
      VolatilityFit fit,
      ScaleFilter scales,
      ResidualTail tail,
      double z,
      CarryOver carryOver,
      double priceLimit) {
    this.fit = fit;
    this.scales = scales;
    filter = scales.closes();
    rootMeanSquare = tail.rootMeanSquare();
    mean = tail.mean(z);
    tailIndex = Math.max(tail.law().index(), tail.ownIndex());
    this.carryOver = carryOver;
    this.priceLimit = priceLimit;
  }

  /** Null where the span holds too few positive losses. */
  static @Nullable FittedModel of(
      DatedLosses losses,
      FitSpan span,
      @Nullable MarketForecast market,
      boolean isMarket,
      ForecastSettings settings) {
    DatedLosses sample = losses.range(span.from(), span.to());
    double firstVariance = Moves.firstVariance(sample.values(), 0, sample.size());
    if (Double.isNaN(firstVariance)) {
      return null;
    }
    MarketState[] states = statesBefore(losses, span.from(), span.to(), market);
    double[] marketVarianceRatio = new double[states.length];
    Arrays.setAll(marketVarianceRatio, t -> states[t].varianceRatio());
    VolatilityFit fit =
        VolatilityFit.of(
            settings.tuning(),
            sample.days(),
            sample.values(),
            marketVarianceRatio,
            settings.moves(),
            losses::isGenuine);
    VolatilityFilter filter =
        new VolatilityFilter(settings.tuning(), fit.weights(), firstVariance, settings.moves())
            .trusting(losses::isGenuine);
    ScaleFilter scales = new ScaleFilter(filter, settings.tuning(), isMarket);
    Residuals residuals = Residuals.of(scales, sample, states);
    ResidualTail tail = ResidualTail.of(residuals.values(), settings.tuning().tail());
    if (tail == null) {
      return null;
    }
    FittedModel model =
        new FittedModel(
            fit, scales, tail, settings.z(), residuals.carryOver(), PriceLimit.of(sample.values()));
    model.known = span.to();
    double z = settings.z();
    double[] probabilities = settings.tailProbabilities();
    for (int i = 0; i < probabilities.length; i++) {
      model.ofResidual.add(
          new LevelForecast(
              settings.levels().get(i),
              tail.interval(TailLaw::quantile, probabilities[i], z),
              tail.interval(TailLaw::shortfall, probabilities[i], z),
              tail.interval(TailLaw::expectile, probabilities[i], z),
              Interval.NONE));
    }
    return model;
  }

  /** Feeds the filter the losses that it has not seen. */
  void advance(DatedLosses losses, @Nullable MarketForecast market) {
    for (MarketState state : statesBefore(losses, known, losses.size(), market)) {
      scales.add(losses, known++, filter.variance(state.varianceRatio()));
    }
  }

  /**
   * What the residuals' measures are multiplied by, as far as the closes go. The limits reach as
   * far as those of the series' own weights, and allow for large losses that may count in full.
   */
  Interval scale(double marketVarianceRatio, double z) {
    double variance = filter.variance(marketVarianceRatio);
    double own = variance * fit.ownVarianceRatio(filter, marketVarianceRatio);
    double error = Math.exp(z * fit.standardError(filter, marketVarianceRatio));
    return new Interval(
        Math.sqrt(variance),
        Math.sqrt(Math.min(variance, own)) / error,
        Math.sqrt(Math.max(variance, own) + filter.uncountedShockVariance()) * error);
  }

  /** See {@link ScaleFilter#rangeEffect}. */
  double rangeEffect(MarketState market) {
    return scales.rangeEffect(market, filter.variance(market.varianceRatio()));
  }

  /** The residuals' VaR, ES and expectile at each level. */
  List<LevelForecast> ofResidual() {
    return ofResidual;
  }

  double rootMeanSquare() {
    return rootMeanSquare;
  }

  /** See {@link ResidualTail#mean}. */
  Interval mean() {
    return mean;
  }

  /** The greater of the residuals' tail index in use and Hill's own. */
  double greaterTailIndex() {
    return tailIndex;
  }

  /** See {@link VolatilityFilter#reaction}. */
  double reaction() {
    return filter.reaction();
  }

  /** The variances of the coming periods. */
  VarianceOutlook outlook(DatedLosses losses, NextScale next, int periods) {
    return VarianceOutlook.of(filter, losses, next, periods);
  }

  CarryOver carryOver() {
    return carryOver;
  }

  /** See {@link PriceLimit#of}. */
  double priceLimit() {
    return priceLimit;
  }

  /** See {@link VolatilityFilter#season}. */
  double season() {
    return filter.season();
  }

  boolean justJumped() {
    return filter.justJumpedInDoubt();
  }

  private static MarketState[] statesBefore(
      DatedLosses losses, int from, int to, @Nullable MarketForecast market) {
    if (market != null) {
      return market.statesBefore(losses, from, to);
    }
    MarketState[] none = new MarketState[to - from];
    Arrays.fill(none, MarketState.SILENT);
    return none;
  }
}
