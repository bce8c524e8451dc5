package org.tailrisk.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One ticker's usable values by date, and an account of its other rows.
 *
 * <p>Each date is judged by its own rows alone, so cutting a history at a date gives the history of
 * the input cut at that date.
 *
 * @param days ascending, without repeats
 * @param unusable values that have no loss, by date
 * @param fields those that its rows carry, each with a number or NaN for every day
 * @param currencies the codes that its rows give for its values, each by the day that it starts
 * @param changes what was done to its values, by date
 */
public record History(
    String ticker,
    int[] days,
    double[] values,
    int[] missingDays,
    int[] duplicateDays,
    List<Unusable> unusable,
    List<Reject> otherRejects,
    Map<Field, double[]> fields,
    NavigableMap<Integer, String> currencies,
    List<ValueChange> changes)
    implements Serializable {

  /** A value that has no loss. */
  record Unusable(Reject reject, double value) implements Serializable {}

  public static History of(Observations rows, LossRules rules) {
    int[] order = rows.order();
    int[] days = new int[order.length];
    double[] values = new double[order.length];
    int size = 0;
    IntStream.Builder missing = IntStream.builder();
    IntStream.Builder duplicates = IntStream.builder();
    List<Unusable> unusable = new ArrayList<>();
    List<Reject> rejects = new ArrayList<>(rows.rejects());

    int end;
    for (int start = 0; start < order.length; start = end) {
      int day = rows.day(order[start]);
      double value = Double.NaN;
      boolean conflict = false;
      int present = 0;
      for (end = start; end < order.length && rows.day(order[end]) == day; end++) {
        double next = rows.value(order[end]);
        if (Double.isNaN(next)) {
          missing.add(day);
        } else {
          conflict |= present++ > 0 && next != value;
          value = next;
        }
      }
      if (present == 0) {
        continue;
      }
      RejectReason objection =
          conflict ? RejectReason.CONFLICTING_DUPLICATE : rules.objection(value);
      if (objection == null) {
        days[size] = day;
        values[size++] = value;
        for (int copy = 1; copy < present; copy++) {
          duplicates.add(day);
        }
        continue;
      }
      for (int i = start; i < end; i++) {
        if (!Double.isNaN(rows.value(order[i]))) {
          Reject reject = rows.reject(order[i], objection, 1);
          if (conflict) {
            rejects.add(reject);
          } else {
            unusable.add(new Unusable(reject, value));
          }
        }
      }
    }
    days = Arrays.copyOf(days, size);
    return new History(
        rows.ticker(),
        days,
        Arrays.copyOf(values, size),
        missing.build().toArray(),
        duplicates.build().toArray(),
        unusable,
        rejects,
        fieldsOn(days, rows, order),
        currenciesOn(days, rows, order),
        rows.changes().stream().distinct().sorted(ValueChange.ORDER).toList());
  }

  private static Map<Field, double[]> fieldsOn(int[] days, Observations rows, int[] order) {
    Map<Field, double[]> fields = new EnumMap<>(Field.class);
    for (Field field : rows.fields()) {
      double[] numbers = agreedOn(days, rows, order, rows.numbersOf(field));
      if (!Arrays.stream(numbers).allMatch(Double::isNaN)) {
        fields.put(field, numbers);
      }
    }
    return fields;
  }

  private static NavigableMap<Integer, String> currenciesOn(
      int[] days, Observations rows, int[] order) {
    NavigableMap<Integer, String> currencies = new TreeMap<>();
    List<String> codes = rows.currencies();
    if (codes.isEmpty()) {
      return currencies;
    }
    double[] byRow = new double[rows.size()];
    Arrays.setAll(
        byRow,
        row -> {
          String code = rows.origin(row).currency();
          return code == null ? Double.NaN : codes.indexOf(code);
        });
    double[] indices = agreedOn(days, rows, order, byRow);
    double current = -1;
    for (int t = 0; t < days.length; t++) {
      if (!Double.isNaN(indices[t]) && indices[t] != current) {
        current = indices[t];
        currencies.put(days[t], codes.get((int) current));
      }
    }
    return currencies;
  }

  /** For each day, the number that its rows with a value give; NaN if they give none, or differ. */
  private static double[] agreedOn(int[] days, Observations rows, int[] order, double[] byRow) {
    double[] numbers = new double[days.length];
    // Usually each row is a day of its own, and there is nothing to compare.
    if (order.length == days.length) {
      for (int t = 0; t < days.length; t++) {
        numbers[t] = byRow[order[t]];
      }
      return numbers;
    }
    int next = 0;
    for (int t = 0; t < days.length; t++) {
      double agreed = Double.NaN;
      boolean conflict = false;
      for (; next < order.length && rows.day(order[next]) <= days[t]; next++) {
        int row = order[next];
        double number = byRow[row];
        if (rows.day(row) == days[t] && !Double.isNaN(rows.value(row)) && !Double.isNaN(number)) {
          conflict |= !Double.isNaN(agreed) && number != agreed;
          agreed = number;
        }
      }
      numbers[t] = conflict ? Double.NaN : agreed;
    }
    return numbers;
  }

  /** A series that was worked out from others, and so has no faults of its own. */
  public static History of(String ticker, int[] days, double[] values) {
    return new History(
        ticker,
        days,
        values,
        new int[0],
        new int[0],
        List.of(),
        List.of(),
        Map.of(),
        new TreeMap<>(),
        List.of());
  }

  /** What was known at the end of a day. */
  public History upTo(int day) {
    int size = countUpTo(days, day);
    return new History(
        ticker,
        size == days.length ? days : Arrays.copyOf(days, size),
        size == days.length ? values : Arrays.copyOf(values, size),
        Arrays.copyOf(missingDays, countUpTo(missingDays, day)),
        Arrays.copyOf(duplicateDays, countUpTo(duplicateDays, day)),
        unusable.stream().filter(row -> row.reject.day() <= day).toList(),
        otherRejects.stream().filter(reject -> reject.day() <= day).toList(),
        fields.entrySet().stream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, field -> Arrays.copyOf(field.getValue(), size))),
        new TreeMap<>(currencies.headMap(day, /* inclusive= */ true)),
        changes.stream().filter(change -> change.knownOn() <= day).toList());
  }

  /** The days whose values the user vouches for. */
  public Set<Integer> genuineDays() {
    return changes.stream()
        .filter(change -> change.kind() == ValueChange.Kind.GENUINE)
        .map(ValueChange::day)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The latest code that its rows give for its values, if any. */
  public @Nullable String currency() {
    return currencies.isEmpty() ? null : currencies.lastEntry().getValue();
  }

  public boolean isEmpty() {
    return days.length == 0
        && missingDays.length == 0
        && unusable.isEmpty()
        && otherRejects.isEmpty()
        && changes.isEmpty();
  }

  /** Every row that was not used. Zeros to the end are a delisting, and no fault of the data. */
  public List<Reject> rejects() {
    List<Reject> all = new ArrayList<>(otherRejects);
    for (Unusable row : unusable) {
      Reject reject = row.reject;
      all.add(
          isAfterDelisting(row)
              ? new Reject(reject.source(), ticker, reject.day(), reject.raw(), reject.reason(), 0)
              : reject);
    }
    all.sort(Reject.ORDER);
    return all;
  }

  /** How many zeros follow the last price. They are in the rejects, but need no mending. */
  public int rowsAfterDelisting() {
    return (int) unusable.stream().filter(this::isAfterDelisting).count();
  }

  private boolean isAfterDelisting(Unusable row) {
    return row.value == 0 && row.reject.day() > lastDay();
  }

  /** Whether the last thing heard of the series is a price of zero or the loss of everything. */
  boolean endsWipedOut() {
    if (unusable.isEmpty()) {
      return false;
    }
    Unusable last = unusable.get(unusable.size() - 1);
    return last.reject.day() > lastDay()
        && (last.value == 0 || last.reject.reason() == RejectReason.TOTAL_LOSS);
  }

  /** The day of the last usable value; before every day where there is none. */
  public int lastDay() {
    return days.length == 0 ? Integer.MIN_VALUE : days[days.length - 1];
  }

  /** How many of some ascending days are no later than a day. */
  public static int countUpTo(int[] days, int day) {
    int low = 0;
    int high = days.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (days[middle] <= day) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
