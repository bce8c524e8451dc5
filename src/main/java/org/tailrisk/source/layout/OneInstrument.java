package org.tailrisk.source.layout;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.support.InputException;

/** Tells one instrument's fields from the tickers of a wide table. */
final class OneInstrument {
  /** A column this large, and a thousand times another, may be a count rather than a price. */
  private static final double LARGE_COUNT = 1e5;

  private static final int MOST_FIELDS = 12;

  /** Rounding alone makes two forms of one price differ by up to this share of a usual move. */
  private static final double SAME_MOVE = 0.1;

  private OneInstrument() {}

  /** Whether the columns are fields. Where they could be either, the table is refused. */
  static boolean shownBy(TableLayout table, int date, List<Integer> columns) {
    return table.options().valueColumn() != null
        || byNames(table, columns)
        || byValues(table, date, columns);
  }

  /** A wide table may have tickers such as LOW and OPEN, but not mostly such tickers. */
  private static boolean byNames(TableLayout table, List<Integer> all) {
    // Notes and the like say nothing of what the numbers are.
    List<Integer> columns = all.stream().filter(i -> !table.is(i, Role.NOTE)).toList();
    long known = columns.stream().filter(table::isKnown).count();
    long certainFields =
        columns.stream().filter(i -> table.isKnown(i) && !table.couldBeTicker(i)).count();
    if (columns.stream().noneMatch(table::isValueField)) {
      boolean openAndClose =
          ValueColumn.abbreviatedClose(table, columns) >= 0
              && columns.size() <= MOST_FIELDS
              && columns.stream()
                  .anyMatch(
                      i ->
                          !table.couldBeTicker(i)
                              && Cells.normalise(table.name(i)).matches(".*(?:open|opn).*"));
      return openAndClose || (certainFields >= 2 && 2 * known > columns.size());
    }
    int price = table.best(columns, Role.PRICE);
    boolean mostlyKnown = 2 * known > columns.size();
    boolean hasCertainPrice = price >= 0 && !table.couldBeTicker(price);
    boolean allNumbersKnown =
        columns.stream().noneMatch(i -> table.isNumeric(i) && !table.isKnown(i));
    boolean lookLikeFields =
        mostlyKnown
            || certainFields >= 3
            || hasCertainPrice
            || (certainFields > 0 && allNumbersKnown);
    boolean allShortAsTickers =
        columns.stream()
            .allMatch(
                i ->
                    table
                            .name(i)
                            .matches(table.isValueField(i) ? "[A-Za-z]{1,4}" : "[A-Za-z.]{1,5}")
                        && table.isNumeric(i));
    // One or two known names prove little beside unknown ones, if all are as short as tickers.
    boolean couldAllBeTickers = allShortAsTickers && known <= 2 && known < columns.size();
    if (lookLikeFields && couldAllBeTickers) {
      throw table.unclear("names that could be tickers or one instrument's fields", "layout");
    }
    return lookLikeFields;
  }

  private static boolean byValues(TableLayout table, int date, List<Integer> columns) {
    List<Integer> numeric = columns.stream().filter(table::isNumeric).toList();
    boolean tickerNames = numeric.stream().allMatch(i -> Cells.looksLikeTicker(table.name(i)));
    boolean hasPrice = numeric.stream().anyMatch(i -> table.is(i, Role.PRICE));
    // Fetching a frame's rows costs a Spark job, which a header of plain tickers does not justify.
    boolean notWorthFetching = tickerNames && !hasPrice && !table.sample().hasHeadInMemory();
    if (!table.holdsPrices()
        || numeric.size() < 2
        || columns.size() > MOST_FIELDS
        || notWorthFetching) {
      return false;
    }
    if (PriceBars.appearIn(table, numeric)) {
      if (tickerNames
          || PriceBars.close(PriceBars.find(table, numeric, date, /* ticker= */ -1)) < 0) {
        throw refusal(table, "the open, high, low and close");
      }
      return true;
    }
    double smallest =
        numeric.stream()
            .mapToDouble(table.sample()::medianSize)
            .filter(size -> size > 0)
            .min()
            .orElse(0);
    List<Integer> largeColumns =
        numeric.stream()
            .filter(i -> table.sample().medianSize(i) >= Math.max(LARGE_COUNT, 1000 * smallest))
            .toList();
    List<Integer> sizeColumns =
        numeric.stream()
            .filter(
                i ->
                    !Cells.looksLikeTicker(table.name(i))
                        && !table.isValueField(i)
                        && (ColumnNames.isSize(table.name(i)) || !movesLikeAPrice(table, i)))
            .toList();
    if (hasPrice && (!sizeColumns.isEmpty() || largeColumns.size() + 1 == numeric.size())) {
      return true;
    }
    if (largeColumns.stream().anyMatch(sizeColumns::contains)
        && numeric.stream().noneMatch(i -> Cells.looksLikeTicker(table.name(i)))) {
      throw refusal(table, "the price and the count of shares, or the turnover,");
    }
    if (!tickerNames && columns.stream().anyMatch(i -> isFixedLabel(table, i))) {
      throw refusal(table, "the name and the fields");
    }
    return hasPrice
        && numeric.stream()
            .anyMatch(i -> table.isKnown(i) && !table.isValueField(i) && !table.couldBeTicker(i));
  }

  /**
   * Whether all of a few columns make the same move on most days, as a price, its return index and
   * its unadjusted form do. So do two funds on one index, so this is only grounds for a warning.
   */
  static boolean moveTogether(TableLayout table, List<Integer> columns) {
    if (!table.holdsPrices()
        || table.options().shape() != null
        || columns.size() < 2
        || columns.size() > MOST_FIELDS) {
      return false;
    }
    double[] first = moves(table, columns.get(0));
    double usual = medianSize(first);
    return first.length >= 10
        && columns.stream()
            .skip(1)
            .map(column -> moves(table, column))
            .allMatch(
                other ->
                    medianSize(
                            IntStream.range(0, first.length)
                                .mapToDouble(t -> first[t] - other[t])
                                .toArray())
                        < SAME_MOVE * usual);
  }

  private static double[] moves(TableLayout table, int column) {
    double[] values = table.sample().numbers(table.sample().head(), column);
    return IntStream.range(1, values.length)
        .mapToDouble(t -> Math.log(values[t] / values[t - 1]))
        .toArray();
  }

  private static double medianSize(double[] moves) {
    return new Median().evaluate(DoubleStream.of(moves).map(Math::abs).toArray());
  }

  /** A count of shares mostly stands still, and a volume leaps about. */
  private static boolean movesLikeAPrice(TableLayout table, int column) {
    double[] moves = moves(table, column);
    double usual = medianSize(moves);
    boolean standsStill = usual < 2e-4;
    boolean leaps = usual > 0.15;
    boolean tooFewToTell = moves.length < 9;
    return tooFewToTell || !(standsStill || leaps);
  }

  /** Whether a column repeats one text on every row, as the name of a lone instrument would. */
  private static boolean isFixedLabel(TableLayout table, int column) {
    if (table.content(column) != Content.TEXT || table.isKnown(column)) {
      return false;
    }
    List<String> cells =
        table.sample().head().stream().map(row -> Cells.at(row, column)).distinct().toList();
    return cells.size() == 1
        && !cells.get(0).isEmpty()
        && !cells.get(0).startsWith("#")
        && !Numbers.isNumber(cells.get(0));
  }

  private static InputException refusal(TableLayout table, String what) {
    return new InputException(
        table.source()
            + " looks like "
            + what
            + " of one instrument. Give option 'value-column', or option 'layout=wide' if its columns are tickers.");
  }
}
