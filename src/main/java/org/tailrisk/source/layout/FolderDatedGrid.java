package org.tailrisk.source.layout;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;

/** A file in a folder such as date=2024-01-31, seen with that date as its first column. */
record FolderDatedGrid(Grid inner, String key, String date) implements Grid {
  /** Empty where no folder above the file names a date. */
  static List<Grid> of(List<Grid> grids, ReadOptions options) {
    Map<String, String> folders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    folders.putAll(grids.get(0).file().partitions());
    if (folders.keySet().containsAll(List.of("year", "month", "day"))) {
      folders.putIfAbsent(
          "date", folders.get("year") + "-" + folders.get("month") + "-" + folders.get("day"));
    }
    return folders.entrySet().stream()
        .filter(
            folder ->
                options.dateColumn() == null
                    ? ColumnNames.is(folder.getKey(), Role.DATE)
                    : folder.getKey().equalsIgnoreCase(options.dateColumn()))
        .filter(folder -> Dates.isDate(folder.getValue(), /* countsAreDates= */ false))
        .limit(1)
        .flatMap(
            folder ->
                grids.stream()
                    .<Grid>map(
                        grid -> new FolderDatedGrid(grid, folder.getKey(), folder.getValue())))
        .toList();
  }

  @Override
  public SourceFile file() {
    return inner.file();
  }

  @Override
  public Records open(Configuration hadoop) throws IOException {
    Records records = inner.open(hadoop);
    return new Records() {
      private boolean first = true;

      @Override
      public String @Nullable [] next() throws IOException {
        String[] cells = records.next();
        if (cells == null || Cells.width(cells) == 0) {
          return cells;
        }
        boolean header = first && Stream.of(cells).noneMatch(Numbers::isPlainFraction);
        first = false;
        return Stream.concat(Stream.of(header ? key : date), Stream.of(cells))
            .toArray(String[]::new);
      }

      @Override
      public String raw() {
        return records.raw();
      }

      @Override
      public void close() throws IOException {
        records.close();
      }
    };
  }

  @Override
  public String describe() {
    return "date from the folder's name, " + inner.describe();
  }

  @Override
  public long textBytes() {
    return inner.textBytes();
  }

  @Override
  public char separator() {
    return inner.separator();
  }

  @Override
  public boolean isTyped() {
    return inner.isTyped();
  }
}
