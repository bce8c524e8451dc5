package org.tailrisk.store.folder;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.ParentNotDirectoryException;
import org.apache.hadoop.fs.Path;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;
import org.tailrisk.support.RunId;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableGroup;

/** The layout of an output folder, and what has been published in it. */
public final class OutputFolder implements PublishedTables {
  private static final Pattern OWN_FILE =
      Pattern.compile("part-\\d{5,}-" + RunId.PATTERN + "\\.tailrisk\\.parquet");
  private static final Pattern PARTITION = Pattern.compile("as_of=(\\d{4}-\\d\\d-\\d\\d)");

  private final FileSystem fs;
  private final Path root;
  private final Configuration hadoop;

  OutputFolder(FileSystem fs, Path root, Configuration hadoop) {
    this.fs = fs;
    this.root = root;
    this.hadoop = hadoop;
  }

  public static OutputFolder at(String path, Configuration hadoop) throws IOException {
    FileSystem fs = HadoopPaths.fileSystem(path, hadoop);
    Path root = HadoopPaths.qualified(path, hadoop);
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      try {
        InputException.require(
            !fs.getFileStatus(folder).isFile(),
            "Option 'output' must be a folder, and " + HadoopPaths.display(folder) + " is a file.");
        break;
      } catch (FileNotFoundException e) {
        // It will be created, unless a file above it is in the way.
      } catch (AccessDeniedException | ParentNotDirectoryException e) {
        // A bucket's policy may hide what is above the folder, and HDFS what is below a file.
      }
    }
    return new OutputFolder(fs, root, hadoop);
  }

  public FileSystem fs() {
    return fs;
  }

  public Path root() {
    return root;
  }

  public Configuration hadoop() {
    return hadoop;
  }

  /** Whether any command has published here. */
  public boolean hasBeenUsed() throws IOException {
    for (TableGroup group : TableGroup.values()) {
      if (!dates(group.seal()).isEmpty()) {
        return true;
      }
    }
    return fs.exists(control()) || new StudyFile(this).exists();
  }

  @Override
  public NavigableSet<LocalDate> dates(Table<?> table) throws IOException {
    NavigableSet<LocalDate> dates = new TreeSet<>();
    for (Path partition : list(new Path(root, table.name()))) {
      Matcher name = PARTITION.matcher(partition.getName());
      if (name.matches() && list(partition).stream().anyMatch(OutputFolder::isOwn)) {
        dates.add(LocalDate.parse(name.group(1)));
      }
    }
    return dates;
  }

  public List<Path> files(Table<?> table, LocalDate date) throws IOException {
    return list(partition(table, date)).stream().filter(OutputFolder::isOwn).toList();
  }

  @Override
  public <R extends Record> List<Part<R>> parts(Table<R> table, LocalDate date) throws IOException {
    return files(table, date).stream().<Part<R>>map(file -> part(table, file.toUri())).toList();
  }

  @Override
  public <R extends Record> void read(Table<R> table, LocalDate date, Consumer<R> action)
      throws IOException {
    for (Part<R> part : parts(table, date)) {
      part.read(hadoop, action);
    }
  }

  private static <R extends Record> Part<R> part(Table<R> table, URI file) {
    return (hadoop, action) -> TableReader.read(table, new Path(file), hadoop, action);
  }

  /** A folder's entries by name; none where it does not exist. */
  public List<Path> list(Path folder) throws IOException {
    try {
      return Stream.of(fs.listStatus(folder)).map(FileStatus::getPath).sorted().toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /** Creates a file at a path. */
  public interface FileWriter {
    void writeTo(Path path) throws IOException;
  }

  public void replace(Path file, byte[] content) throws IOException {
    replace(
        file,
        path -> {
          try (OutputStream out = fs.create(path, false)) {
            out.write(content);
          }
        });
  }

  /** Writes a file beside its place and then moves it there, so that none sees half of it. */
  public void replace(Path file, FileWriter writer) throws IOException {
    Path temporary = new Path(file.getParent(), "." + file.getName() + "." + RunId.next());
    try {
      writer.writeTo(temporary);
      // Of a target that exists, a local rename replaces it, HDFS returns false and S3A throws.
      if (HadoopPaths.isLocal(fs) || !fs.exists(file)) {
        move(temporary, file);
      } else {
        moveOver(temporary, file);
      }
    } finally {
      fs.delete(temporary, false);
    }
  }

  /** The old file is kept until the new one is in its place. */
  private void moveOver(Path temporary, Path file) throws IOException {
    Path old = temporary.suffix(".old");
    move(file, old);
    try {
      move(temporary, file);
    } catch (IOException e) {
      if (!fs.exists(file)) {
        move(old, file);
      }
      throw e;
    }
    delete(old, /* recursive= */ false);
  }

  Path partition(Table<?> table, LocalDate date) {
    return new Path(root, table.name() + "/as_of=" + date);
  }

  Path file(Table<?> table, LocalDate date, int part, String runId) {
    return new Path(
        partition(table, date),
        String.format(Locale.ROOT, "part-%05d-%s.tailrisk.parquet", part, runId));
  }

  /** Locks and work in progress. Readers of tables skip names that start with an underscore. */
  Path control() {
    return new Path(root, "_tailrisk");
  }

  /** Whether tailrisk wrote the file, and so may replace it. */
  static boolean isOwn(Path file) {
    return OWN_FILE.matcher(file.getName()).matches();
  }

  /** Some file systems tell of failure only by returning false. */
  void move(Path from, Path to) throws IOException {
    if (!fs.rename(from, to)) {
      throw new IOException("Could not move " + from + " to " + to);
    }
  }

  void delete(Path path, boolean recursive) throws IOException {
    if (!fs.delete(path, recursive) && fs.exists(path)) {
      throw new IOException("Could not delete " + path);
    }
  }

  void deleteIfEmpty(Path folder) throws IOException {
    if (list(folder).isEmpty()) {
      delete(folder, /* recursive= */ false);
    }
  }

  @Override
  public String toString() {
    return HadoopPaths.display(root);
  }
}
