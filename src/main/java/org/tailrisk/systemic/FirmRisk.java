package org.tailrisk.systemic;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.Interval;

/**
 * One firm's systemic measures on one date: an SRISK or a reason.
 *
 * @param srisk its limits carry the uncertainty of the beta, and no other
 */
public record FirmRisk(MarketExposure exposure, Capital capital, Interval lrmes, Interval srisk) {

  public static FirmRisk of(MarketExposure exposure, Capital capital, SystemicSettings settings) {
    Interval lrmes =
        increasing(exposure.beta(), beta -> SriskInputs.lrmes(beta, settings.crisisSize()));
    Interval srisk =
        capital.objection() != null
            ? Interval.NONE
            : increasing(
                lrmes,
                loss ->
                    new SriskInputs(capital.debt(), capital.marketCap(), loss)
                        .srisk(settings.capitalRatio()));
    return new FirmRisk(exposure, capital, lrmes, srisk);
  }

  public String ticker() {
    return exposure.ticker();
  }

  public SriskInputs inputs() {
    return new SriskInputs(capital.debt(), capital.marketCap(), lrmes.value());
  }

  public double sriskToMarketCap() {
    return srisk.value() / capital.marketCap();
  }

  /** Why there is no SRISK; null if there is one. */
  public @Nullable Reason reason() {
    return exposure.reason() != null ? exposure.reason() : capital.objection();
  }

  public Set<Flag> flags() {
    return Stream.concat(exposure.flags().stream(), capital.flags().stream())
        .collect(Collectors.toSet());
  }

  /** An increasing function carries limits to limits. */
  private static Interval increasing(Interval of, DoubleUnaryOperator function) {
    return new Interval(
        function.applyAsDouble(of.value()),
        function.applyAsDouble(of.lower()),
        function.applyAsDouble(of.upper()));
  }
}
