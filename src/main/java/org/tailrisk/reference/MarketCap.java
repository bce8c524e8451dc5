package org.tailrisk.reference;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A firm's market value as it was known on a date.
 *
 * @param amount 0 after a delisting
 * @param date that of the figure; null for an undated one
 * @param yearHigh the highest value in the year up to the figure, for the check of units
 * @param currency the one that its file states, if any
 */
public record MarketCap(
    double amount,
    @Nullable LocalDate date,
    boolean stale,
    double yearHigh,
    @Nullable String currency)
    implements Serializable {

  /** The metadata's figure, which says nothing of when it held. */
  public static MarketCap undated(double amount, @Nullable String currency) {
    return new MarketCap(amount, null, false, amount, currency);
  }
}
