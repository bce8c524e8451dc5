package org.tailrisk.stress;

import java.io.Serializable;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;

/**
 * What one series would lose in one scenario, in its own currency.
 *
 * @param loss a share of its value; NaN where there is a reason
 * @param margin the half width of its interval, as a log return; 0 where nothing is estimated
 * @param proxiedShare the share of a replay's days for which its market stands in
 */
public record ScenarioLoss(
    double loss, double margin, double proxiedShare, @Nullable Reason reason, Set<Flag> flags)
    implements Serializable {
  /** A slope compounds without bound, while volatility and inverse funds decay as they gain. */
  private static final double LARGEST_CREDIBLE_GAIN = 0.5;

  public static ScenarioLoss unavailable(Reason reason) {
    return new ScenarioLoss(Double.NaN, Double.NaN, Double.NaN, reason, Set.of());
  }

  static ScenarioLoss exactly(double loss) {
    return new ScenarioLoss(loss, 0, 0, null, Set.of());
  }

  /** From two log returns: that which its prices show, and that which a beta or slopes give. */
  static ScenarioLoss ofLogReturns(
      double observed, double estimated, double margin, double proxiedShare) {
    double change = observed + estimated;
    double loss = 0 - Math.expm1(change);
    return Double.isFinite(change) && Double.isFinite(loss)
        ? new ScenarioLoss(
                loss,
                margin,
                proxiedShare,
                null,
                proxiedShare > 0 ? Set.of(Flag.PROXIED) : Set.of())
            .flagged(
                Math.expm1(estimated) > LARGEST_CREDIBLE_GAIN
                    ? Set.of(Flag.DOUBTFUL_GAIN)
                    : Set.of())
        : unavailable(Reason.OVERFLOW);
  }

  public boolean isPresent() {
    return reason == null;
  }

  public double lower() {
    return loss - (1 - loss) * Math.expm1(margin);
  }

  public double upper() {
    return loss - (1 - loss) * Math.expm1(-margin);
  }

  /** The same with further flags. */
  public ScenarioLoss flagged(Set<Flag> more) {
    return more.isEmpty()
        ? this
        : new ScenarioLoss(
            loss,
            margin,
            proxiedShare,
            reason,
            Set.copyOf(Stream.concat(flags.stream(), more.stream()).toList()));
  }

  /** The same in another currency, against which its own loses so much. */
  ScenarioLoss converted(ScenarioLoss currency) {
    if (!isPresent() || !currency.isPresent()) {
      return isPresent() ? currency : this;
    }
    return new ScenarioLoss(
            loss + (1 - loss) * currency.loss,
            Math.hypot(margin, currency.margin),
            Math.max(proxiedShare, currency.proxiedShare),
            null,
            flags)
        .flagged(currency.flags);
  }
}
