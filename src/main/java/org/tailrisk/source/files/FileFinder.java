package org.tailrisk.source.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;

/** Turns the user's paths and globs into files and table folders, each once. */
public final class FileFinder {
  private static final Pattern UNFINISHED =
      Pattern.compile(".*\\.(_COPYING_|crdownload|download|part|partial|filepart|inprogress|tmp)");
  private static final Set<String> SYSTEM_FILES = Set.of("Thumbs.db", "desktop.ini", "__MACOSX");
  private static final Pattern COLON_IN_NAME = Pattern.compile("[^/:]*:(?![/\\\\]).*");

  private final Configuration hadoop;
  private final Map<String, SourceFile> files = new TreeMap<>();
  private final Map<Path, TableFolder> tables = new TreeMap<>();
  private final Set<Path> plainFolders = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private int found;

  private FileFinder(Configuration hadoop) {
    this.hadoop = hadoop;
  }

  public static FileFinder find(List<String> inputs, Configuration hadoop) throws IOException {
    FileFinder finder = new FileFinder(hadoop);
    for (String input : inputs) {
      finder.add(input);
    }
    return finder;
  }

  public List<SourceFile> files() {
    return List.copyOf(files.values());
  }

  public List<TableFolder> tables() {
    return List.copyOf(tables.values());
  }

  /** What the user should be told. */
  public List<String> notes() {
    return notes;
  }

  /** Hadoop's markers and hidden files are no input, but _GSPC.csv is. */
  public static boolean isVisible(String name) {
    boolean marker =
        name.startsWith("_") && FileTickers.stem(name).equals(name) && !name.contains("=");
    return !name.startsWith(".")
        && !name.startsWith("~$")
        && !marker
        && !SYSTEM_FILES.contains(name)
        && !name.endsWith("_$folder$");
  }

  private void add(String input) throws IOException {
    int before = found;
    add(input, null);
    // A name may itself hold a #, and so may a sheet's.
    for (int mark = input.indexOf('#', 1);
        mark > 0 && found == before;
        mark = input.indexOf('#', mark + 1)) {
      add(input.substring(0, mark), input.substring(mark + 1));
    }
    if (found == before) {
      throw new InputException(
          "There is no input file at "
              + input
              + (notes.isEmpty() ? "" : ". " + notes.get(notes.size() - 1)));
    }
  }

  private void add(String input, @Nullable String sheet) throws IOException {
    // Hadoop would take the NYSE of NYSE:JPM.csv for a file system.
    String text = COLON_IN_NAME.matcher(input).matches() ? "./" + input : input;
    FileSystem fs = HadoopPaths.fileSystem(text, hadoop);
    Path root = HadoopPaths.qualified(text, hadoop);
    for (FileStatus match : Globs.matches(fs, root)) {
      if (match.getPath().equals(root) || isInput(match)) {
        if (match.isDirectory() || mayBeTableData(match.getPath())) {
          refuseInsideTable(fs, match.getPath());
        }
        collect(fs, match, root.toUri(), sheet);
      }
    }
  }

  private void collect(FileSystem fs, FileStatus status, URI root, @Nullable String sheet)
      throws IOException {
    if (status.isFile()) {
      SourceFile whole = new SourceFile(status.getPath().toUri(), status.getLen(), root);
      SourceFile file = sheet == null ? whole : whole.withSheet(sheet);
      files.merge(file.name(), file, (earlier, later) -> later.named() ? later : earlier);
      found++;
      return;
    }
    FileStatus[] children = fs.listStatus(status.getPath());
    Set<String> names =
        Stream.of(children).map(child -> child.getPath().getName()).collect(Collectors.toSet());
    TableFormat format = TableFormat.of(fs, status.getPath(), names::contains);
    if (format != null) {
      tables.put(status.getPath(), new TableFolder(status.getPath(), format));
      found++;
      return;
    }
    for (FileStatus child : children) {
      // An output folder may lie in the input's, and last night's results are no input.
      String name = child.getPath().getName();
      boolean result =
          name.endsWith(".tailrisk.parquet")
              || (names.contains("_tailrisk") && name.equals("report.html"));
      if (!result && isInput(child)) {
        collect(fs, child, root, sheet);
      }
    }
  }

  private boolean isInput(FileStatus status) {
    String name = status.getPath().getName();
    if (isVisible(name) && status.isFile() && UNFINISHED.matcher(name).matches()) {
      notes.add(
          "Passed over "
              + HadoopPaths.display(status.getPath())
              + ", which is still being written.");
      return false;
    }
    return isVisible(name);
  }

  private static boolean mayBeTableData(Path file) {
    return file.getName().contains(".parquet") || file.getName().startsWith("part-");
  }

  /**
   * A subfolder of a Delta or similar table may hold deleted rows, so it cannot be read as plain
   * files.
   */
  private void refuseInsideTable(FileSystem fs, Path path) throws IOException {
    for (Path folder = path.getParent();
        folder != null && plainFolders.add(folder);
        folder = folder.getParent()) {
      TableFormat format;
      try {
        format = TableFormat.of(fs, folder, name -> true);
      } catch (AccessDeniedException | AccessControlException e) {
        // The user's rights may end at the folder that they named.
        return;
      }
      if (format != null) {
        throw new InputException(
            HadoopPaths.display(path)
                + " is a part of the "
                + format.title()
                + " table "
                + HadoopPaths.display(folder)
                + ", which keeps files that no longer count. Give the table's own folder.");
      }
    }
  }
}
