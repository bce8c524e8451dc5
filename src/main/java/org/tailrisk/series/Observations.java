package org.tailrisk.series;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One ticker's input rows in any order, as they are gathered. NaN is a missing value. */
public final class Observations {
  private final String ticker;
  private final List<Reject> rejects = new ArrayList<>();
  private final List<ValueChange> changes = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final Map<Field, double[]> fields = new EnumMap<>(Field.class);
  private int[] originStarts = new int[2];
  private int[] days = new int[0];
  private double[] values = new double[0];
  private int size;

  /**
   * What a run of rows has in common.
   *
   * @param source their file or table
   * @param security the text that tells apart the securities of one ticker, which may be empty
   * @param currency the code of their values' currency, if they give one
   */
  public record Origin(String source, String security, @Nullable String currency)
      implements Serializable {}

  public Observations(String ticker) {
    this.ticker = ticker;
  }

  /** Reads {@code count} days, as many values, and then as many numbers of each field. */
  public void add(Origin origin, int count, List<Field> carried, ByteBuffer packed) {
    makeRoom(origin, count);
    packed.asIntBuffer().get(days, size, count);
    packed.position(packed.position() + count * Integer.BYTES);
    read(packed, values, count);
    carried.forEach(field -> read(packed, numbersOf(field), count));
    size += count;
  }

  public void add(String source, int day, double value) {
    add(new Origin(source, "", /* currency= */ null), day, value);
  }

  public void add(Origin origin, int day, double value) {
    makeRoom(origin, 1);
    days[size] = day;
    values[size++] = value;
  }

  /** Gives a field to the row that was added last. */
  public void setOnLastRow(Field field, double number) {
    numbersOf(field)[size - 1] = number;
  }

  private void read(ByteBuffer packed, double[] target, int count) {
    packed.asDoubleBuffer().get(target, size, count);
    packed.position(packed.position() + count * Double.BYTES);
  }

  /** By row, perhaps with room to spare at the end. */
  double[] numbersOf(Field field) {
    return fields.computeIfAbsent(field, absent -> padded(new double[0]));
  }

  private double[] padded(double[] numbers) {
    double[] longer = Arrays.copyOf(numbers, days.length);
    Arrays.fill(longer, numbers.length, longer.length, Double.NaN);
    return longer;
  }

  private void makeRoom(Origin origin, int count) {
    if (origins.isEmpty() || !origin.equals(origins.get(origins.size() - 1))) {
      if (origins.size() == originStarts.length) {
        originStarts = Arrays.copyOf(originStarts, 2 * origins.size());
      }
      originStarts[origins.size()] = size;
      origins.add(origin);
    }
    if (size + count > days.length) {
      days = Arrays.copyOf(days, Math.max(size + count, size + size / 2));
      values = Arrays.copyOf(values, days.length);
      fields.replaceAll((field, numbers) -> padded(numbers));
    }
  }

  /** A row of this ticker that could not be read. */
  public void add(Reject reject) {
    rejects.add(reject);
  }

  /** Records that a value is not as the input gave it. */
  public void add(ValueChange change) {
    changes.add(change);
  }

  public List<ValueChange> changes() {
    return changes;
  }

  public String ticker() {
    return ticker;
  }

  public int size() {
    return size;
  }

  public List<Reject> rejects() {
    return rejects;
  }

  public int day(int row) {
    return days[row];
  }

  public double value(int row) {
    return values[row];
  }

  /** Those that any of the rows carry. */
  public List<Field> fields() {
    return List.copyOf(fields.keySet());
  }

  /** NaN where the row has none. */
  public double field(Field field, int row) {
    double[] numbers = fields.get(field);
    return numbers == null ? Double.NaN : numbers[row];
  }

  public Origin origin(int row) {
    int found = Arrays.binarySearch(originStarts, 0, origins.size(), row);
    return origins.get(found >= 0 ? found : -found - 2);
  }

  /** The distinct codes that the rows give. */
  public List<String> currencies() {
    return origins.stream().map(Origin::currency).filter(Objects::nonNull).distinct().toList();
  }

  /** Whether the rows name more than one security. */
  public boolean hasSeveralSecurities() {
    return origins.stream()
            .map(Origin::security)
            .filter(label -> !label.isEmpty())
            .distinct()
            .count()
        > 1;
  }

  public Reject reject(int row, RejectReason reason, int weight) {
    String raw = LocalDate.ofEpochDay(days[row]) + "," + values[row];
    return new Reject(origin(row).source(), ticker, days[row], raw, reason, weight);
  }

  /** The rows by date. */
  public int[] order() {
    int[] order = new int[size];
    int first = Integer.MAX_VALUE;
    int last = Integer.MIN_VALUE;
    boolean sorted = true;
    for (int row = 0; row < size; row++) {
      order[row] = row;
      sorted &= days[row] >= last;
      first = Math.min(first, days[row]);
      last = Math.max(last, days[row]);
    }
    if (sorted) {
      return order;
    }
    // Dates fill a short range, so counting beats comparing.
    int[] starts = new int[last - first + 2];
    for (int row = 0; row < size; row++) {
      starts[days[row] - first + 1]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int row = 0; row < size; row++) {
      order[starts[days[row] - first]++] = row;
    }
    return order;
  }
}
