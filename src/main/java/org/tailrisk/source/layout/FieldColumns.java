package org.tailrisk.source.layout;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.tailrisk.series.Field;
import org.tailrisk.source.merge.Details;

/**
 * The columns of prices from which a field is computed, and how. The readers know no more of any
 * field than this.
 */
public record FieldColumns(Field field, int[] columns) implements Serializable {

  /**
   * Those of the wanted fields that an instrument's columns can give.
   *
   * @param others its columns beside that of the value
   * @param rawClose the column of the close before any adjustment, which may be the value's; or -1
   * @param bars looks for bars by their values, where the names do not settle the range
   */
  static List<FieldColumns> find(
      TableLayout table,
      List<Integer> others,
      int value,
      int rawClose,
      Details details,
      Supplier<List<PriceBars.Bars>> bars) {
    return table.options().fields().stream()
        .map(
            field ->
                new FieldColumns(
                    field,
                    switch (field) {
                      case UNADJUSTED_CLOSE ->
                          unadjustedClose(table, others, value, rawClose, details);
                      case DAY_RANGE -> RangeColumns.find(table, others, value, rawClose, bars);
                    }))
        .filter(found -> found.columns.length > 0)
        .toList();
  }

  /** A row's number, from its prices in the columns. Each of those is positive or NaN. */
  double compute(double[] prices) {
    return switch (field) {
      case UNADJUSTED_CLOSE -> prices[0];
      case DAY_RANGE -> {
        boolean traded = columns.length == 2 || prices[2] > 0;
        yield traded && prices[0] > prices[1] ? Math.log(prices[0] / prices[1]) : Double.NaN;
      }
    };
  }

  private static int[] unadjustedClose(
      TableLayout table, List<Integer> others, int value, int rawClose, Details details) {
    if (!table.holdsPrices()) {
      return new int[0];
    }
    // A vendor that names an unadjusted close has taken the splits out of its plain one.
    int column =
        others.stream()
            .filter(i -> ColumnNames.isUnadjustedPrice(table.name(i)))
            .findFirst()
            .orElse(rawClose);
    boolean valueStaysAsQuoted = column == value && details.width() == 0;
    return column < 0 || valueStaysAsQuoted ? new int[0] : new int[] {column};
  }
}
