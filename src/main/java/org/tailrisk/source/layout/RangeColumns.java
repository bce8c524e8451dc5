package org.tailrisk.source.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.Limits;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.layout.PriceBars.Bars;
import org.tailrisk.source.text.Cells;

/** Finds the high and the low of the days whose closes or returns are read. */
final class RangeColumns {
  private static final int[] NONE = {};
  private static final List<String> HIGH_THEN_LOW = ColumnNames.names("HIGH_THEN_LOW").toList();
  private static final List<String> HIGHS =
      IntStream.range(0, HIGH_THEN_LOW.size() / 2).mapToObj(i -> HIGH_THEN_LOW.get(2 * i)).toList();
  private static final String WORDS =
      ColumnNames.names("RANGE_WORDS").collect(Collectors.joining("|", "((?:", "){0,3})"));
  private static final Pattern HIGH =
      Pattern.compile(WORDS + "(" + String.join("|", HIGHS) + ")" + WORDS);

  /** Prices that may enclose the open and the close, but are not the day's high and low. */
  private static final Pattern OTHER_BOUND =
      Pattern.compile(
          "52|week|wk|month|year|ytd|\\d[dwmy]|prev|roll|limit|circuit|band|upper|lower|bid|ask|offer|adj|停|年");

  private RangeColumns() {}

  /**
   * The high and the low, or nothing. Where CRSP's are the ask and the bid on days without trades,
   * a third column follows, which is positive on the other days.
   *
   * @param others the instrument's columns beside that of the value
   * @param rawClose the column of the close before any adjustment, which may be the value's; or -1
   */
  static int[] find(
      TableLayout table, List<Integer> others, int value, int rawClose, Supplier<List<Bars>> bars) {
    if (others.size() < 2 || table.options().values() == ValueKind.LOSSES) {
      return NONE;
    }
    int[] named = byName(table, others);
    if (named.length == 0) {
      return byValues(table, others, rawClose, bars);
    }
    // The range of a day says nothing of its volume, and was not yet known at its open.
    boolean endsAtClose =
        table.options().valueColumn() == null
            || isNamedForClose(table, value)
            || (table.holdsPrices() && PriceBars.close(bars.get()) == value);
    if (!endsAtClose) {
      return NONE;
    }
    int price = ColumnNames.column(table.names(), List.of("prc"));
    boolean mayBeQuotes = Cells.normalise(table.name(named[0])).equals("askhi");
    // Beside returns, a high and a low may be returns too.
    if (!mayBeQuotes
        && !table.holdsPrices()
        && Arrays.stream(table.sample().numbers(table.sample().head(), named[1]))
            .anyMatch(low -> low < 0)) {
      return NONE;
    }
    return mayBeQuotes && (price == value || others.contains(price))
        ? new int[] {named[0], named[1], price}
        : named;
  }

  private static boolean isNamedForClose(TableLayout table, int value) {
    String name = table.name(value);
    return !table.holdsPrices()
        ? table.is(value, Role.RETURN)
        : table.is(value, Role.PRICE)
            || name.equalsIgnoreCase("c")
            || ColumnNames.isAdjustedPrice(name)
            || ColumnNames.isUnadjustedPrice(name)
            || ValueColumn.abbreviatedClose(table, List.of(value)) == value;
  }

  /** The two names must agree in their other words, so an adjusted high never meets a raw low. */
  private static int[] byName(TableLayout table, List<Integer> columns) {
    List<String> names =
        columns.stream()
            .map(table::name)
            .map(name -> name.length() > Limits.TICKER_LENGTH ? "" : ColumnNames.bare(name))
            .toList();
    int[] best = NONE;
    int fewestLetters = Integer.MAX_VALUE;
    for (int high = 0; high < names.size(); high++) {
      Matcher parts = HIGH.matcher(names.get(high));
      if (parts.matches()) {
        int pair = HIGHS.indexOf(parts.group(2));
        int low = names.indexOf(parts.group(1) + HIGH_THEN_LOW.get(2 * pair + 1) + parts.group(3));
        // The plainest pair is as it was quoted, where an adjusted one may be rounded to few
        // digits.
        int letters = parts.group(1).length() + parts.group(3).length();
        if (low >= 0 && letters < fewestLetters) {
          best = new int[] {columns.get(high), columns.get(low)};
          fewestLetters = letters;
        }
      }
    }
    return best;
  }

  /** The one pair of unknown columns that encloses the open and the close. */
  private static int[] byValues(
      TableLayout table, List<Integer> others, int close, Supplier<List<Bars>> bars) {
    List<Integer> unknown =
        others.stream()
            .filter(i -> table.isNumeric(i) && !table.isKnown(i))
            .filter(i -> !OTHER_BOUND.matcher(Cells.normalise(table.name(i))).find())
            .toList();
    if (close < 0 || unknown.size() < 2) {
      return NONE;
    }
    List<Bars> found =
        bars.get().stream()
            .filter(
                one -> one.close() == close && unknown.containsAll(List.of(one.high(), one.low())))
            .toList();
    return found.size() == 1 ? new int[] {found.get(0).high(), found.get(0).low()} : NONE;
  }
}
