package org.tailrisk.source.reference;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.lookup.ReferenceTable;

/**
 * Which columns of a table hold which amounts of whose balance sheets.
 *
 * @param amounts none in a table of something else
 * @param date the column of the periods, or -1
 * @param ticker the column of the tickers, or -1
 * @param published the column of the dates of publication, or -1
 * @param currency the column of the currencies, or -1
 * @param firstRow the first row that is no part of the header
 */
record BookColumns(
    List<Amount> amounts, int date, int ticker, int published, int currency, int firstRow) {
  private static final Pattern NAME_SEPARATOR = Pattern.compile("[_.:| ]+");
  private static final List<String> PUBLISHED =
      List.of(
          "published",
          "published date",
          "publish date",
          "date published",
          "publication date",
          "filing date",
          "filed",
          "announcement date",
          "rdq");

  private static final List<String> CURRENCY =
      Stream.concat(
              Stream.of(
                  "reported currency",
                  "reporting currency",
                  "financial currency",
                  "currency symbol",
                  "curcdq",
                  "curcd"),
              ReferenceTable.CURRENCY.stream())
          .toList();

  /** {@code ticker} is null where each row names its own. */
  record Amount(int column, BookField field, @Nullable String ticker) {}

  static BookColumns of(ReferenceTable table) {
    int date = DatedHeaders.dateColumn(table);
    int published = table.column(PUBLISHED);
    int currency = table.column(CURRENCY);
    List<Amount> stacked = stacked(table);
    if (!stacked.isEmpty()) {
      // Below its two rows of names, pandas saves a third that names the index alone.
      boolean hasIndexNameRow = table.size() > 1 && ReferenceTable.namesDates(table.text(1, 0));
      return new BookColumns(
          stacked,
          Math.max(0, date),
          /* ticker= */ -1,
          /* published= */ -1,
          /* currency= */ -1,
          hasIndexNameRow ? 2 : 1);
    }
    int identifier = table.column(DatedHeaders.IDENTIFIER);
    List<Amount> named =
        EnumSet.allOf(BookField.class).stream()
            .map(
                field ->
                    new Amount(
                        table.column(field.names()), field, identifier < 0 ? table.stem() : null))
            .filter(amount -> amount.column >= 0)
            .toList();
    if (!named.isEmpty()) {
      return new BookColumns(named, date, identifier, published, currency, /* firstRow= */ 0);
    }
    int ticker = table.column(ReferenceTable.TICKER);
    List<Integer> rest =
        IntStream.range(0, table.header().size())
            .filter(i -> i != date && i != ticker && i != published && i != currency)
            .filter(i -> !table.header().get(i).isEmpty())
            .boxed()
            .toList();
    BookField fieldOfTable = BookField.namedBy(table.stem());
    List<Amount> amounts = ticker < 0 ? compound(table, rest) : List.of();
    if (amounts.isEmpty() && fieldOfTable != null) {
      int value = ticker < 0 ? -1 : table.column(List.of("value", "amount"));
      amounts =
          rest.stream()
              .filter(i -> value < 0 || i == value)
              .map(i -> new Amount(i, fieldOfTable, ticker < 0 ? table.header().get(i) : null))
              .toList();
    }
    return new BookColumns(amounts, date, ticker, published, currency, /* firstRow= */ 0);
  }

  /** A header of two rows, with the amounts in one and the tickers in the other. */
  private static List<Amount> stacked(ReferenceTable table) {
    if (table.size() == 0 || !isLabel(table.text(0, 0))) {
      return List.of();
    }
    IntFunction<String> top = table.header()::get;
    IntFunction<String> below = column -> table.text(0, column);
    List<Amount> amounts = paired(table, top, below);
    return amounts.isEmpty() ? paired(table, below, top) : amounts;
  }

  /** Whether the first cell of a row shows it to be a row of names. */
  private static boolean isLabel(String cell) {
    return cell.isEmpty()
        || ReferenceTable.namesDates(cell)
        || ReferenceTable.column(List.of(cell), List.of("ticker", "symbol", "field")) >= 0;
  }

  private static List<Amount> paired(
      ReferenceTable table, IntFunction<String> fields, IntFunction<String> tickers) {
    List<Amount> amounts = new ArrayList<>();
    for (int column = 1; column < table.header().size(); column++) {
      BookField field = BookField.called(fields.apply(column));
      if (field != null && !tickers.apply(column).isEmpty()) {
        amounts.add(new Amount(column, field, tickers.apply(column)));
      }
    }
    // Over a row of tickers the fields repeat. Otherwise the second row holds units or data.
    boolean repeats = amounts.stream().map(Amount::field).distinct().count() < amounts.size();
    return repeats ? amounts : List.of();
  }

  /** Names such as AIG_assets or equity.AIG. */
  private static List<Amount> compound(ReferenceTable table, List<Integer> columns) {
    List<Amount> amounts = new ArrayList<>();
    for (int column : columns) {
      String name = table.header().get(column);
      for (Matcher joint = NAME_SEPARATOR.matcher(name); joint.find(); ) {
        String left = name.substring(0, joint.start());
        String right = name.substring(joint.end());
        BookField last = BookField.called(right);
        BookField field = last == null ? BookField.called(left) : last;
        if (field != null) {
          amounts.add(new Amount(column, field, last == null ? right : left));
          break;
        }
      }
    }
    return amounts;
  }
}
