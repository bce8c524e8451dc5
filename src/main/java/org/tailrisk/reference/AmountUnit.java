package org.tailrisk.reference;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of the unit of its sums of money.
 *
 * @param scale 1,000 for thousands, and so on; NaN where the file does not say
 * @param currency a {@link Currencies} code
 */
public record AmountUnit(double scale, @Nullable String currency) implements Serializable {
  public static final AmountUnit UNSTATED = new AmountUnit(Double.NaN, null);

  /** This unit, with what it leaves open taken from another. */
  public AmountUnit or(AmountUnit other) {
    return new AmountUnit(
        Double.isNaN(scale) ? other.scale : scale, currency == null ? other.currency : currency);
  }

  /** A scale as it follows "in", for messages. */
  public static String words(double scale) {
    if (scale == 1e3 || scale == 1e6 || scale == 1e9) {
      return scale == 1e3 ? "thousands" : scale == 1e6 ? "millions" : "billions";
    }
    return scale == 1 ? "units" : String.format(Locale.ROOT, "units of %,.0f", scale);
  }
}
