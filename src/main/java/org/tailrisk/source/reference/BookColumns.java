package org.tailrisk.source.reference;

import static org.tailrisk.source.lookup.ColumnRole.ASSETS;
import static org.tailrisk.source.lookup.ColumnRole.CURRENCY;
import static org.tailrisk.source.lookup.ColumnRole.DATE;
import static org.tailrisk.source.lookup.ColumnRole.EQUITY;
import static org.tailrisk.source.lookup.ColumnRole.FISCAL_PERIOD;
import static org.tailrisk.source.lookup.ColumnRole.IDENTIFIER;
import static org.tailrisk.source.lookup.ColumnRole.LABEL;
import static org.tailrisk.source.lookup.ColumnRole.LIABILITIES;
import static org.tailrisk.source.lookup.ColumnRole.PUBLISHED;
import static org.tailrisk.source.lookup.ColumnRole.SEPARATE_ACCOUNTS;
import static org.tailrisk.source.lookup.ColumnRole.TICKER;
import static org.tailrisk.source.lookup.ColumnRole.UNIT;
import static org.tailrisk.source.lookup.ColumnRole.VALUE_CURRENCY;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.lookup.WrittenDates;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;

/**
 * Which columns of a table hold which amounts of whose balance sheets.
 *
 * @param ticker the column of the tickers, or -1
 * @param currency the column of the currencies, or -1
 * @param unit the column of the units, or -1
 * @param firstRow the first row that is no part of the header
 * @param description in words, for the log
 */
