package org.tailrisk.source.reference;

import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.source.lookup.GivenRoles;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.text.Dates;
import org.tailrisk.support.InputException;

/** Reads balance sheets, in the layouts that {@link BookColumns} knows. */
public final class BalanceSheetFiles {
  /** What spreadsheets, R, pandas and databases write for what is not known. */
  private static final Pattern UNKNOWN = Pattern.compile("(?i)[-.]?|#?n/?a|nan|nat|null|none");

  private final int reportingLag;
  private final BookEntries entries = new BookEntries();
  private final Set<BookField> fields = EnumSet.noneOf(BookField.class);
  private final Map<String, String> firstFileByLayout = new LinkedHashMap<>();

  /** The amounts of each scale that is stated, and under NaN those of none. */
  private final Map<Double, List<Entry>> byScale = new TreeMap<>();

  private boolean anyPublished;

  /** The first table whose only dates are quarters, unless the user has vouched for them. */
  private @Nullable String datedByQuarters;

  private record Entry(
      BookEntries.Key key, BookField field, double amount, @Nullable String currency) {}

  /** The balance sheets, and a line for the log that says how they were read. */
  public record Read(BalanceSheets sheets, String description) {}

  private BalanceSheetFiles(int reportingLag) {
    this.reportingLag = reportingLag;
  }

  /** A row that cannot be used costs a warning, and the firm's previous balance sheet stands. */
  public static Read read(
      ReferenceFiles files, List<String> paths, int reportingLag, Consumer<String> warnings)
      throws IOException {
    BalanceSheetFiles reader = new BalanceSheetFiles(reportingLag);
    List<String> passedOver = new ArrayList<>();
    for (String path : new LinkedHashSet<>(paths)) {
      for (ReferenceTable table :
          files.tables(
              path,
              names -> BookColumns.isHeader(names) || DatesAcross.isHeader(names),
              "columns named ticker and date, nor dates across")) {
        if (!reader.add(DatesAcross.turnedDown(table))) {
          passedOver.add(table.name());
        }
      }
    }
    String source = String.join(", ", paths);
    reader.requireFields(source);
    BalanceSheets sheets = reader.inOneScale(source, warnings);
    String leftOut = reader.entries.describeLeftOut();
    if (sheets.tickers().isEmpty()) {
      throw new InputException(
          source + " holds no usable balance sheet." + (leftOut == null ? "" : " " + leftOut));
    }
    if (leftOut != null) {
      warnings.accept(source + ": " + leftOut);
    }
    if (reader.datedByQuarters != null) {
      warnings.accept(
          "%s is dated only by quarters, which were taken for the calendar's. If they are fiscal, add the day on which each ends. If not, name their column, as in %s."
              .formatted(reader.datedByQuarters, GivenRoles.option("NAME", "date")));
    }
    return new Read(sheets, source + ": " + reader.describe(sheets, passedOver));
  }

  /** Whether the table holds any amount of a balance sheet. */
  private boolean add(ReferenceTable table) {
    BookColumns columns = BookColumns.of(table).orElse(null);
    if (columns == null) {
      return false;
    }
    firstFileByLayout.putIfAbsent(columns.description(), table.stem());
    anyPublished |= !columns.dates().published().isEmpty();
    if (datedByQuarters == null && columns.dates().mayBeFiscal()) {
      datedByQuarters = table.name();
    }
    List<Period> periods = periods(table, columns);
    AmountUnit ofTitles = table.unitInTitles();
    for (BookColumns.Amount amount : columns.amounts()) {
      fields.add(amount.field());
      double[] values = table.amounts(amount.column());
      for (Period period : periods) {
        if (Double.isNaN(values[period.row])) {
          continue;
        }
        String ticker =
            Objects.requireNonNullElse(amount.ticker(), table.text(period.row, columns.ticker()));
        AmountUnit unit =
            unitOf(table.text(period.row, amount.column()), amount.unit(), period.unit, ofTitles);
        byScale
            .computeIfAbsent(unit.scale(), scale -> new ArrayList<>())
            .add(
                new Entry(
                    new BookEntries.Key(ticker, period.day, period.knownFrom),
                    amount.field(),
                    values[period.row],
                    unit.currency()));
      }
    }
    return true;
  }

  /** A cell's own sign comes first. "Assets (USD)" has been converted from its row's currency. */
  private static AmountUnit unitOf(
      String cell, AmountUnit ofColumn, AmountUnit ofRow, AmountUnit ofTitles) {
    return new AmountUnit(Double.NaN, StatedUnit.currencyNamed(StatedUnit.currencyMark(cell)))
        .or(new AmountUnit(Double.NaN, ofColumn.currency()))
        .or(ReferenceTable.combined(ReferenceTable.combined(ofRow, ofColumn), ofTitles));
  }

