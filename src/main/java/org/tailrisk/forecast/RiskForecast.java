package org.tailrisk.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;

/**
 * One series' risk in the period after its last loss. A number that cannot be had is NaN.
 *
 * @param volatility the root mean square of the next loss
 * @param levels one for each level of the settings, ascending
 * @param reason why there is no forecast, or why it lacks beta and MES
 * @param horizons those of the settings; none where the model or the losses allow none
 */
public record RiskForecast(
    double volatility,
    Interval beta,
    List<LevelForecast> levels,
    @Nullable Reason reason,
    Set<Flag> flags,
    List<HorizonForecast> horizons,
    @Nullable StressedYear stressedYear)
    implements Serializable {

  public RiskForecast {
    levels = List.copyOf(levels);
    flags = Set.copyOf(flags);
    horizons = List.copyOf(horizons);
  }

  /** Of the next period alone. */
  public RiskForecast(
      double volatility,
      Interval beta,
      List<LevelForecast> levels,
      @Nullable Reason reason,
      Set<Flag> flags) {
    this(volatility, beta, levels, reason, flags, List.of(), null);
  }

  /** The same with longer spans. */
  public RiskForecast withHorizons(List<HorizonForecast> spans, @Nullable StressedYear worst) {
    return new RiskForecast(volatility, beta, levels, reason, flags, spans, worst);
  }

  /** The risk over so many periods; NaN throughout where it was not forecast. */
  public HorizonForecast over(int horizon) {
    for (HorizonForecast span : horizons) {
      if (span.horizon() == horizon) {
        return span;
      }
    }
    return HorizonForecast.of(
        horizon,
        horizon == 1 ? levels : levels.stream().map(at -> LevelForecast.none(at.level())).toList());
  }

  /** The flags of the figures over some periods, which have a stressed ES and no MES. */
  public Set<Flag> horizonFlags(int horizon) {
    Set<Flag> found = EnumSet.noneOf(Flag.class);
    found.addAll(flags);
    found.removeAll(Set.of(Flag.MES_CAPPED, Flag.ASYNCHRONOUS_MARKET));
    if (horizon > 1) {
      found.remove(Flag.SEASONAL_PEAK);
    }
    if (stressedYear != null && !stressedYear.isCrisis()) {
      found.add(Flag.NO_CRISIS);
    }
    return found;
  }

  /** No numbers at all, and the reason. */
  public static RiskForecast unavailable(Reason reason, ForecastSettings settings) {
    return new RiskForecast(
        Double.NaN,
        Interval.NONE,
        settings.levels().stream().map(LevelForecast::none).toList(),
        reason,
        Set.of());
  }

  /** That of cash, which cannot lose. */
  public static RiskForecast riskless(ForecastSettings settings) {
    Interval zero = Interval.exactly(0);
    List<LevelForecast> levels =
        settings.levels().stream()
            .map(at -> new LevelForecast(at, zero, zero, zero, zero))
            .toList();
    List<Double> stressed = Collections.nCopies(levels.size(), 0.0);
    return new RiskForecast(0, zero, levels, null, Set.of())
        .withHorizons(
            settings.horizons().stream()
                .map(horizon -> new HorizonForecast(horizon, levels, stressed))
                .toList(),
            null);
  }

  /** The same with further flags. */
  public RiskForecast flagged(Set<Flag> more) {
    return new RiskForecast(
        volatility,
        beta,
        levels,
        reason,
        Stream.concat(flags.stream(), more.stream()).collect(Collectors.toSet()),
        horizons,
        stressedYear);
  }

  /** Figures without a volatility or a beta, as a challenger gives them. */
  public static RiskForecast of(List<LevelForecast> levels) {
    return new RiskForecast(Double.NaN, Interval.NONE, levels, null, Set.of());
  }

  /** The same from the VaR and ES of a standardised loss. */
  public static RiskForecast scaled(List<LevelForecast> standard, double volatility) {
    List<LevelForecast> levels = new ArrayList<>();
    for (LevelForecast at : standard) {
      levels.add(
          LevelForecast.of(
              at.level(),
              at.valueAtRisk().value() * volatility,
              at.expectedShortfall().value() * volatility));
    }
    return of(levels);
  }

  /** Whether there is a VaR, with or without MES. */
  public boolean isPresent() {
    return levels.get(0).valueAtRisk().isPresent();
  }
}
