package org.tailrisk.store.catalog;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The folder in which Spark's own catalog would create a Delta table. It can hold what the catalog
 * does not know of, and Delta creates a table only where there is nothing.
 */
record DeltaFolder(Path path, Configuration hadoop) {
  private static final String LOG = "_delta_log";

  enum Content {
    /** At most what is left by a command that died before the table's first commit. */
    NOTHING,
    TABLE,
    OTHER_FILES
  }

  Content content() throws IOException {
    FileSystem fs = path.getFileSystem(hadoop);
    Path log = new Path(path, LOG);
    if (fs.exists(log)
        && fs.listStatus(log, file -> file.getName().matches("\\d{20}\\..*")).length > 0) {
      return Content.TABLE;
    }
    return fs.exists(path) && holdsData(fs, path) ? Content.OTHER_FILES : Content.NOTHING;
  }

  /** Makes way for a new table, unless that would lose anything. */
  void clear() throws IOException {
    if (content() == Content.NOTHING) {
      path.getFileSystem(hadoop).delete(path, true);
    }
  }

  /** The table's name by its path. */
  String sql() {
    return "delta.`" + path.toString().replace("`", "``") + "`";
  }

  /** Hidden files in the log are commits that were never completed. */
  private static boolean holdsData(FileSystem fs, Path folder) throws IOException {
    for (FileStatus entry : fs.listStatus(folder)) {
      String name = entry.getPath().getName();
      boolean debris =
          name.equals(".DS_Store") || (folder.getName().equals(LOG) && name.startsWith("."));
      if (entry.isDirectory() ? name.startsWith(".") || holdsData(fs, entry.getPath()) : !debris) {
        return true;
      }
    }
    return false;
  }
}
