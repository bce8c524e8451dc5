package org.tailrisk.forecast;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.SeriesView;
import org.tailrisk.stats.volatility.Tuning;

/**
 * The model of docs/methods/forecasts.md: the filtered volatility times the measures of the
 * residuals' tail, and for MES, beta times the market's ES.
 *
 * <p>The fit is reused while its {@link FitSpan} stays the same, which is for about a month. A
 * forecast equals, bit for bit, the one that a fresh instance makes from the same view.
 */
public final class Forecaster implements ForecastModel {
  /** A factor of the variance that raises VaR by a quarter. */
  private static final double SEASONAL_PEAK = 1.25 * 1.25;

  private final ForecastSettings settings;
  private final MarketForecasts markets;
  private final double z;
  private final LossScreen screen = new LossScreen();
  private final HorizonScaling horizons;
  private double lastLoss;

  private @Nullable FitSpan span;
  private @Nullable MarketPath path;
  private @Nullable FittedModel model;
  private @Nullable BetaForecaster betas;

  public Forecaster(ForecastSettings settings, MarketForecasts markets) {
    this.settings = settings;
    this.markets = markets;
    z = settings.z();
    horizons = new HorizonScaling(settings);
  }

  @Override
  public RiskForecast forecast(SeriesView known) {
    DatedLosses losses = known.allLosses();
    Reason objection = screen.objection(losses, settings);
    if (objection != null) {
      return RiskForecast.unavailable(objection, settings);
    }
    MarketForecast market = usableMarket(known);
    FitSpan current = FitSpan.recent(losses, settings.window());
    refit(known, current, market);
    FittedModel fitted = model;
    if (fitted == null) {
      return RiskForecast.unavailable(Reason.THRESHOLD_NOT_POSITIVE, settings);
    }
    fitted.advance(losses, market);
    int last = losses.size() - 1;
    lastLoss = losses.loss(last);
    MarketState state = market == null ? MarketState.SILENT : market.state(losses.day(last));
    double implied = impliedEffect(known, state);
    NextScale scale =
        new NextScale(
            fitted.scale(state.varianceRatio(), z),
            fitted.rangeEffect(state) + (Double.isNaN(implied) ? 0 : implied));
    RiskForecast next = nextPeriod(known, fitted, scale.whole(), market, current);
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    raise(flags, Flag.NO_VOLATILITY_INDEX, Double.isNaN(implied));
    // A stock's peak is its reporting day. A basket's may be only the anniversary of a crash.
    boolean isBasket = known.isPortfolio() || known.isMarket();
    raise(flags, Flag.SEASONAL_PEAK, isBasket && fitted.season() >= SEASONAL_PEAK);
    return horizons.extend(flags.isEmpty() ? next : next.flagged(flags), fitted, scale, losses);
  }

  /** The logarithm of what a volatility index multiplies the scale by; NaN if it cannot be used. */
  private double impliedEffect(SeriesView known, MarketState ofMarket) {
    SeriesView market = known.isMarket() ? known : known.market();
    if (market == null || market.volatilityIndex() == null) {
      return 0;
    }
    Tuning.Implied weights = settings.tuning().implied();
    return known.isMarket()
        ? weights.marketWeight()
            * markets.pathOf(known).after(known.allLosses().size() - 1).impliedDeparture()
        : weights.tickerWeight() * ofMarket.impliedDeparture();
  }

  private RiskForecast nextPeriod(
      SeriesView known,
      FittedModel fitted,
      Interval scale,
      @Nullable MarketForecast market,
      FitSpan current) {
    if (market == null || betas == null) {
      return assemble(
          fitted,
          scale,
          null,
          Objects.requireNonNullElse(known.marketObjection(), Reason.MARKET_TAIL_UNUSABLE));
    }
    betas.advance(known.allLosses(), market.losses());
    double volatility = scale.value() * fitted.rootMeanSquare();
    // Half, since pairing and whole months cost a series that is just long enough a few losses.
    return betas.spans(Math.min(settings.minObservations(), current.to() - current.from()) / 2)
        ? assemble(fitted, scale, betas.forecast(volatility, market.forecast(), z), null)
        : assemble(fitted, scale, null, Reason.NO_MARKET_OVERLAP);
  }

  private @Nullable MarketForecast usableMarket(SeriesView known) {
    SeriesView market = known.market();
    MarketForecast found = market == null ? null : markets.of(market);
    return found != null && found.forecast().isPresent() ? found : null;
  }

  @SuppressWarnings("ReferenceEquality") // A path is shared by the days on which it is the same.
  private void refit(SeriesView known, FitSpan current, @Nullable MarketForecast market) {
    MarketPath currentPath = market == null ? null : market.path();
    if (currentPath != path || span == null || span.from() != current.from()) {
      betas =
          currentPath == null
              ? null
              : new BetaForecaster(current.from(), currentPath.from(), settings);
    }
    if (currentPath != path || !current.equals(span)) {
      model = FittedModel.of(known.allLosses(), current, market, known.isMarket(), settings);
    }
    span = current;
    path = currentPath;
  }

  private RiskForecast assemble(
      FittedModel fitted,
      Interval scale,
      BetaForecaster.@Nullable BetaForecast ofBeta,
      @Nullable Reason reason) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    raise(flags, Flag.RECENT_JUMP, fitted.justJumped());

    raise(flags, Flag.AUTOCORRELATED, fitted.carryOver().clearSlope() != 0);
    raise(flags, Flag.ASYNCHRONOUS_MARKET, ofBeta != null && ofBeta.asynchronous());
    // A price limit can be lifted, so the upper limits pass it.
    double allowed = Math.min(fitted.priceLimit(), settings.greatestLoss());
    Interval most = new Interval(allowed, allowed, settings.greatestLoss());
    List<LevelForecast> levels = new ArrayList<>();
    for (LevelForecast residual : fitted.ofResidual()) {
      Interval plain = scale.times(residual.expectedShortfall());
      Interval shortfall = withCarryOver(plain, fitted);
      raise(flags, Flag.BEYOND_TOTAL_LOSS, shortfall.value() > settings.greatestLoss());
      raise(flags, Flag.PRICE_LIMIT, shortfall.value() > fitted.priceLimit());
      shortfall = shortfall.atMost(most);
      Interval mes =
          ofBeta == null ? Interval.NONE : withCarryOver(ofBeta.mes(levels.size(), plain), fitted);
      raise(flags, Flag.MES_CAPPED, mes.value() > shortfall.value());
      levels.add(
          new LevelForecast(
              residual.level(),
              withCarryOver(scale.times(residual.valueAtRisk()), fitted).atMost(most),
              shortfall,
              withCarryOver(scale.times(residual.expectile()), fitted).atMost(most),
              mes.atMost(shortfall)));
    }
    Interval beta = ofBeta == null ? Interval.NONE : ofBeta.beta();
    return new RiskForecast(scale.value() * fitted.rootMeanSquare(), beta, levels, reason, flags);
  }

  private Interval withCarryOver(Interval risk, FittedModel fitted) {
    return fitted.carryOver().allowedFor(risk, lastLoss, 1);
  }

  private static void raise(Set<Flag> flags, Flag flag, boolean condition) {
    if (condition) {
      flags.add(flag);
    }
  }
}
