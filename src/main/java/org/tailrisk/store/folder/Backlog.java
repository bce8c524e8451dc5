package org.tailrisk.store.folder;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** An object store has no empty folders, so this file keeps an empty backlog in existence. */
  private static final String PLACEHOLDER = "known";

  private final OutputFolder folder;
  private final Path path;

  private Backlog(OutputFolder folder, Path path) {
    this.folder = folder;
    this.path = path;
  }

  /** From now on every change to the folder is noted for this catalog. */
  public static Backlog open(OutputFolder folder, String catalog) throws IOException {
    Backlog backlog = new Backlog(folder, new Path(home(folder), catalog.toLowerCase(Locale.ROOT)));
    backlog.note(PLACEHOLDER);
    return backlog;
  }

  /** The backlog of each catalog that the folder has been published to. */
  public static List<Backlog> all(OutputFolder folder) throws IOException {
    return folder.list(home(folder)).stream().map(path -> new Backlog(folder, path)).toList();
  }

  public String catalog() {
    return path.getName();
  }

  public Path path() {
    return path;
  }

  public boolean isEmpty() throws IOException {
    return folder.list(path).stream().allMatch(file -> file.getName().equals(PLACEHOLDER));
  }

  public void add(TableGroup group, LocalDate date) throws IOException {
    note(entry(group, date));
  }

  /** In ascending order. */
  public List<LocalDate> dates(TableGroup group) throws IOException {
    Pattern entry = Pattern.compile(group.seal().name() + "\\.(\\d{4}-\\d\\d-\\d\\d)");
    List<LocalDate> dates = new ArrayList<>();
    for (Path file : folder.list(path)) {
      Matcher name = entry.matcher(file.getName());
      if (name.matches()) {
        dates.add(LocalDate.parse(name.group(1)));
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
