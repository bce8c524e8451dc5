package org.tailrisk.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tailrisk.series.ValueChange.Kind;

/**
 * Applies the user's rulings to the rows of a ticker. A ruling changes nothing before its day, so a
 * split raises the later prices and leaves the earlier ones.
 */
public final class Corrections implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<String, List<Correction>> byTicker;
  private final LossRules rules;

  public Corrections(List<Correction> all, LossRules rules) {
    byTicker = all.stream().collect(Collectors.groupingBy(Correction::ticker));
    this.rules = rules;
  }

  public Set<String> tickers() {
    return byTicker.keySet();
  }

  /** The rows themselves where the ticker has no ruling. Each doubt is given as a warning. */
  public Observations apply(Observations rows, Consumer<String> warnings) {
    List<Correction> rulings = byTicker.get(rows.ticker());
    if (rulings == null) {
      return rows;
    }
    History given = History.of(rows, rules);
    List<ValueChange> changes = new ArrayList<>();
    Set<Integer> dropped = new HashSet<>();
    NavigableMap<Integer, Double> splits = new TreeMap<>();
    for (Correction ruling : rulings) {
      List<ValueChange> made = changes(ruling, rows, given);
      changes.addAll(made);
      String subject = "The correction " + ruling.describe();
      if (made.isEmpty()) {
        warnings.accept(subject + " was not applied: the ticker has no usable value on that day.");
      } else if (ruling.action() == Kind.DROP) {
        dropped.add(ruling.day());
      } else if (ruling.action() == Kind.SPLIT) {
        splits.put(ruling.day(), ruling.ratio());
        if (widensTheMove(ruling, given)) {
          warnings.accept(
              subject
                  + " was applied, but makes that day's move larger. Check its date, that its ratio is new shares to old, and that the input is not adjusted already.");
        }
      }
    }
    Observations corrected = copy(rows, dropped, splits);
    changes.forEach(corrected::add);
    return corrected;
  }

  /** None where the ruling matches nothing. */
  private List<ValueChange> changes(Correction ruling, Observations rows, History given) {
    if (ruling.action() == Kind.DROP) {
      // A row that could not be read can be dropped too, which ends its flag.
      return DoubleStream.concat(
              IntStream.range(0, rows.size())
                  .filter(row -> rows.day(row) == ruling.day())
                  .mapToDouble(rows::value)
                  .filter(value -> !Double.isNaN(value)),
              rows.rejects().stream()
                  .filter(reject -> reject.day() == ruling.day())
                  .mapToDouble(reject -> Double.NaN))
          .distinct()
          .mapToObj(value -> ruling.change(value, Double.NaN, "drops it"))
          .toList();
    }
    int t = Arrays.binarySearch(given.days(), ruling.day());
    if (t < 0) {
      return List.of();
    }
    double value = given.values()[t];
    return List.of(
        ruling.action() == Kind.GENUINE
            ? ruling.change(value, value, "marks it as genuine")
            : ruling.change(
                value,
                split(value, ruling.ratio()),
                "gives a split of " + (float) ruling.ratio() + " new shares for each old one"));
  }

  private boolean widensTheMove(Correction split, History given) {
    int t = Arrays.binarySearch(given.days(), split.day());
    if (rules.fromPrices() && t == 0) {
      return false;
    }
    double[] values = given.values();
    double growth =
        rules.fromPrices() ? values[t] / values[t - 1] : 1 + rules.values().toReturn(values[t]);
    return Math.abs(Math.log(growth * split.ratio())) > Math.abs(Math.log(growth));
  }

  private double split(double value, double ratio) {
    ValueKind kind = rules.values();
    return rules.fromPrices()
        ? value * ratio
        : kind.fromReturn((1 + kind.toReturn(value)) * ratio - 1);
  }

  private Observations copy(
      Observations rows, Set<Integer> dropped, NavigableMap<Integer, Double> splits) {
    Observations copy = new Observations(rows.ticker());
    rows.rejects().stream().filter(reject -> !dropped.contains(reject.day())).forEach(copy::add);
    rows.changes().forEach(copy::add);
    List<Field> fields = rows.fields();
    for (int row = 0; row < rows.size(); row++) {
      int day = rows.day(row);
      if (dropped.contains(day)) {
        continue;
      }
      double value = rows.value(row);
      for (double ratio :
          splits.subMap(rules.fromPrices() ? Integer.MIN_VALUE : day, true, day, true).values()) {
        value = split(value, ratio);
      }
      copy.add(rows.origin(row), day, value);
      for (Field field : fields) {
        copy.setOnLastRow(field, rows.field(field, row));
      }
      // Quantities are still valued at the price that was quoted.
      if (rules.fromPrices() && !splits.isEmpty() && !fields.contains(Field.UNADJUSTED_CLOSE)) {
        copy.setOnLastRow(Field.UNADJUSTED_CLOSE, rows.value(row));
      }
    }
    return copy;
  }
}
