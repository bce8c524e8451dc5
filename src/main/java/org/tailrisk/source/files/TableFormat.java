package org.tailrisk.source.files;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of folder that are more than their files. Each keeps a log of which files count, and
 * leaves removed ones lying beside them.
 */
public enum TableFormat {
  DELTA("Delta", "delta", "_delta_log"),
  ICEBERG("Iceberg", "iceberg", "metadata"),
  HUDI("Hudi", "hudi", ".hoodie"),
  PAIMON("Paimon", "paimon", "schema");

  private final String title;
  private final String sparkFormat;
  private final String logFolder;

  TableFormat(String title, String sparkFormat, String logFolder) {
    this.title = title;
    this.sparkFormat = sparkFormat;
    this.logFolder = logFolder;
  }

  /** Its name in messages. */
  public String title() {
    return title;
  }

  /** Its name for Spark's {@code format}. */
  public String sparkFormat() {
    return sparkFormat;
  }

  /**
   * The format of a folder, or null for a plain one. {@code mayHold} spares a look at children
   * known to be absent.
   */
  static @Nullable TableFormat of(FileSystem fs, Path folder, Predicate<String> mayHold)
      throws IOException {
    for (TableFormat format : values()) {
      if (mayHold.test(format.logFolder) && format.hasLog(fs, new Path(folder, format.logFolder))) {
        return format;
      }
    }
    return null;
  }

  private boolean hasLog(FileSystem fs, Path log) throws IOException {
    if (!fs.exists(log)) {
      return false;
    }
    // Anyone may have a folder called metadata or schema.
    String logFilePattern =
        this == ICEBERG ? ".*\\.metadata\\.json(\\.gz)?" : this == PAIMON ? "schema-\\d+" : null;
    return logFilePattern == null
        || fs.listStatus(log, child -> child.getName().matches(logFilePattern)).length > 0;
  }
}
