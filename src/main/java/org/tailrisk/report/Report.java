package org.tailrisk.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.tailrisk.store.folder.OutputFolder;
import org.tailrisk.store.folder.StudyFile;
import org.tailrisk.support.HadoopPaths;
import org.tailrisk.support.InputException;
import org.tailrisk.support.Product;
import org.tailrisk.table.PublishedTables;
import org.tailrisk.table.RunRow;

/** Writes the report of a published date, of a study, or of both. */
public final class Report {
  private static final String FILE = "report.html";

  /** A little under 10 MB, so that the page can be mailed. */
  private static final int MOST_BYTES = 9_900_000;

  private Report() {}

  /** Returns where the file is. A null date is the latest. */
  public static String write(OutputFolder folder, @Nullable LocalDate asOf, Set<String> named)
      throws IOException {
    NavigableSet<LocalDate> dates = folder.dates(RunRow.TABLE);
    StudyFile study = new StudyFile(folder);
    if (dates.isEmpty() && !study.exists()) {
      throw new InputException(folder + " holds no published run and no study.");
    }
    byte[] page =
        page(
            folder,
            asOf == null && !dates.isEmpty() ? dates.last() : asOf,
            named,
            study.exists() ? StudyData.read(study) : null);
    Path file = new Path(folder.root(), FILE);
    refuseToReplaceOthers(folder, file);
    folder.replace(file, page);
    return HadoopPaths.display(file);
  }

  static byte[] page(
      PublishedTables tables, @Nullable LocalDate date, Set<String> named, @Nullable Object study)
      throws IOException {
    Map<String, Object> data = new HashMap<>();
    data.put("version", Product.version());
    data.put("words", Vocabulary.all());
    if (study != null) {
      data.put("study", study);
    }
    if (date != null) {
      int left = MOST_BYTES - Page.render(data).getBytes(UTF_8).length;
      data.put("run", RunData.read(tables, date, named, left));
    }
    return Page.render(data).getBytes(UTF_8);
  }

  private static void refuseToReplaceOthers(OutputFolder folder, Path file) throws IOException {
    if (folder.fs().exists(file)) {
      try (InputStream in = folder.fs().open(file)) {
        if (!new String(in.readNBytes(1024), UTF_8).contains(Page.SIGNATURE)) {
          throw new InputException(
              HadoopPaths.display(file) + " was not written by tailrisk. Move it away.");
        }
      }
    }
  }
}
