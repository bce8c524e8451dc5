package org.tailrisk.source.layout;

import static org.tailrisk.support.InputException.quote;

import java.util.List;
import java.util.regex.Pattern;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/** Finds which of an instrument's fields holds the values that are wanted. */
final class ValueColumn {
  private static final Pattern CLOSE =
      Pattern.compile("(?!.*(?:pre|prv|bid|ask|vol|date|time|chg|change)).*(?:clos|cls).*");

  private ValueColumn() {}

  /** The column that the names point to, or -1 where they leave it open. */
  static int byName(TableLayout table, List<Integer> candidates) {
    ReadOptions options = table.options();
    if (options.valueColumn() != null) {
      return table.named(options.valueColumn(), candidates, "value-column");
    }
    int named = table.best(candidates, wanted(options.values()));
    if (table.holdsPrices() && (named < 0 || !ColumnNames.isAdjustedPrice(table.name(named)))) {
      named =
          candidates.stream()
              .filter(i -> table.isNumeric(i) && ColumnNames.isAdjustedPrice(table.name(i)))
              .findFirst()
              .orElse(named);
    }
    // Beside a high and a low, "Value" is the turnover.
    if (named < 0
        && candidates.stream().filter(i -> table.is(i, Role.OTHER) && table.isNumeric(i)).count()
            < 3) {
      named = table.best(candidates, Role.VALUE);
    }
    return named < 0 && table.holdsPrices() ? abbreviatedClose(table, candidates) : named;
  }

  /** The close before any adjustment: the value itself, unless its name says otherwise; or -1. */
  static int rawClose(TableLayout table, List<Integer> candidates, int value) {
    if (!table.holdsPrices()) {
      return -1;
    }
    if (!ColumnNames.isAdjustedPrice(table.name(value))) {
      return value;
    }
    List<Integer> raw =
        candidates.stream().filter(i -> !ColumnNames.isAdjustedPrice(table.name(i))).toList();
    int named = table.best(raw, Role.PRICE);
    return named >= 0 ? named : abbreviatedClose(table, raw);
  }

  /** The one column with a name such as Clsprc or ClosingRate, or -1. */
  static int abbreviatedClose(TableLayout table, List<Integer> candidates) {
    List<Integer> closes =
        candidates.stream()
            .filter(
                i ->
                    table.isNumeric(i)
                        && !table.isKnown(i)
                        && !table.couldBeTicker(i)
                        && CLOSE.matcher(Cells.normalise(table.name(i))).matches())
            .toList();
    return closes.size() == 1 ? closes.get(0) : -1;
  }

  /** The only column of numbers that is not known to be something else; otherwise a refusal. */
  static int lastResort(TableLayout table, List<Integer> candidates) {
    ValueKind kind = table.options().values();
    for (ValueKind other : List.of(ValueKind.PRICES, ValueKind.RETURNS, ValueKind.LOSSES)) {
      int column = table.best(candidates, wanted(other));
      // Beside several unknown columns, a return is likely the daily change of one of those prices.
      boolean changeBesidePrices =
          other == ValueKind.RETURNS && unknown(table, candidates).size() > 2;
      if (column >= 0 && !changeBesidePrices) {
        throw new InputException(
            table.source()
                + " has the column "
                + quote(table.name(column))
                + " and none of "
                + kind
                + ". Give option 'values="
                + other
                + "'"
                + (other == ValueKind.RETURNS
                    ? " (or option 'values=percent-returns', or log-returns)"
                    : "")
                + ", or option 'value-column'.");
      }
    }
    List<Integer> numeric = unknown(table, candidates);
    if (numeric.size() != 1) {
      throw table.unclear(
          "no single column of " + (table.options().isReference() ? "amounts" : kind),
          "value-column");
    }
    return numeric.get(0);
  }

  private static List<Integer> unknown(TableLayout table, List<Integer> candidates) {
    return candidates.stream().filter(i -> !table.isKnown(i) && table.isNumeric(i)).toList();
  }

  private static Role wanted(ValueKind kind) {
    return switch (kind) {
      case PRICES -> Role.PRICE;
      case LOSSES -> Role.LOSS;
      case RETURNS, PERCENT_RETURNS, LOG_RETURNS, PERCENT_LOG_RETURNS -> Role.RETURN;
    };
  }
}
