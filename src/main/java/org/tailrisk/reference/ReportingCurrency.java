package org.tailrisk.reference;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The currency that amounts are reported in, and the rates that lead to it.
 *
 * @param code null where the user named none
 */
public record ReportingCurrency(@Nullable String code, ExchangeRates rates)
    implements Serializable, Dated<ReportingCurrency> {
  public static final ReportingCurrency NONE = new ReportingCurrency(null, ExchangeRates.NONE);

  /** The key under which firms are counted whose currency nothing names. */
  public static final String UNNAMED = "";

  /**
   * The currency that most firms have, which serves where the user named none. It is {@link
   * #UNNAMED} where those firms are the most, since they need not be in any currency that is named.
   */
  public static String ofMost(Map<String, Integer> firms) {
    return firms.entrySet().stream()
        .min(
            Comparator.comparingInt((Map.Entry<String, Integer> count) -> -count.getValue())
                .thenComparing(count -> count.getKey().equals(UNNAMED))
                .thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey)
        .orElse(UNNAMED);
  }

  /** Each rate is looked up by its own day, so the whole serves every date. */
  @Override
  public ReportingCurrency on(int[] upcomingDays) {
    return this;
  }
}
