package org.tailrisk.series;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tailrisk.stats.volatility.Moves;

/**
 * How values become losses.
 *
 * @param logarithmic negative log returns, else negative simple returns
 * @param window the most losses to use, counted from the last
 * @param closures known only once the input has been read
 */
public record LossRules(
    ValueKind values, boolean logarithmic, int window, int minObservations, Closures closures)
    implements Serializable {

  /** A pause of more than this many median spacings is a gap, or the end of a series. */
  private static final int GAP_SPACINGS = 10;

  /** The rules as the options give them, before the input has been read. */
  public LossRules(ValueKind values, boolean logarithmic, int window, int minObservations) {
    this(values, logarithmic, window, minObservations, Closures.UNKNOWN);
  }

  public LossRules with(Closures known) {
    return new LossRules(values, logarithmic, window, minObservations, known);
  }

  /** For a holding, whose return of −100% has no log loss but must be borne. */
  public LossRules withSimpleLosses() {
    return new LossRules(values, false, window, minObservations, closures);
  }

  /** The loss of a simple return. */
  public double lossOf(double change) {
    return logarithmic && values != ValueKind.LOSSES ? -Math.log1p(change) : -change;
  }

  public LossRules withoutWindow() {
    return new LossRules(values, logarithmic, Integer.MAX_VALUE, minObservations, closures);
  }

  /** Whether so many days are far more than lie between a series' values. */
  public static boolean isLongPause(long days, double spacing) {
    return days > GAP_SPACINGS * spacing;
  }

  /** Whether a series' pause between two days is long even without the days of a closure. */
  boolean isGap(int from, int to, double spacing) {
    return isLongPause(to - from, spacing)
        && isLongPause(to - from - closures.longestBetween(from, to, spacing), spacing);
  }

  /** Simple losses compound. Losses given as such may be in any unit, and so are added. */
  public Moves moves() {
    return logarithmic || values == ValueKind.LOSSES ? Moves.ADDITIVE : Moves.COMPOUNDING;
  }

  boolean fromPrices() {
    return values == ValueKind.PRICES;
  }

  /** Why a value has no loss, if so. A return of exactly −100% has a simple loss. */
  @Nullable RejectReason objection(double value) {
    if (fromPrices()) {
      return value > 0 ? null : RejectReason.NON_POSITIVE_PRICE;
    }
    if (values == ValueKind.RETURNS || values == ValueKind.PERCENT_RETURNS) {
      double fraction = fraction(value);
      return fraction > -1 || (fraction == -1 && !logarithmic) ? null : RejectReason.TOTAL_LOSS;
    }
    return Double.isFinite(loss(value)) ? null : RejectReason.UNREADABLE_VALUE;
  }

  double lossBetween(double earlierPrice, double laterPrice) {
    double ratio = laterPrice / earlierPrice;
    // Prices hundreds of orders of magnitude apart must not make an infinite loss.
    ratio = ratio > 1e100 ? 1e100 : ratio < 1e-100 ? 1e-100 : ratio;
    return logarithmic ? -Math.log(ratio) : 1 - ratio;
  }

  /** The loss of a value that is not a price. */
  double loss(double value) {
    return switch (values) {
      case LOSSES -> value;
      case LOG_RETURNS, PERCENT_LOG_RETURNS ->
          logarithmic ? -fraction(value) : -Math.expm1(fraction(value));
      default -> logarithmic ? -Math.log1p(fraction(value)) : -fraction(value);
    };
  }

  private double fraction(double value) {
    return values.isPerCent() ? value / 100 : value;
  }
}
