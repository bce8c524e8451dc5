package org.tailrisk.reference;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Labelled;

/**
 * One holding as its file gives it. A number that the file does not give is NaN.
 *
 * @param ticker as written; for cash and derivatives, a label that no series need have
 * @param size in its unit, and negative for a short position. NaN only for a derivative whose size
 *     the file does not give
 * @param price the file's own price of one unit
 * @param notional the exposure of a derivative, in money; or as a weight, beside weights
 * @param currency that of its cash, market value, price and notional, as a {@link Currencies} code
 * @param quoteCurrency the one that it trades in, where the file gives that apart
 */
public record Position(
    String ticker,
    Kind kind,
    Unit unit,
    double size,
    double price,
    double notional,
    @Nullable String currency,
    @Nullable String quoteCurrency,
    @Nullable String sector)
    implements Serializable {

  /** What is held. */
  public enum Kind implements Labelled {
    /** Anything whose prices may be in the input. */
    SECURITY,
    /** Its size is a weight or a market value, and never a quantity. */
    CASH,
    /** An option, a future or the like, which is never priced by a series of the input. */
    DERIVATIVE
  }

  /** What a size counts. */
  public enum Unit {
    /** A fraction of the portfolio's value. */
    WEIGHT,
    MARKET_VALUE,
    QUANTITY
  }

  /** A security of which nothing else is known. */
  public static Position of(String ticker, Unit unit, double size) {
    return new Position(
        ticker, Kind.SECURITY, unit, size, Double.NaN, Double.NaN, null, null, null);
  }
}
