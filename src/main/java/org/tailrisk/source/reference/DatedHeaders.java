package org.tailrisk.source.reference;

import java.util.List;
import org.tailrisk.source.lookup.ReferenceTable;

/** How the header and the dates of a table of balance sheets are recognised. */
final class DatedHeaders {
  /**
   * What a column of tickers may be called. Some of these are tickers themselves, so they suit only
   * a table that is known not to be wide.
   */
  static final List<String> IDENTIFIER =
      List.of(
          "ticker",
          "symbol",
          "tic",
          "ric",
          "permno",
          "isin",
          "cusip",
          "gvkey",
          "code",
          "holding",
          "stock",
          "security",
          "instrument",
          "firm",
          "company",
          "id");

  private static final List<String> PERIOD =
      List.of("date", "period end", "quarter", "quarter end", "fiscal date ending", "end date");

  private DatedHeaders() {}

  static boolean isHeader(List<String> names) {
    boolean dated =
        ReferenceTable.column(names, PERIOD) >= 0
            || names.stream().anyMatch(ReferenceTable::namesDates)
            || hasUnnamedIndex(names);
    return names.stream().filter(name -> !name.isEmpty()).count() > 1
        && (dated || ReferenceTable.column(names, IDENTIFIER) >= 0);
  }

  /** The column of the rows' dates, or -1. */
  static int dateColumn(ReferenceTable table) {
    int named = table.column(PERIOD) >= 0 ? table.column(PERIOD) : table.dateColumn();
    return named < 0 && table.column(ReferenceTable.TICKER) < 0 && hasUnnamedIndex(table.header())
        ? 0
        : named;
  }

  /** The index of pandas and the row names of R are saved under an empty name. */
  private static boolean hasUnnamedIndex(List<String> names) {
    return names.size() > 2 && names.lastIndexOf("") == 0;
  }
}
