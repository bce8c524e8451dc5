package org.tailrisk.limit;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;

/**
 * One limit on one date. A number that cannot be had is NaN.
 *
 * @param limit for one portfolio, and at most one scenario
 * @param figure in the limit's unit
 * @param share the loss as a share of net value
 * @param currency that of the amount
 * @param reason why there is no figure
 */
public record LimitUse(
    Limit limit,
    double figure,
    double share,
    double amount,
    @Nullable String currency,
    double referenceShare,
    double unpricedShare,
    @Nullable Reason reason,
    Set<Flag> flags) {

  /** The figure over the limit. */
  public double use() {
    return figure / limit.size();
  }

  /** A limit holds only where a figure shows that it does. */
  public boolean isBreached() {
    return !(figure <= limit.size());
  }
}
