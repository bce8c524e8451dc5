package org.tailrisk.reference;

import org.jspecify.annotations.Nullable;

/**
 * A firm's book values at the end of a period. Days are epoch days.
 *
 * @param day the end of the period
 * @param knownFrom the first day on which the figures may be used
 * @param assets the liabilities, where nothing else is known
 * @param equity negative where the liabilities exceed the assets; 0 where only they are known
 * @param separateAccounts what an insurer holds at its clients' own risk; 0 for other firms
 * @param currency the one that its file states, if any
 */
public record BalanceSheet(
    int day,
    int knownFrom,
    double assets,
    double equity,
    double separateAccounts,
    @Nullable String currency) {

  /** The liabilities, of which the separate accounts count only by a share. */
  public double debt(double separateAccountsShare) {
    return assets - equity - (1 - separateAccountsShare) * separateAccounts;
  }

  /** The same figures in another scale. */
  public BalanceSheet times(double factor) {
    return new BalanceSheet(
        day, knownFrom, factor * assets, factor * equity, factor * separateAccounts, currency);
  }

  /** Why these cannot be a firm's figures; null if they can. */
  public @Nullable String fault() {
    if (knownFrom < day) {
      return "it was published before its period ended";
    }
    if (!(assets > 0)) {
      return "its assets are not positive";
    }
    if (!(equity <= assets)) {
      return "its equity exceeds its assets";
    }
    if (!(separateAccounts >= 0 && separateAccounts <= assets - equity)) {
      return "its separate accounts are negative or exceed its liabilities";
    }
    return null;
  }
}
