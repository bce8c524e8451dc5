package org.tailrisk.source.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.source.Limits;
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
    return new TableStart(grid, records, dateColumn, dataRows);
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
