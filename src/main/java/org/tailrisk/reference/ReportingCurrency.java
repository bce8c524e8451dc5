package org.tailrisk.reference;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The currency that amounts are reported in, and the rates that lead to it.
 *
 * @param code null where the user named none
 */
public record ReportingCurrency(@Nullable String code, ExchangeRates rates)
    implements Serializable, Dated<ReportingCurrency> {
  public static final ReportingCurrency NONE = new ReportingCurrency(null, ExchangeRates.NONE);

  /** Each rate is looked up by its own day, so the whole serves every date. */
  @Override
  public ReportingCurrency on(int[] upcomingDays) {
    return this;
  }
}
