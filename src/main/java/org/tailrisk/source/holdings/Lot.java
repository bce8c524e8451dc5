package org.tailrisk.source.holdings;

import org.tailrisk.reference.Position;

/**
 * What one row adds to a statement.
 *
 * @param weight the file's weight beside a market value, or NaN
 * @param identity its ISIN or name, which tells apart two securities with one ticker; may be empty
 */
record Lot(Position position, double weight, String identity) {
  Lot plus(Lot other) {
    Position a = position;
    Position b = other.position;
    return new Lot(
        new Position(
            a.ticker(),
            a.kind(),
            a.unit(),
            a.size() + b.size(),
            // Prices that differ between lots are what each cost.
            a.price() == b.price() ? a.price() : Double.NaN,
            a.notional() + b.notional(),
            a.currency(),
            a.quoteCurrency(),
            a.sector() != null ? a.sector() : b.sector()),
        weight + other.weight,
        identity);
  }
}
