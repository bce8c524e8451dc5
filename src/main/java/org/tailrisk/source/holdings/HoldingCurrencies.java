package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.text.Cells;

/** Tells the currency of each holding's market value from the one that it trades in. */
final class HoldingCurrencies {
  /** Each is null where the file does not say. */
  record Stated(@Nullable String value, @Nullable String price, @Nullable String quote) {}

  /** How far a market value may be from its quantity times its price, as a share of it. */
  private static final double ROUNDING = 0.02;

  private final Section section;
  private final HoldingRows rows;
  private final ReferenceTable table;
  private final Sizes sizes;
  private final int plain;
  private final int ofValue;
  private final int ofQuote;
  private final int value;
  private final int localValue;
  private final int price;
  private final @Nullable String valueHeader;
  private final @Nullable String priceHeader;
  private final @Nullable String title;
  private final Map<String, String> codes = new HashMap<>();
  private final boolean isConverted;

  HoldingCurrencies(
      Section section,
      HoldingRows rows,
      ColumnChoice columns,
      Sizes sizes,
      Consumer<String> warnings) {
    this.section = section;
    this.rows = rows;
    this.sizes = sizes;
    table = rows.table();
    plain = columns.column(ColumnRole.CURRENCY);
    ofValue = columns.column(ColumnRole.VALUE_CURRENCY);
    ofQuote = columns.column(ColumnRole.QUOTE_CURRENCY);
    value = columns.column(ColumnRole.MARKET_VALUE);
    localValue = columns.column(ColumnRole.LOCAL_VALUE);
    price = columns.column(ColumnRole.PRICE);
    valueHeader = value < 0 ? null : StatedUnit.in(table.header().get(value)).currency();
    priceHeader = price < 0 ? null : StatedUnit.in(table.header().get(price)).currency();
    title = Titles.unit(section).currency();
    boolean onlyPlain =
        plain >= 0 && value >= 0 && valueHeader == null && ofValue < 0 && ofQuote < 0;
    isConverted =
        onlyPlain
            && (Cells.normalise(table.header().get(value)).contains("base")
                || valuesAreConverted());
    if (isConverted && title == null) {
      warnings.accept(
          "%s: the market values are not in the currencies under %s, and were taken to be all in one. Name it in the header, as in 'Market Value (EUR)'."
              .formatted(section.file(), columns.name(plain)));
    }
  }

  Stated of(int row) {
    String column = code(row, table.text(row, plain));
    String named =
        first(
            mark(row, value),
            sizes.rowUnit(row).currency(),
            valueHeader,
            code(row, table.text(row, ofValue)));
    String priced = first(mark(row, price), priceHeader);
    // Beside a currency of the values, a plain one is that of the trading.
    boolean plainIsQuote = named != null || isConverted;
    String quote =
        first(
            code(row, table.text(row, ofQuote)),
            mark(row, localValue),
            plainIsQuote ? column : null);
    if (value < 0) {
      String local = localValue >= 0 ? first(quote, column) : first(priced, column, quote);
      return new Stated(first(local, title), first(priced, local, title), quote);
    }
    String ofValues = first(named, plainIsQuote ? null : column, title);
    boolean priceFitsValue = isNear(ratio(row), 1);
    // London's shares are priced in pence, and valued in pounds.
    if (named == null
        && ofValues != null
        && isNear(ratio(row), Currencies.inMajor(ofValues))
        && !priceFitsValue) {
      return new Stated(Currencies.major(ofValues), ofValues, first(quote, ofValues));
    }
    return new Stated(
        ofValues,
        priceFitsValue ? ofValues : first(priced, quote, ofValues),
        first(quote, Objects.equals(priced, ofValues) ? null : priced));
  }

  /**
   * Whether the market values have been converted out of the listed currencies: those of some
   * currency are never its quantities times its prices, or all stand in one ratio to the weights.
   */
  private boolean valuesAreConverted() {
    Map<String, Boolean> fits = new HashMap<>();
    Map<String, double[]> valueAndWeight = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      String code = code(row, table.text(row, plain));
      double ratio = ratio(row);
      if (code != null && Double.isFinite(ratio) && ratio > 0) {
        // Bonds are priced by the hundred, and options are for a hundred shares.
        fits.merge(
            code,
            isNear(ratio, 1) || isNear(ratio, 100) || isNear(ratio, 0.01),
            Boolean::logicalOr);
      }
      if (code != null && Double.isFinite(sizes.values[row] + sizes.weights[row])) {
        double[] sums =
            valueAndWeight.computeIfAbsent(Currencies.major(code), unseen -> new double[2]);
        sums[0] += Math.abs(sizes.values[row]);
        sums[1] += Math.abs(sizes.weights[row]);
      }
    }
    DoubleSummaryStatistics wholes =
        valueAndWeight.values().stream()
            .mapToDouble(sums -> sums[0] / sums[1])
            .filter(Double::isFinite)
            .summaryStatistics();
    return fits.containsValue(false)
        || (wholes.getCount() > 1 && isNear(wholes.getMin(), wholes.getMax()));
  }

  private double ratio(int row) {
    return Math.abs(sizes.values[row] / (sizes.quantities[row] * sizes.prices[row]));
  }

  private static boolean isNear(double number, double target) {
    return Math.abs(number / target - 1) <= ROUNDING;
  }

  private @Nullable String mark(int row, int column) {
    return column < 0 ? null : code(row, StatedUnit.currencyMark(table.text(row, column)));
  }

  private @Nullable String code(int row, String cell) {
    if (cell.isEmpty()) {
      return null;
    }
    String code = codes.computeIfAbsent(cell, StatedUnit::currencyNamed);
    if (code == null && !Cells.isVacant(cell) && !cell.equals("$")) {
      throw section.fault(
          rows.number(row), quote(cell) + " is no known currency. Give a code such as USD");
    }
    return code;
  }

  private static @Nullable String first(@Nullable String... codes) {
    for (String code : codes) {
      if (code != null) {
        return code;
      }
    }
    return null;
  }
}
