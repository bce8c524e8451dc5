package org.tailrisk.source.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.source.Limits;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;

/**
 * The first records of a file, under the grid that shows a dated table in them.
 *
 * @param dateColumn the column with the most dates
 * @param dataRows the indices of the records that have a date there, and a number
 */
record TableStart(Grid grid, List<String[]> records, int dateColumn, List<Integer> dataRows) {
  private static final int MAX_RECORDS = 1000;
  private static final int ENOUGH_ROWS = 40;
  private static final int EDGE_COLUMNS = 32;

  /** The result has no rows of data where no grid shows any. */
  static TableStart find(List<Grid> grids, Configuration hadoop) throws IOException {
    TableStart best = best(grids, hadoop, /* countsAreDates= */ false);
    if (best.dataRows.size() < Math.min(ENOUGH_ROWS, best.records.size()) / 2) {
      TableStart withCounts = best(grids, hadoop, /* countsAreDates= */ true);
      best = withCounts.dataRows.size() > 2 * best.dataRows.size() ? withCounts : best;
    }
    return best;
  }

  private static TableStart best(List<Grid> grids, Configuration hadoop, boolean countsAreDates)
      throws IOException {
    TableStart best = read(grids.get(0), hadoop, countsAreDates);
    for (int i = 1; i < grids.size() && best.dataRows.size() < ENOUGH_ROWS; i++) {
      TableStart other = read(grids.get(i), hadoop, countsAreDates);
      best = other.dataRows.size() > best.dataRows.size() ? other : best;
    }
    return best;
  }

  private static TableStart read(Grid grid, Configuration hadoop, boolean countsAreDates)
      throws IOException {
    List<String[]> records = new ArrayList<>();
    Map<Integer, List<Integer>> rowsByColumn = new TreeMap<>();
    int dateColumn = 0;
    List<Integer> dataRows = List.of();
    try (Records reader = grid.open(hadoop)) {
      long characters = 0;
      for (String[] cells = reader.next(); cells != null; cells = reader.next()) {
        for (int column = 0; column < cells.length; column++) {
          boolean nearEdge = column < EDGE_COLUMNS || column >= cells.length - EDGE_COLUMNS;
          if (nearEdge && Dates.isDate(cells[column], countsAreDates) && hasNumber(cells, column)) {
            List<Integer> rows = rowsByColumn.computeIfAbsent(column, c -> new ArrayList<>());
            rows.add(records.size());
            if (rows.size() > dataRows.size()) {
              dateColumn = column;
              dataRows = rows;
            }
          }
        }
        records.add(cells);
        characters += reader.raw().length();
        boolean separatorFails = records.size() >= MAX_RECORDS && cells.length < 2;
        if (dataRows.size() >= ENOUGH_ROWS
            || separatorFails
            || characters > 2L * Limits.LINE_BYTES) {
          break;
        }
      }
    }
    // Codes and volumes of six digits pass for dates too, so a column of plainer dates is
    // preferred.
    for (Map.Entry<Integer, List<Integer>> other : rowsByColumn.entrySet()) {
      List<Integer> rows = other.getValue();
      if (2 * rows.size() > dataRows.size()
          && records.get(dataRows.get(0))[dateColumn].length() == 6
          && records.get(rows.get(0))[other.getKey()].length() > 6) {
        dateColumn = other.getKey();
        dataRows = rows;
      }
    }
    TableStart start = new TableStart(grid, records, dateColumn, dataRows);
    return start.hasPlainDates() ? start : start.byUnixTimes();
  }

  /** Whether a column holds counts since 1970 that run one way, as no volume or price does. */
  static boolean holdsUnixTimes(List<String[]> rows, int column) {
    List<String> cells = rows.stream().map(row -> Cells.at(row, column)).toList();
    return !cells.isEmpty()
        && cells.stream()
            .allMatch(
                cell ->
                    cell.matches("(?:\\d|1\\d)\\d{8}(?:\\d{3}){0,3}")
                        && Dates.isDate(cell, /* countsAreDates= */ true))
        && runOneWay(cells);
  }

  /** A few steps may go back, where a long table starts on its next ticker. */
  private static boolean runOneWay(List<String> counts) {
    int rises = 0;
    int falls = 0;
    for (int i = 1; i < counts.size(); i++) {
      int step =
          Double.compare(Double.parseDouble(counts.get(i)), Double.parseDouble(counts.get(i - 1)));
      rises += step > 0 ? 1 : 0;
      falls += step < 0 ? 1 : 0;
    }
    return 10 * Math.min(rises, falls) <= rises + falls;
  }

  /** Whether the dates are Unix times, and nothing but their values says so. */
  boolean hasUnnamedUnixTimes() {
    return !namesDates() && holdsUnixTimes(data(), dateColumn);
  }

  private boolean namesDates() {
    return records.stream()
        .limit(ENOUGH_ROWS)
        .flatMap(Stream::of)
        .anyMatch(cell -> !Numbers.isNumber(cell) && ColumnNames.is(cell, ColumnNames.Role.DATE));
  }

  /** Volumes can pass for dates, so bare digits must be in order or under the name of a date. */
  private boolean hasPlainDates() {
    List<String> cells = data().stream().map(row -> row[dateColumn]).toList();
    return cells.stream().anyMatch(cell -> !cell.matches("[\\d.]+") || !Numbers.isNumber(cell))
        || (2 * cells.size() > records.size()
            && cells.stream().allMatch(cell -> cell.length() == 8)
            && runOneWay(cells))
        || namesDates();
  }

  /** This start by a column of Unix times, if it has one. */
  private TableStart byUnixTimes() {
    int width = records.stream().mapToInt(row -> row.length).max().orElse(0);
    for (int column = 0; column < Math.min(width, EDGE_COLUMNS); column++) {
      int at = column;
      List<Integer> rows =
          IntStream.range(0, records.size())
              .filter(
                  i ->
                      Numbers.isNumber(Cells.at(records.get(i), at))
                          && hasNumber(records.get(i), at))
              .limit(ENOUGH_ROWS)
              .boxed()
              .toList();
      TableStart other = new TableStart(grid, records, column, rows);
      if (holdsUnixTimes(other.data(), column)
          && other.data().stream().map(row -> row[at]).distinct().count() > 1) {
        return other;
      }
    }
    return this;
  }

  private static boolean hasNumber(String[] cells, int dateColumn) {
    return IntStream.range(0, cells.length)
        .anyMatch(i -> i != dateColumn && Numbers.isNumber(cells[i]));
  }

  List<String[]> data() {
    return dataRows.stream().map(records::get).toList();
  }

  /** The commonest number of cells in a row of data. */
  int usualCells() {
    Map<Integer, Long> counts =
        data().stream()
            .collect(Collectors.groupingBy(row -> row.length, TreeMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
