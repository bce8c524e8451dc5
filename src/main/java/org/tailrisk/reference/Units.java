package org.tailrisk.reference;

/**
 * Whether a market value and a balance sheet can be in the same unit of money.
 *
 * <p>Firms trade within a factor of about thirty of their book equity, and units differ by a factor
 * of a thousand or a million. Equity near zero or below it says nothing, so the assets must show
 * the same. A firm that is failing trades far below its books, so a low value is judged by the
 * year's high.
 */
enum Units {
  /** Nothing suggests otherwise. */
  AGREE,
  /** As far apart as thousands and millions, which a real firm very rarely is. */
  SUSPECT,
  /** Further apart than any real firm's. */
  DISAGREE;

  private static final double SUSPECT_FACTOR = 100;
  private static final double IMPOSSIBLE_FACTOR = 20_000;

  /** The least book equity, as a share of the assets, that a high market value is compared with. */
  private static final double THIN_EQUITY = 0.2;

  /** What stands in for negative equity. Fannie Mae has traded at this share of its assets. */
  private static final double INSOLVENT_VALUE = 1e-4;

  /** {@code rate} is what one of the market value's currency is worth in that of the books. */
  static Units of(MarketCap cap, BalanceSheet sheet, double rate) {
    double tooHigh = rate * cap.amount() / Math.max(sheet.equity(), THIN_EQUITY * sheet.assets());
    double tooLow =
        Math.max(sheet.equity(), INSOLVENT_VALUE * sheet.assets()) / (rate * cap.yearHigh());
    double factor = Math.max(tooHigh, tooLow);
    return factor > IMPOSSIBLE_FACTOR ? DISAGREE : factor > SUSPECT_FACTOR ? SUSPECT : AGREE;
  }
}
