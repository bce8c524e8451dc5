package org.tailrisk.source.reference;

import static org.tailrisk.source.lookup.ColumnRole.DATE;
import static org.tailrisk.source.lookup.ColumnRole.FISCAL_PERIOD;
import static org.tailrisk.source.lookup.ColumnRole.PUBLISHED;
import static org.tailrisk.source.lookup.ColumnRole.TICKER;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.GivenRoles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.WrittenDates;
import org.tailrisk.source.text.Dates;
import org.tailrisk.support.InputException;

/**
 * The columns that date a table's balance sheets.
 *
 * @param end that of the periods' ends
 * @param published those of the dates of publication, of which a row's latest counts
 * @param labels those that only name the periods, as Q1 or FY2024 does
 * @param mayBeFiscal whether the ends are quarters that the user has not vouched for
 */
record BookDates(int end, List<Integer> published, List<Integer> labels, boolean mayBeFiscal) {
  /** A quarter may be a fiscal one, so it dates a row only where no column has the day. */
  static BookDates of(ReferenceTable table, ColumnChoice columns) {
    List<Integer> named = new ArrayList<>(columns.candidates(DATE));
    if (table.dateColumn() >= 0 && columns.passedOver().contains(table.dateColumn())) {
      named.add(table.dateColumn());
    }
    columns.passedOver().stream()
        .filter(i -> ReferenceTable.namesDates(table.header().get(i)))
        .forEach(named::add);
    if (hasUnnamedIndex(table.header()) && (!columns.has(TICKER) || holdsDays(table, 0))) {
      named.add(0);
    }
    if (named.isEmpty()) {
      throw new InputException(
          "%s has no column named date, for the end of each balance sheet's period%s. Name one with %s."
              .formatted(
                  table.name(),
                  columns.has(FISCAL_PERIOD)
                      ? ", and the fiscal label "
                          + columns.name(columns.column(FISCAL_PERIOD))
                          + " does not give it"
                      : "",
                  GivenRoles.option("NAME", "date")));
    }
    int end =
        named.stream()
            .filter(i -> columns.isGiven(DATE) || holdsDays(table, i))
            .findFirst()
            .orElse(named.get(0));
    boolean isSettled = columns.isGiven(DATE) || holdsDays(table, end);
    List<Integer> labels =
        Stream.concat(named.stream(), columns.candidates(FISCAL_PERIOD).stream())
            .filter(i -> isSettled && !holdsDays(table, i))
            .toList();
    columns.assign(DATE, end);
    columns.passOver(FISCAL_PERIOD);
    return new BookDates(
        end,
        columns.isGiven(PUBLISHED)
            ? List.of(columns.column(PUBLISHED))
            : columns.candidates(PUBLISHED),
        labels,
        !isSettled && table.cells(end).anyMatch(WrittenDates::isQuarter));
  }

  /** The index of pandas and the row names of R are saved under an empty name. */
  static boolean hasUnnamedIndex(List<String> names) {
    return names.size() > 1 && names.lastIndexOf("") == 0;
  }

  private static boolean holdsDays(ReferenceTable table, int column) {
    return table
        .cells(column)
        .distinct()
        .anyMatch(
            cell ->
                !WrittenDates.isQuarter(cell) && Dates.isDate(cell, /* countsAreDates= */ true));
  }
}
