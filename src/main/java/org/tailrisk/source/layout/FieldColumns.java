package org.tailrisk.source.layout;

import java.io.Serializable;
import java.util.List;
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
   */
  static List<FieldColumns> find(
      TableLayout table, List<Integer> others, int value, int rawClose, Details details) {
    if (!table.holdsPrices()) {
      return List.of();
    }
    return table.options().fields().stream()
        .map(
            field ->
                new FieldColumns(
                    field,
                    switch (field) {
                      case UNADJUSTED_CLOSE ->
                          unadjustedClose(table, others, value, rawClose, details);
                      case DAY_RANGE -> new int[0];
                    }))
        .filter(found -> found.columns.length > 0)
        .toList();
  }

  /** A row's number, from its prices in the columns. Each of those is positive or NaN. */
  double compute(double[] prices) {
    return switch (field) {
      case UNADJUSTED_CLOSE, DAY_RANGE -> prices[0];
    };
  }

  private static int[] unadjustedClose(
      TableLayout table, List<Integer> others, int value, int rawClose, Details details) {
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
