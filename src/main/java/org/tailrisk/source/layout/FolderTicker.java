package org.tailrisk.source.layout;

import java.util.Map;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.files.FileTickers;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.layout.ColumnNames.Role;

/** Whether a folder such as symbol=AAA names the ticker of a file. */
public enum FolderTicker {
  NONE,
  /** The folder's key is not one that only tickers have. */
  POSSIBLE,
  SURE;

  public static FolderTicker of(SourceFile file, ReadOptions options) {
    Map<String, String> partitions = file.partitions();
    if (partitions.keySet().stream().anyMatch(key -> key(key, options) == FileTickers.Key.TICKER)) {
      return SURE;
    }
    return partitions.containsValue(file.folderTicker()) ? POSSIBLE : NONE;
  }

  /** What the key of such a folder says of its value. */
  public static FileTickers.Key key(String key, ReadOptions options) {
    if (options.tickerColumn() != null
        ? key.equalsIgnoreCase(options.tickerColumn())
        : ColumnNames.is(key, Role.TICKER)) {
      return FileTickers.Key.TICKER;
    }
    if (ColumnNames.term(key) == null) {
      return FileTickers.Key.UNKNOWN;
    }
    return ColumnNames.is(key, Role.IDENTIFIER)
        ? FileTickers.Key.IDENTIFIER
        : FileTickers.Key.OTHER;
  }
}
