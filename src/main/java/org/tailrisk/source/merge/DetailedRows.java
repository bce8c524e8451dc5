package org.tailrisk.source.merge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrisk.series.ValueKind;

/** Rows of one security from one source that need more than a day and a value, in packed form. */
public final class DetailedRows implements Serializable {
  private static final long serialVersionUID = 1;

  private final String source;
  private final String ticker;
  private final String security;
  private final Details details;
  private boolean zoneKnown;
  private int size;
  private int[] days = new int[1];

  /** For each row: the value, the time of day, and the details. */
  private double[] numbers;

  /** {@code security} tells apart the securities of one ticker, and may be empty. */
  public DetailedRows(String source, String ticker, String security, Details details) {
    this.source = source;
    this.ticker = ticker;
    this.security = security;
    this.details = details;
    numbers = new double[stride()];
  }

  /**
   * Adds a row, and tells whether it and the one before it are values at different times of one
   * day.
   */
  public boolean add(int day, double time, double value, double[] detailValues) {
    int last = (size - 1) * stride();
    boolean sameDay =
        size > 0
            && days[size - 1] == day
            && numbers[last + 1] != time
            && !Double.isNaN(value)
            && !Double.isNaN(numbers[last]);
    // Years of minute bars are thinned as they are read, to keep them out of the shuffle.
    if (sameDay && details.values() == ValueKind.PRICES && detailValues.length == 0) {
      if (time > numbers[last + 1]) {
        numbers[last] = value;
        numbers[last + 1] = time;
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
    return security;
  }

  public int size() {
    return size;
  }

  public IntStream days() {
    return Arrays.stream(days, 0, size);
  }

  String source() {
    return source;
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
                    this, row, days[row], numbers[row * stride() + 1], numbers[row * stride()]));
  }

  double detail(int row, int index) {
    return numbers[row * stride() + 2 + index];
  }

  private int stride() {
    return 2 + details.width();
  }

  private void resize(int rows) {
    days = Arrays.copyOf(days, rows);
    numbers = Arrays.copyOf(numbers, rows * stride());
  }
}
