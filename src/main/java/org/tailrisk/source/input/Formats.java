package org.tailrisk.source.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.csv.CsvFormat;
import org.tailrisk.source.files.FileFinder;
import org.tailrisk.source.files.FileTickers;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.files.StoredBytes;
import org.tailrisk.source.files.ZipArchive;
import org.tailrisk.source.frame.ParquetFooter;
import org.tailrisk.source.layout.FolderTicker;
import org.tailrisk.source.layout.Grid;
import org.tailrisk.source.workbook.SheetGrid;
import org.tailrisk.source.workbook.Workbook;
import org.tailrisk.support.InputException;

/** Tells a file's format by its first bytes, whatever its name. A new format is added here. */
public final class Formats {
  private static final int HEAD_BYTES = 1 << 20;

  /** What a file turns out to be. */
  public sealed interface Opened {}

  /** A file that Spark reads. */
  public record Parquet(ParquetFooter footer) implements Opened {}

  /** Text, with the ways in which it could be cut into cells, the likeliest first. */
  public record Text(List<Grid> grids) implements Opened {}

  /** A workbook's sheets: the one that was named, or else all that are not hidden. */
  public record Sheets(List<Grid> grids) implements Opened {}

  /** An archive, whose entries are each to be opened in turn. */
  public record Archive(List<SourceFile> entries) implements Opened {}

  private Formats() {}

  public static Opened open(SourceFile file, ReadOptions options, Configuration hadoop)
      throws IOException {
    byte[] head;
    boolean packed;
    try (InputStream in = file.open(hadoop)) {
      // Names may show a reference file's encoding only far down.
      head = in.readNBytes(options.isReference() ? 16 * HEAD_BYTES : HEAD_BYTES);
      packed = !(in instanceof StoredBytes);
    }
    if (ZipArchive.begins(head)) {
      return zipped(file, packed, options, hadoop);
    }
    boolean parquet = ParquetFooter.begins(head);
    if (parquet && packed) {
      throw new InputException(file.name() + " is Parquet inside an archive. Unpack it first.");
    }
    Opened opened =
        parquet
            ? new Parquet(ParquetFooter.of(file, hadoop))
            : new Text(CsvFormat.grids(file, head, packed, options, hadoop));
    if (file.sheet() != null) {
      throw new InputException(file.name() + " names a sheet, but the file is no workbook.");
    }
    return opened;
  }

  /** Gives each one-instrument file the ticker that its folders name, if they do. */
  public static List<SourceFile> withTickers(List<SourceFile> files, ReadOptions options) {
    return FileTickers.assign(files, key -> FolderTicker.key(key, options));
  }

  private static Opened zipped(
      SourceFile file, boolean packed, ReadOptions options, Configuration hadoop)
      throws IOException {
    if (packed && !file.name().matches("(?is).*\\.xls[xm].*")) {
      throw new InputException(file.name() + " is an archive inside an archive. Unpack it first.");
    }
    List<ZipArchive.Entry> entries = packed ? List.of() : ZipArchive.entries(file, hadoop);
    if (packed || Workbook.isWorkbook(entries)) {
      int skipped = Objects.requireNonNullElse(options.skipLines(), 0);
      return new Sheets(
          Workbook.sheets(file, hadoop).stream()
              .<Grid>map(sheet -> new SheetGrid(sheet, skipped))
              .toList());
    }
    String wanted = file.sheet();
    List<ZipArchive.Entry> chosen =
        entries.stream()
            .filter(
                entry ->
                    Stream.of(entry.name().split("/", -1))
                        .allMatch(name -> name.equals(".") || FileFinder.isVisible(name)))
            .filter(entry -> wanted == null || ("/" + entry.name()).endsWith("/" + wanted))
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          file.name() + (wanted == null ? " holds no files." : " is not in the archive."));
    }

    return new Archive(
        chosen.stream().map(entry -> file.withEntry(entry, chosen.size() == 1)).toList());
  }
}
