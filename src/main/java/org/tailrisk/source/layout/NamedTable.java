package org.tailrisk.source.layout;

import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/**
 * A small table whose header is known by its names, since its rows need have no date.
 *
 * @param titles the lines above the header
 * @param rows the records below the header, less the empty ones and repeats of the header
 */
public record NamedTable(Grid grid, List<String> titles, List<String> header, List<String[]> rows) {
  private static final int MAX_TITLE_LINES = 100;

  /** Empty where no grid has a header. */
  public static Optional<NamedTable> read(
      List<Grid> grids, Predicate<List<String>> isHeader, Configuration hadoop) throws IOException {
    Grid grid = widest(grids, isHeader, hadoop);
    if (grid == null) {
      return Optional.empty();
    }
    try (Records records = grid.open(hadoop)) {
      List<String> titles = new ArrayList<>();
      String[] header = header(records, isHeader, titles);
      List<String[]> rows = new ArrayList<>();
      for (String[] cells = records.next(); cells != null; cells = records.next()) {
        requireFit(grid, header.length, cells);
        if (Cells.width(cells) > 0 && !Arrays.equals(cells, header)) {
          rows.add(cells);
        }
      }
      return Optional.of(new NamedTable(grid, titles, List.of(header), rows));
    }
  }

  /**
   * As {@link #read}, for a file whose titles matter or that may hold several tables. The result
   * has no header, and its rows are all the records that are not empty.
   */
  public static Optional<NamedTable> readUndivided(
      List<Grid> grids, Predicate<List<String>> isHeader, Configuration hadoop) throws IOException {
    Grid grid = widest(grids, isHeader, hadoop);
    if (grid == null) {
      return Optional.empty();
    }
    try (Records records = grid.open(hadoop)) {
      List<String[]> rows = new ArrayList<>();
      for (String[] cells = records.next(); cells != null; cells = records.next()) {
        if (Cells.width(cells) > 0) {
          rows.add(cells);
        }
      }
      return Optional.of(new NamedTable(grid, List.of(), List.of(), rows));
    }
  }

  /** Refuses a row of text with more cells than its header, since they may all have shifted. */
  public static void requireFit(Grid grid, int columns, String[] cells) {
    if (Cells.width(cells) > columns && !grid.isTyped()) {
      throw new InputException(
          grid.file().name()
              + ": the row "
              + quote(String.join(String.valueOf(grid.separator()), cells))
              + " has more cells than the header. Quote text with commas.");
    }
  }

  /** The grid under which the header has the most columns. */
  private static @Nullable Grid widest(
      List<Grid> grids, Predicate<List<String>> isHeader, Configuration hadoop) throws IOException {
    Grid best = null;
    int mostColumns = 0;
    for (Grid grid : grids) {
      // Names have spaces in them, so the space is a separator only where nothing else is.
      if (best == null || grid.separator() != ' ') {
        try (Records records = grid.open(hadoop)) {
          int columns = header(records, isHeader, new ArrayList<>()).length;
          if (columns > mostColumns) {
            best = grid;
            mostColumns = columns;
          }
        }
      }
    }
    return best;
  }

  /** Reads to the header, and adds the lines above it to the titles. Empty where there is none. */
  private static String[] header(
      Records records, Predicate<List<String>> isHeader, List<String> titles) throws IOException {
    for (int line = 0; line < MAX_TITLE_LINES; line++) {
      String[] cells = records.next();
      if (cells == null) {
        break;
      }
      if (isHeader.test(List.of(cells))) {
        return cells;
      }
      titles.add(String.join(" ", cells));
    }
    return new String[0];
  }
}
