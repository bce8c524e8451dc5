package org.tailrisk.source.layout;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.series.Field;
import org.tailrisk.source.Adjustment;
import org.tailrisk.source.Shape;
import org.tailrisk.source.merge.Factor;
import org.tailrisk.source.text.Cells;

/** Chooses among the fields of a table that has one value a row: the long and single shapes. */
final class InstrumentColumns {
  private final TableLayout table;
  private final int date;
  private final int ticker;
  private final List<Integer> fields;
  private final List<String> notes = new ArrayList<>();

  /** The ticker column is -1 in the single shape. */
  InstrumentColumns(TableLayout table, int date, int ticker, List<Integer> fields) {
    this.table = table;
    this.date = date;
    this.ticker = ticker;
    this.fields = fields;
  }

  /** {@code tickerWords} say where the ticker comes from. */
  Columns choose(int time, String tickerWords) {
    int value = valueColumn();
    int rawClose = ValueColumn.rawClose(table, fields, value);
    boolean needsCompanions =
        value == rawClose
            && table.options().adjustment() != Adjustment.NONE
            && FactorNames.among(table, fields).isEmpty();
    CloseCompanions companions =
        new CloseCompanions(table, needsCompanions ? fields : List.of(), date, ticker, value);
    int adjusted = table.options().valueColumn() == null ? companions.adjustedClose() : -1;
    if (adjusted >= 0) {
      notes.add(
          quote(table.label(adjusted))
              + " is read in place of "
              + quote(table.label(value))
              + ", since it is that price without its splits or dividends. To read another column, give option 'value-column'.");
      value = adjusted;
    }
    DetailColumns details =
        DetailColumns.find(table, fields, value, rawClose, companions::factors, this::bars);
    String words =
        tickerWords + ", read " + table.label(value) + describe(table, value, details, notes);
    if (value == rawClose
        && details.details().factors().isEmpty()
        && table.options().adjustment() == null
        && Cells.normalise(table.name(value)).matches("prc|dlyprc|mthprc|prccd|prccm")) {
      notes.add(
          quote(table.name(value))
              + " is a raw price, and no factor came with it, so a split will look like a crash. Add the vendor's adjustment factor or return.");
    }
    return new Columns(
        ticker < 0 ? Shape.SINGLE : Shape.LONG,
        date,
        time,
        ticker,
        new int[] {value},
        List.of(),
        List.of(details),
        isCrsp(value),
        words,
        AmountUnit.UNSTATED,
        List.copyOf(notes));
  }

  /**
   * The words for what is read along with a value. Adds what the user should be told of it to the
   * notes.
   */
  static String describe(
      TableLayout table, int value, DetailColumns columns, Collection<String> notes) {
    String factors =
        columns.details().factors().stream()
            .filter(factor -> factor.rule() != Factor.Rule.APPLIED)
            .map(Factor::name)
            .collect(Collectors.joining(" and "));
    if (!factors.isEmpty() && table.options().adjustment() == null) {
      notes.add(
          "The prices in "
              + quote(table.label(value))
              + " are adjusted by "
              + factors
              + ", unless a ticker's prices show that this has been done.");
    }
    int[] numbers = columns.numbers();
    String checked =
        columns.details().factors().stream()
            .filter(factor -> factor.rule() == Factor.Rule.APPLIED)
            .map(factor -> " less any split in " + factor.name() + " that still shows")
            .collect(Collectors.joining());
    String range =
        columns.fields().stream()
            .filter(field -> field.field() == Field.DAY_RANGE)
            .map(
                field ->
                    " (day's range from "
                        + table.label(field.columns()[0])
                        + " and "
                        + table.label(field.columns()[1])
                        + ")")
            .collect(Collectors.joining());
    return checked
        + (factors.isEmpty() ? "" : " adjusted by " + factors)
        + (columns.details().delisting()
            ? ", with the delisting returns in " + table.label(numbers[numbers.length - 1])
            : "")
        + range;
  }

  private int valueColumn() {
    int value = ValueColumn.byName(table, fields);
    if (value < 0 && table.holdsPrices()) {
      value = PriceBars.close(bars());
      if (value >= 0) {
        notes.add(
            quote(table.label(value))
                + " is read as the close: it lies between a high and a low, and each day's open starts from it.");
      }
    }
    return value >= 0 ? value : ValueColumn.lastResort(table, fields);
  }

  private List<PriceBars.Bars> bars() {
    return PriceBars.find(table, fields.stream().filter(table::isNumeric).toList(), date, ticker);
  }

  private boolean isCrsp(int value) {
    String name = Cells.normalise(table.name(value));
    return !table.options().isReference()
        && (Set.of("prc", "altprc").contains(name)
            || (!table.options().values().isPerCent()
                && Set.of("ret", "retx", "dlyret", "mthret").contains(name))
            || table.names().stream().anyMatch("permno"::equalsIgnoreCase));
  }
}
