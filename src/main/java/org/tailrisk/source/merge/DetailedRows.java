package org.tailrisk.source.merge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrisk.series.Field;
import org.tailrisk.series.Observations;
import org.tailrisk.series.Observations.Origin;
import org.tailrisk.series.ValueKind;

/** Rows of one security from one source that need more than a day and a value, in packed form. */
public final class DetailedRows implements Serializable {
  private static final long serialVersionUID = 1;

  private final String ticker;
  private final Origin origin;
  private final Details details;
  private final List<Field> fields;

  /** The rows that stand for several bars of their day. */
  private final BitSet thinned = new BitSet(0);

  private boolean zoneKnown;
  private int size;
  private int[] days = new int[1];

  /** For each row: the value, the time of day, the details, and the fields. */
  private double[] numbers;

  public DetailedRows(String ticker, Origin origin, Details details, List<Field> fields) {
    this.ticker = ticker;
    this.origin = origin;
    this.details = details;
    this.fields = fields;
    numbers = new double[stride()];
  }

  /**
   * Adds a row, and tells whether it and the one before it are values at different times of one
   * day.
   */
  public boolean add(
      int day, double time, double value, double[] detailValues, double[] fieldValues) {
    int last = (size - 1) * stride();
    boolean sameDay =
        size > 0
            && days[size - 1] == day
            && numbers[last + 1] != time
            && !Double.isNaN(value)
            && !Double.isNaN(numbers[last]);
    // Years of minute bars are thinned as they are read, to keep them out of the shuffle.
    if (sameDay && details.values() == ValueKind.PRICES && detailValues.length == 0) {
      thinned.set(size - 1);
      if (time > numbers[last + 1]) {
        numbers[last] = value;
        numbers[last + 1] = time;
        System.arraycopy(fieldValues, 0, numbers, last + 2, fieldValues.length);
      }
      return true;
    }
    if (size == days.length) {
      resize(2 * size);
    }
    int start = size * stride();
    numbers[start] = value;
    numbers[start + 1] = time;
    System.arraycopy(detailValues, 0, numbers, start + 2, detailValues.length);
    System.arraycopy(fieldValues, 0, numbers, start + 2 + details.width(), fieldValues.length);
    days[size++] = day;
    return sameDay;
  }

  /** Records that the dates are to be believed even if they fall on Sundays. */
  public void markZoneKnown() {
    zoneKnown = true;
  }

  /** Drops the spare room, before the rows are shipped. */
  public void trim() {
    resize(size);
  }

  public String ticker() {
    return ticker;
  }

  public String security() {
    return origin.security();
  }

  public int size() {
    return size;
  }

  public IntStream days() {
    return Arrays.stream(days, 0, size);
  }

  String source() {
    return origin.source();
  }

  /** Adds one of these rows to others, with the value that merging has given it. */
  void copyTo(Observations merged, Quote quote) {
    merged.add(origin, quote.day(), quote.value());
    for (int i = 0; i < fields.size(); i++) {
      // The range of a day's last bar is far less than the day's.
      if (fields.get(i) != Field.DAY_RANGE || !quote.lastOfSeveral()) {
        merged.setOnLastRow(fields.get(i), detail(quote.row(), details.width() + i));
      }
    }
  }

  Details details() {
    return details;
  }

  boolean zoneKnown() {
    return zoneKnown;
  }

  Stream<Quote> quotes() {
    return IntStream.range(0, size)
        .mapToObj(
            row ->
                new Quote(
                    this,
                    row,
                    days[row],
                    numbers[row * stride() + 1],
                    numbers[row * stride()],
                    thinned.get(row)));
  }

  double detail(int row, int index) {
    return numbers[row * stride() + 2 + index];
  }

  private int stride() {
    return 2 + details.width() + fields.size();
  }

  private void resize(int rows) {
    days = Arrays.copyOf(days, rows);
    numbers = Arrays.copyOf(numbers, rows * stride());
  }
}
