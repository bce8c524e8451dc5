package org.tailrisk.store.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.tailrisk.table.TableGroup;

/**
 * What one catalog has yet to copy from an output folder.
 *
 * <p>A change is noted here before it is made, and struck off once the catalog has it. So neither a
 * run that dies, nor one that was not given the catalog, can leave the two apart unnoticed.
 */
public final class Backlog {
  private static final String STUDY = "study";

  private static final Pattern ENTRY =
      Pattern.compile(
          Stream.of(TableGroup.values())
              .map(group -> group.seal().name())
              .collect(Collectors.joining("|", STUDY + "|(", ")\\.(\\d{4}-\\d\\d-\\d\\d)")));

  /**
   * The file that holds the catalog's name, and keeps an empty backlog in existence on an object
   * store. Release 1.1.0 left it empty, and named the backlog in lower case.
   */
  private static final String LABEL = "known";

  private final OutputFolder folder;
  private final Path path;

  private Backlog(OutputFolder folder, Path path) {
    this.folder = folder;
    this.path = path;
  }

  /** From now on every change to the folder is noted for this catalog. */
  public static Backlog open(OutputFolder folder, String catalog) throws IOException {
    Backlog backlog = new Backlog(folder, new Path(home(folder), catalog));
    if (backlog.label().isEmpty()) {
      try (OutputStream out = folder.fs().create(new Path(backlog.path, LABEL), true)) {
        out.write(catalog.getBytes(UTF_8));
      }
    }
    for (Backlog other : all(folder)) {
      if (other.isUnlabelledOf(catalog)) {
        for (String entry : other.entries()) {
          backlog.note(entry);
        }
        folder.delete(other.path, /* recursive= */ true);
      }
    }
    return backlog;
  }

  /** Whether a command has been given this catalog for the folder before. */
  public static boolean exists(OutputFolder folder, String catalog) throws IOException {
    for (Backlog backlog : all(folder)) {
      if (backlog.catalog().equals(catalog) || backlog.isUnlabelledOf(catalog)) {
        return true;
      }
    }
    return false;
  }

  /** The backlog of each catalog that the folder has been published to, and no stray file. */
  public static List<Backlog> all(OutputFolder folder) throws IOException {
    List<Backlog> all = new ArrayList<>();
    for (Path path : folder.list(home(folder))) {
      Backlog backlog = new Backlog(folder, path);
      if (!path.getName().startsWith(".")
          && (backlog.names().contains(LABEL) || !backlog.isEmpty())) {
        all.add(backlog);
      }
    }
    return all;
  }

  public String catalog() throws IOException {
    String label = label();
    return label.isEmpty() ? path.getName() : label;
  }

  public Path path() {
    return path;
  }

  public boolean isEmpty() throws IOException {
    return entries().isEmpty();
  }

  public void add(TableGroup group, LocalDate date) throws IOException {
    note(entry(group, date));
  }

  /** In ascending order. */
  public List<LocalDate> dates(TableGroup group) throws IOException {
    List<LocalDate> dates = new ArrayList<>();
    for (String name : names()) {
      Matcher entry = ENTRY.matcher(name);
      if (entry.matches() && group.seal().name().equals(entry.group(1))) {
        dates.add(LocalDate.parse(entry.group(2)));
      }
    }
    return dates;
  }

  public void remove(TableGroup group, Collection<LocalDate> dates) throws IOException {
    for (LocalDate date : dates) {
      folder.delete(new Path(path, entry(group, date)), /* recursive= */ false);
    }
  }

  public void addStudy() throws IOException {
    note(STUDY);
  }

  public boolean hasStudy() throws IOException {
    return folder.fs().exists(new Path(path, STUDY));
  }

  public void removeStudy() throws IOException {
    folder.delete(new Path(path, STUDY), /* recursive= */ false);
  }

  private boolean isUnlabelledOf(String catalog) throws IOException {
    return path.getName().equals(catalog.toLowerCase(Locale.ROOT)) && label().isEmpty();
  }

  private String label() throws IOException {
    try (InputStream in = folder.fs().open(new Path(path, LABEL))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (FileNotFoundException e) {
      return "";
    }
  }

  private List<String> entries() throws IOException {
    return names().stream().filter(ENTRY.asMatchPredicate()).toList();
  }

  /** Hadoop lists a file as its own content. */
  private List<String> names() throws IOException {
    return folder.list(path).stream()
        .filter(file -> !file.equals(path))
        .map(Path::getName)
        .toList();
  }

  private void note(String name) throws IOException {
    folder.fs().create(new Path(path, name), true).close();
  }

  private static String entry(TableGroup group, LocalDate date) {
    return group.seal().name() + "." + date;
  }

  private static Path home(OutputFolder folder) {
    return new Path(folder.control(), "catalogs");
  }
}
