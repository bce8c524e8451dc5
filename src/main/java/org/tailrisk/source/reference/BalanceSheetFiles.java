package org.tailrisk.source.reference;

import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.reference.Currencies;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.text.Dates;
import org.tailrisk.support.InputException;

/** Reads balance sheets, in the layouts that {@link BookColumns} knows. */
public final class BalanceSheetFiles {
  /** What spreadsheets, R, pandas and databases write for what is not known. */
  private static final Pattern UNKNOWN = Pattern.compile("(?i)[-.]?|#?n/?a|nan|nat|null|none");

  private final int reportingLag;
  private final BookEntries entries = new BookEntries();
  private final Set<BookField> fields = EnumSet.noneOf(BookField.class);
  private boolean anyPublished;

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
          files.tables(path, BalanceSheetFiles::isHeader, "columns named ticker and date")) {
        if (!reader.add(table)) {
          passedOver.add(table.name());
        }
      }
    }
    String source = String.join(", ", paths);
    reader.requireFields(source);
    BalanceSheets sheets = reader.entries.toBalanceSheets();
    String leftOut = reader.entries.describeLeftOut();
    if (sheets.tickers().isEmpty()) {
      throw new InputException(
          source + " holds no usable balance sheet." + (leftOut == null ? "" : " " + leftOut));
    }
    if (leftOut != null) {
      warnings.accept(source + ": " + leftOut);
    }
    return new Read(sheets, source + ": " + reader.describe(sheets, passedOver));
  }

  private static boolean isHeader(List<String> names) {
    return DatedHeaders.isHeader(names)
        || names.stream().filter(name -> BookField.called(name) != null).count() > 1;
  }

  /** Whether the table holds any amount of a balance sheet. */
  private boolean add(ReferenceTable table) {
    BookColumns columns = BookColumns.of(table);
    if (columns.amounts().isEmpty()) {
      return false;
    }
    if (columns.date() < 0) {
      throw new InputException(
          table.name() + " has no column named date, for the end of each balance sheet's period.");
    }
    anyPublished |= columns.published() >= 0;
    List<Period> periods = periods(table, columns);
    for (BookColumns.Amount amount : columns.amounts()) {
      fields.add(amount.field());
      double[] values = table.amounts(amount.column());
      for (Period period : periods) {
        String ticker =
            Objects.requireNonNullElse(amount.ticker(), table.text(period.row, columns.ticker()));
        entries.put(
            new BookEntries.Key(ticker, period.day, period.knownFrom),
            amount.field(),
            values[period.row],
            period.currency);
      }
    }
    return true;
  }

  /** The end of a usable row's period, the day from which it counts, and its currency. */
  private record Period(int row, int day, int knownFrom, @Nullable String currency) {}

  private List<Period> periods(ReferenceTable table, BookColumns columns) {
    int[] days = table.days(columns.date());
    int[] published = table.days(columns.published());
    List<Period> periods = new ArrayList<>();
    for (int row = columns.firstRow(); row < days.length; row++) {
      String publication = table.text(row, columns.published());
      String currency = table.text(row, columns.currency());
      if (days[row] == Dates.NONE) {
        leaveOut(table, row, quote(table.text(row, columns.date())) + " is not a date");
      } else if (published[row] == Dates.NONE && !UNKNOWN.matcher(publication).matches()) {
        leaveOut(table, row, quote(publication) + " is not a date of publication");
      } else if (Currencies.code(currency) == null && !UNKNOWN.matcher(currency).matches()) {
        leaveOut(table, row, quote(currency) + " is not the code of a currency, such as USD");
      } else if (columns.ticker() >= 0 && table.text(row, columns.ticker()).isEmpty()) {
        leaveOut(table, row, "it has no ticker");
      } else {
        periods.add(
            new Period(
                row,
                days[row],
                published[row] == Dates.NONE ? days[row] + reportingLag : published[row],
                Currencies.code(currency)));
      }
    }
    return periods;
  }

  private void leaveOut(ReferenceTable table, int row, String why) {
    entries.leaveOut("Row " + (row + 1) + " under the header of " + table.stem() + ": " + why);
  }

  private void requireFields(String source) {
    boolean hasAssets = fields.contains(BookField.ASSETS);
    if (!hasAssets
        || !(fields.contains(BookField.EQUITY) || fields.contains(BookField.LIABILITIES))) {
      throw new InputException(
          source
              + (hasAssets ? " has neither equity nor liabilities." : " has no assets.")
              + " Balance sheets have the columns ticker, date, assets, and equity or liabilities."
              + " With a column for each ticker, give a file or a sheet named after each amount.");
    }
  }

  private String describe(BalanceSheets sheets, List<String> passedOver) {
    return "balance sheets of "
        + sheets.tickers().size()
        + " tickers, read "
        + String.join(", ", fields.stream().map(field -> field.names().get(0)).toList())
        + "; each counts from "
        + (anyPublished ? "its publication, or else " : "")
        + reportingLag
        + " days after its date"
        + (passedOver.isEmpty()
            ? ""
            : "; passed over "
                + passedOver.get(0)
                + (passedOver.size() > 1 ? " and " + (passedOver.size() - 1) + " more" : ""));
  }
}
