package org.tailrisk.systemic;

import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;

/**
 * How a firm was financed, as far as was known on a date. Amounts are in the reporting currency,
 * and NaN where they or their rate are unknown.
 *
 * @param marketCapDate null for a market value that is unknown or undated
 * @param debt its liabilities, less the part of its separate accounts that does not count
 * @param objection why these figures give no SRISK; null if they do
 */
public record Capital(
    double marketCap,
    @Nullable LocalDate marketCapDate,
    double debt,
    @Nullable LocalDate balanceSheetDate,
    @Nullable Reason objection,
    Set<Flag> flags) {

  /** (D + W) / W: the assets at market value for each unit of equity. */
  public double leverage() {
    return objection == null ? (debt + marketCap) / marketCap : Double.NaN;
  }

  /** Whether there are both a positive market value and a balance sheet to compare. */
  public boolean isComplete() {
    return marketCap > 0 && !Double.isNaN(debt);
  }

  /** Whether the market value and the balance sheet seem to be in different units. */
  public boolean unitsInDoubt() {
    return objection == Reason.UNITS_DISAGREE || flags.contains(Flag.SUSPECT_UNITS);
  }
}
