package org.tailrisk.store.folder;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableGroup;

/**
 * Takes one date out of a group of tables, the seal first. A marker in the work folder records that
 * it began, so that the next run finishes it.
 */
record Removal(OutputFolder folder, Path work, TableGroup group, LocalDate date, OutputLock lock) {
  private static final Pattern MARKER = Pattern.compile("(\\w+)\\.(\\d{4}-\\d\\d-\\d\\d)\\.remove");

  /** Finishes the removals that the run of a work folder began, and returns their dates. */
  static List<LocalDate> finishAll(OutputFolder folder, Path work, OutputLock lock)
      throws IOException {
    List<LocalDate> dates = new ArrayList<>();
    for (Path file : folder.list(work)) {
      Matcher marker = MARKER.matcher(file.getName());
      for (TableGroup group : TableGroup.values()) {
        if (marker.matches() && marker.group(1).equals(group.seal().name())) {
          LocalDate date = LocalDate.parse(marker.group(2));
          new Removal(folder, work, group, date, lock).perform();
          dates.add(date);
        }
      }
    }
    return dates;
  }

  void perform() throws IOException {
    Path marker = new Path(work, group.seal().name() + "." + date + ".remove");
    folder.fs().create(marker, true).close();
    List<Table<?>> tables = group.tables();
    for (int i = tables.size() - 1; i >= 0; i--) {
      for (Path file : folder.files(tables.get(i), date)) {
        lock.verify();
        folder.delete(file, /* recursive= */ false);
      }
      folder.deleteIfEmpty(folder.partition(tables.get(i), date));
    }
    folder.delete(marker, /* recursive= */ false);
  }
}
