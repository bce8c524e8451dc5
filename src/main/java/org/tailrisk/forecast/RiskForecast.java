package org.tailrisk.forecast;

import java.io.Serializable;
import java.util.ArrayList;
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
 */
public record RiskForecast(
    double volatility,
    Interval beta,
    List<LevelForecast> levels,
    @Nullable Reason reason,
    Set<Flag> flags)
    implements Serializable {

  public RiskForecast {
    levels = List.copyOf(levels);
    flags = Set.copyOf(flags);
  }

  /** No numbers at all, and the reason. */
  public static RiskForecast unavailable(Reason reason, ForecastSettings settings) {
    Interval none = Interval.NONE;
    List<LevelForecast> levels =
        settings.levels().stream()
            .map(at -> new LevelForecast(at, none, none, none, none))
            .toList();
    return new RiskForecast(Double.NaN, none, levels, reason, Set.of());
  }

  /** That of cash, which cannot lose. */
  public static RiskForecast riskless(ForecastSettings settings) {
    Interval zero = Interval.exactly(0);
    return new RiskForecast(
        0,
        zero,
        settings.levels().stream()
            .map(at -> new LevelForecast(at, zero, zero, zero, zero))
            .toList(),
        null,
        Set.of());
  }

  /** The same with further flags. */
  public RiskForecast flagged(Set<Flag> more) {
    return new RiskForecast(
        volatility,
        beta,
        levels,
        reason,
        Stream.concat(flags.stream(), more.stream()).collect(Collectors.toSet()));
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