  /** Converts all amounts to the commonest scale that is stated. */
  private BalanceSheets inOneScale(String source, Consumer<String> warnings) {
    double usual =
        byScale.entrySet().stream()
            .filter(scale -> !scale.getKey().isNaN())
            .max(Comparator.comparingInt(scale -> scale.getValue().size()))
            .map(Map.Entry::getKey)
            .orElse(Double.NaN);
    List<Entry> unstated = byScale.get(Double.NaN);
    if (unstated != null && usual > 1) {
      warnings.accept(
          "%s: some amounts state no scale, such as those of %s, and were taken to be in %s like the others."
              .formatted(source, quote(unstated.get(0).key.ticker()), AmountUnit.words(usual)));
    }
    byScale.forEach(
        (scale, amounts) -> {
          double factor = scale.isNaN() ? 1 : scale / usual;
          amounts.forEach(
              one -> entries.put(one.key, one.field, factor * one.amount, one.currency));
        });
    return entries.toBalanceSheets(usual);
  }

  /**
   * The end of a usable row's period, the day from which it counts, and the unit that it states.
   */
  private record Period(int row, int day, int knownFrom, AmountUnit unit) {}

  private List<Period> periods(ReferenceTable table, BookColumns columns) {
    int[] days = table.days(columns.dates().end());
    Map<Integer, int[]> publications = new LinkedHashMap<>();
    columns.dates().published().forEach(column -> publications.put(column, table.days(column)));
    List<Period> periods = new ArrayList<>();
    for (int row = columns.firstRow(); row < days.length; row++) {
      int published = Dates.NONE;
      String undated = null;
      for (Map.Entry<Integer, int[]> column : publications.entrySet()) {
        int day = column.getValue()[row];
        if (day != Dates.NONE) {
          published = published == Dates.NONE ? day : Math.max(published, day);
        } else if (!UNKNOWN.matcher(table.text(row, column.getKey())).matches()) {
          undated = table.text(row, column.getKey());
        }
      }
      String currency = table.text(row, columns.currency());
      AmountUnit unit = unit(table, row, columns.unit());
      if (days[row] == Dates.NONE) {
        leaveOut(table, row, quote(table.text(row, columns.dates().end())) + " is not a date");
      } else if (undated != null) {
        leaveOut(table, row, quote(undated) + " is not a date of publication");
      } else if (StatedUnit.currencyNamed(currency) == null
          && !UNKNOWN.matcher(currency).matches()) {
        leaveOut(table, row, quote(currency) + " is not the code of a currency, such as USD");
      } else if (columns.ticker() >= 0 && table.text(row, columns.ticker()).isEmpty()) {
        leaveOut(table, row, "it has no ticker");
      } else {
        periods.add(
            new Period(
                row,
                days[row],
                published == Dates.NONE ? days[row] + reportingLag : published,
                unit.or(new AmountUnit(Double.NaN, StatedUnit.currencyNamed(currency)))));
      }
    }
    return periods;
  }

  private static AmountUnit unit(ReferenceTable table, int row, int column) {
    String cell = table.text(row, column);
    if (UNKNOWN.matcher(cell).matches()) {
      return AmountUnit.UNSTATED;
    }
    if (!StatedUnit.isUnit(cell)) {
      String name = table.header().get(column);
      throw new InputException(
          "%s: %s in the column %s is no known unit, such as thousands. Give %s to pass the column over."
              .formatted(
                  table.name(), quote(cell), quote(name), GivenRoles.option(name, "ignore")));
    }
    return StatedUnit.ofAmounts(cell);
  }

  private void leaveOut(ReferenceTable table, int row, String why) {
    entries.leaveOut("Row " + (row + 1) + " under the header of " + table.stem() + ": " + why);
  }

  private void requireFields(String source) {
    boolean hasAssets = fields.contains(BookField.ASSETS);
    if (!fields.contains(BookField.LIABILITIES)
        && !(hasAssets && fields.contains(BookField.EQUITY))) {
      throw new InputException(
          source
              + (hasAssets
                  ? " has neither equity nor liabilities."
                  : " has no assets or liabilities.")
              + " Balance sheets have the columns ticker, date, and liabilities or else assets and equity."
              + " Option 'column' gives these roles to columns of other names."
              + " With a column for each ticker, give a file or a sheet named after each amount.");
    }
  }

  private String describe(BalanceSheets sheets, List<String> passedOver) {
    return "balance sheets of "
        + sheets.tickers().size()
        + " tickers, read "
        + String.join(", ", fields.stream().map(field -> field.role().label()).toList())
        + (Double.isNaN(sheets.scale()) ? "" : " in " + AmountUnit.words(sheets.scale()))
        + "; each counts from "
        + (anyPublished ? "its publication, or else " : "")
        + reportingLag
        + " days after its date"
        + (passedOver.isEmpty()
            ? ""
            : "; passed over "
                + passedOver.get(0)
                + (passedOver.size() > 1 ? " and " + (passedOver.size() - 1) + " more" : ""))
        + firstFileByLayout.entrySet().stream()
            .map(layout -> "; as in " + layout.getValue() + ": " + layout.getKey())
            .collect(Collectors.joining());
  }
}
