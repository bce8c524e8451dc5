package org.tailrisk.source.layout;

import java.util.Arrays;
import java.util.List;
import org.tailrisk.series.Field;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.text.Numbers;

/** Computes the fields of one source's rows, without making an object for each row. */
@SuppressWarnings("EnumOrdinal") // An array is read for each row, where a map would be slow.
final class FieldReader {
  private final List<Field> fields;
  private final FieldColumns[][] columnsByValue;
  private final Numbers numbers;
  private final boolean negatesQuotes;
  private final int[] placeByOrdinal = new int[Field.values().length];
  private final double[] prices;
  private final double[] fieldValues;

  FieldReader(List<DetailColumns> details, Numbers numbers) {
    this.numbers =
        new Numbers(
            numbers.decimalMark(),
            ValueKind.PRICES,
            /* percentFactor= */ Double.NaN,
            /* crsp= */ false,
            /* amounts= */ false,
            numbers.missingMarks());
    negatesQuotes = numbers.crsp();
    columnsByValue =
        details.stream()
            .map(one -> one.fields().toArray(FieldColumns[]::new))
            .toArray(FieldColumns[][]::new);
    List<FieldColumns> all = details.stream().flatMap(one -> one.fields().stream()).toList();
    fields = all.stream().map(FieldColumns::field).distinct().toList();
    fields.forEach(field -> placeByOrdinal[field.ordinal()] = fields.indexOf(field));
    prices = new double[all.stream().mapToInt(one -> one.columns().length).max().orElse(0)];
    fieldValues = new double[fields.size()];
  }

  /** Those that any of the source's value columns has. */
  List<Field> fields() {
    return fields;
  }

  /** A number or NaN for each of the fields of a value column. The next call overwrites them. */
  double[] read(int index, RowWriter.RowCells cells) {
    if (fieldValues.length == 0) {
      return fieldValues;
    }
    Arrays.fill(fieldValues, Double.NaN);
    for (FieldColumns field : columnsByValue[index]) {
      int[] columns = field.columns();
      // CRSP negates a price that comes from the bid and the ask, whose spread is no range.
      boolean takesQuotes = negatesQuotes && field.field() != Field.DAY_RANGE;
      for (int i = 0; i < columns.length; i++) {
        prices[i] = price(cells, columns[i], takesQuotes);
      }
      fieldValues[placeByOrdinal[field.field().ordinal()]] = field.compute(prices);
    }
    return fieldValues;
  }

  private double price(RowWriter.RowCells cells, int column, boolean takesQuotes) {
    double stored = cells.stored(column);
    double written = Double.isNaN(stored) ? numbers.parse(cells.text(column)) : stored;
    double price = takesQuotes ? Math.abs(written) : written;
    return price > 0 && Double.isFinite(price) ? price : Double.NaN;
  }
}
