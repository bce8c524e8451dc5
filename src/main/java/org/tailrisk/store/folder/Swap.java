package org.tailrisk.store.folder;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableGroup;

/**
 * Replaces one date's files in a group of tables, in steps that can all be undone.
 *
 * <p>A marker in the work folder records that the swap began. The sealing table's old file leaves
 * first and its new file arrives last, so the date is complete exactly when that table has it. Only
 * single files are moved, which an object store does whole or not at all.
 */
final class Swap {
  private static final Pattern MARKER =
      Pattern.compile("([A-Z_]+)\\.(\\d{4}-\\d\\d-\\d\\d)\\.swap");

  private final OutputFolder folder;
  private final Path work;
  private final String runId;
  private final TableGroup group;
  private final LocalDate date;
  private final OutputLock lock;

  Swap(OutputFolder folder, Path work, TableGroup group, LocalDate date, OutputLock lock) {
    this.folder = folder;
    this.work = work;
    this.group = group;
    this.date = date;
    this.lock = lock;
    runId = work.getName();
  }

  /** The swaps that the run of a work folder began and did not see to the end. */
  static List<Swap> unfinished(OutputFolder folder, Path work, OutputLock lock) throws IOException {
    List<Swap> swaps = new ArrayList<>();
    for (Path file : folder.list(work)) {
      Matcher marker = MARKER.matcher(file.getName());
      if (marker.matches()) {
        TableGroup group =
            Stream.of(TableGroup.values())
                .filter(known -> markerName(known).equals(marker.group(1)))
                .findFirst()
                .orElseThrow(
                    () ->
                        new IOException(
                            file + " was left by a later release, which must repair it."));
        swaps.add(new Swap(folder, work, group, LocalDate.parse(marker.group(2)), lock));
      }
    }
    return swaps;
  }

  LocalDate date() {
    return date;
  }

  void perform(Staging staging, List<StagedFile> files) throws IOException {
    Map<Table<?>, List<Path>> earlier = new HashMap<>();
    for (Table<?> table : group.tables()) {
      earlier.put(table, ownFiles(table));
    }
    lock.verify();
    folder.fs().create(marker(), false).close();
    List<Table<?>> sealFirst = new ArrayList<>(group.tables());
    Collections.reverse(sealFirst);
    for (Table<?> table : sealFirst) {
      for (Path file : earlier.getOrDefault(table, List.of())) {
        move(file, new Path(work, asidePrefix(table) + file.getName() + ".old"));
      }
    }
    for (Table<?> table : group.tables()) {
      for (StagedFile file : files) {
        if (file.table().name().equals(table.name())) {
          move(staging.path(file), folder.file(table, date, file.part(), runId));
        }
      }
    }
  }

  boolean isSealed() throws IOException {
    return folder.fs().exists(folder.file(group.seal(), date, 0, runId));
  }

  /** Undoes the swap unless it was sealed, and tidies up. It can be repeated after a failure. */
  void settle() throws IOException {
    if (!isSealed()) {
      List<Path> aside = folder.list(work);
      for (Table<?> table : group.tables()) {
        restore(table, aside);
      }
    }
    for (Table<?> table : group.tables()) {
      folder.deleteIfEmpty(folder.partition(table, date));
    }
    folder.delete(marker(), /* recursive= */ false);
  }

  private void restore(Table<?> table, List<Path> aside) throws IOException {
    for (Path file : folder.files(table, date)) {
      if (file.getName().contains(runId)) {
        lock.verify();
        folder.delete(file, /* recursive= */ false);
      }
    }
    String prefix = asidePrefix(table);
    for (Path file : aside) {
      String name = file.getName();
      if (name.startsWith(prefix) && name.endsWith(".old")) {
        Path home =
            new Path(
                folder.partition(table, date),
                name.substring(prefix.length(), name.lastIndexOf('.')));
        // An object store moves by copying and then deleting, so the original may still be there.
        if (!folder.fs().exists(home)) {
          move(file, home);
        }
      }
    }
  }

  /** Someone else's Parquet file would be read as part of the table, and may not be deleted. */
  private List<Path> ownFiles(Table<?> table) throws IOException {
    List<Path> files = folder.list(folder.partition(table, date));
    for (Path file : files) {
      if (!OutputFolder.isOwn(file) && file.getName().matches("[^._].*\\.parquet")) {
        throw new InputException(
            HadoopPaths.display(file)
                + " was not written by tailrisk, and would mix with its results. Move it away.");
      }
    }
    return files.stream().filter(OutputFolder::isOwn).toList();
  }

  private void move(Path from, Path to) throws IOException {
    lock.verify();
    folder.fs().mkdirs(to.getParent());
    folder.move(from, to);
  }

  private String asidePrefix(Table<?> table) {
    return table.name() + "." + date + ".";
  }

  private Path marker() {
    return new Path(work, markerName(group) + "." + date + ".swap");
  }

  private static String markerName(TableGroup group) {
    return group.seal().name().toUpperCase(Locale.ROOT);
  }
}