record BookColumns(
    List<Amount> amounts,
    BookDates dates,
    int ticker,
    int currency,
    int unit,
    int firstRow,
    String description) {
  static final Set<ColumnRole> ROLES =
      EnumSet.of(
          TICKER,
          IDENTIFIER,
          LABEL,
          DATE,
          CURRENCY,
          VALUE_CURRENCY,
          UNIT,
          PUBLISHED,
          FISCAL_PERIOD,
          ASSETS,
          EQUITY,
          LIABILITIES,
          SEPARATE_ACCOUNTS);

  private static final Pattern NAME_SEPARATOR = Pattern.compile("[_.:| ]+");

  /** {@code ticker} is null where each row names its own, and {@code unit} is the header's. */
  record Amount(int column, BookField field, @Nullable String ticker, AmountUnit unit) {}

  static boolean isHeader(List<String> names) {
    ColumnChoice columns = new ColumnChoice(names, ROLES);
    boolean keyed =
        columns.has(DATE, TICKER, IDENTIFIER, LABEL)
            || names.stream().anyMatch(ReferenceTable::namesDates)
            || BookDates.hasUnnamedIndex(names);
    return (keyed && names.stream().filter(name -> !name.isEmpty()).count() > 1)
        || (hasAmounts(columns) && (keyed || columns.size() > 1));
  }

  static boolean hasAmounts(ColumnChoice columns) {
    return columns.has(ASSETS, EQUITY, LIABILITIES, SEPARATE_ACCOUNTS);
  }

  /** Empty for a table of something else. */
  static Optional<BookColumns> of(ReferenceTable table) {
    ColumnChoice columns = table.columns(ROLES);
    List<Amount> stacked = stacked(table);
    if (!stacked.isEmpty()) {
      // Below its two rows of names, pandas saves a third that names the index alone.
      boolean hasIndexNameRow = table.size() > 1 && ReferenceTable.namesDates(table.text(1, 0));
      int date = Math.max(0, columns.has(DATE) ? columns.column(DATE) : table.dateColumn());
      return Optional.of(
          new BookColumns(
              stacked,
              new BookDates(
                  date,
                  List.of(),
                  List.of(),
                  !columns.isGiven(DATE) && table.cells(date).anyMatch(WrittenDates::isQuarter)),
              /* ticker= */ -1,
              /* currency= */ -1,
              /* unit= */ -1,
              hasIndexNameRow ? 2 : 1,
              "amounts and tickers across"));
    }
    List<Amount> amounts = across(table, columns);
    boolean isAcross = !amounts.isEmpty();
    if (isAcross) {
      Set<Integer> held = new HashSet<>(amounts.stream().map(Amount::column).toList());
      ROLES.stream()
          .filter(
              role -> role == IDENTIFIER || role == LABEL || held.contains(columns.column(role)))
          .forEach(columns::passOver);
    }
    int ticker = columns.keepOne(TICKER, IDENTIFIER, LABEL);
    amounts = isAcross ? amounts : named(table, columns, ticker < 0 ? firm(table) : null);
    if (amounts.isEmpty()) {
      return Optional.empty();
    }
    int currency = columns.keepOne(VALUE_CURRENCY, CURRENCY);
    BookDates dates = BookDates.of(table, columns);
    Set<Integer> explained = new HashSet<>(dates.labels());
    explained.addAll(dates.published());
    amounts.forEach(amount -> explained.add(amount.column));
    // Items such as "Foreign currency" are amounts, whatever their names suggest.
    columns.passedOver().stream()
        .filter(i -> !columns.isNamedForRole(i) && holdsAmounts(table, i))
        .forEach(explained::add);
    columns.requireNothingDecisivePassedOver(table, explained);
    return Optional.of(
        new BookColumns(
            amounts,
            dates,
            ticker,
            currency,
            columns.column(UNIT),
            table.hasRowOfUnits() ? 1 : 0,
            isAcross
                ? "%d columns of amounts, date %s%s"
                    .formatted(
                        amounts.size(), columns.name(dates.end()), table.describeGivenRoles())
                : columns.describe()));
  }

  /** Columns that are each named after an amount. */
  private static List<Amount> named(
      ReferenceTable table, ColumnChoice columns, @Nullable String firm) {
    List<Amount> amounts = new ArrayList<>();
    for (BookField field : BookField.values()) {
      // A heading such as "Assets" may stand, empty, beside "Total assets".
      columns.candidates(field.role()).stream()
          .filter(column -> !table.isVacant(column))
          .findFirst()
          .ifPresent(column -> columns.assign(field.role(), column));
      int column = columns.column(field.role());
      if (column >= 0) {
        columns.requireKnownUnit(field.role(), table.name());
        amounts.add(new Amount(column, field, firm, table.unit(column)));
      }
    }
    return amounts;
  }

  /** Columns that name a ticker, or a column of values in a table named after an amount. */
  private static List<Amount> across(ReferenceTable table, ColumnChoice columns) {
    List<String> header = table.header();
    BookField ofTable =
        table.ownNames().stream()
            .flatMap(name -> Stream.ofNullable(BookField.namedBy(name)))
            .findFirst()
            .orElse(null);
    // In assets.csv, LT is a ticker and not Compustat's liabilities.
    boolean namesAnAmount =
        table.headerAsNamed().stream()
            .anyMatch(
                name ->
                    BookField.called(name) != null
                        && (ofTable == null
                            || name.length() > 4
                            || BookField.called(name) == ofTable));
    if (namesAnAmount) {
      return List.of();
    }
    boolean hasTickers = ReferenceTable.column(table.headerAsNamed(), ReferenceTable.TICKER) >= 0;
    List<Integer> rest = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column);
      boolean isKey =
          columns.isNamedForRole(column) || ReferenceTable.namesDates(name) || name.isEmpty();
      boolean couldBeTicker = !hasTickers && Cells.looksLikeTicker(name) && column > 0;
      if (isKey ? couldBeTicker && holdsAmounts(table, column) : !holdsText(table, column)) {
        rest.add(column);
      }
    }
    List<Amount> compound = hasTickers ? List.of() : compound(table, rest);
    // In "assets_usd" the second word is a unit, but M_assets beside AIG_assets is a firm's.
    boolean namesAnAmountWithUnit =
        hasAmounts(columns)
            && compound.stream()
                .flatMap(amount -> Stream.ofNullable(amount.ticker))
                .noneMatch(name -> Cells.looksLikeTicker(name) && !StatedUnit.isUnit(name));
    if (ofTable == null || !compound.isEmpty() || columns.has(ofTable.role())) {
      return namesAnAmountWithUnit ? List.of() : compound;
    }
    int value = hasTickers ? table.column(List.of("value", "amount")) : -1;
    return rest.stream()
        .filter(i -> value < 0 || i == value)
        .map(
            i ->
                hasTickers
                    ? new Amount(i, ofTable, null, table.unit(i))
                    : new Amount(i, ofTable, header.get(i), table.unitApartFromName(i)))
        .toList();
  }

  /** The firm of a table that has no tickers: AIG for AIG_balance_sheet.csv. */
  private static String firm(ReferenceTable table) {
    String word =
        "(?i:balance|(?:balance)?sheets?\\d*|bs|books?|quarterly|annual|financials?|statements?|fundamentals|data)";
    List<String> names =
        table.ownNames().stream()
            .map(name -> name.replaceFirst("(?:[_ .-]+" + word + ")+$", ""))
            .map(name -> name.replaceFirst("^(?:" + word + "[_ .-]+)+", ""))
            .filter(name -> !name.matches(word))
            .toList();
    return names.stream()
        .filter(Cells::looksLikeTicker)
        .findFirst()
        .orElse(names.isEmpty() ? table.stem() : names.get(0));
  }

  private static boolean holdsAmounts(ReferenceTable table, int column) {
    return table
        .cells(column)
        .anyMatch(
            cell ->
                Numbers.isNumber(cell)
                    && !(cell.length() == 8 && Dates.isDate(cell, /* countsAreDates= */ false)));
  }

  private static boolean holdsText(ReferenceTable table, int column) {
    return !table.isVacant(column) && !holdsAmounts(table, column);
  }

  /** A header of two rows, with the amounts in one and the tickers in the other. */
  private static List<Amount> stacked(ReferenceTable table) {
    if (table.size() == 0 || !isLabel(table.text(0, 0))) {
      return List.of();
    }
    IntFunction<String> top = table.header()::get;
    IntFunction<String> below = column -> table.text(0, column);
    List<Amount> amountsOnTop = paired(table, top, below);
    List<Amount> amountsBelow = paired(table, below, top);
    return amountsOnTop.size() >= amountsBelow.size() ? amountsOnTop : amountsBelow;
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
        amounts.add(new Amount(column, field, tickers.apply(column), AmountUnit.UNSTATED));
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
        BookField first = BookField.called(left);
        BookField last = BookField.called(right);
        boolean fieldIsLast = last != null && (first == null || right.length() > left.length());
        BookField field = fieldIsLast ? last : first;
        if (field != null) {
          amounts.add(
              new Amount(
                  column, field, fieldIsLast ? left : right, table.unitApartFromName(column)));
          break;
        }
      }
    }
    return amounts;
  }
}
