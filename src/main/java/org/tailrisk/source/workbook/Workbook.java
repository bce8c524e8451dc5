package org.tailrisk.source.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.tailrisk.source.Limits;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.files.ZipArchive;
import org.tailrisk.support.InputException;

/** An .xlsx file. Its packed bytes are held in memory, and its sheets are streamed from them. */
public final class Workbook {
  private Workbook() {}

  /** Whether an archive with these entries is a workbook of any kind. */
  public static boolean isWorkbook(List<ZipArchive.Entry> entries) {
    return entries.stream()
        .map(ZipArchive.Entry::name)
        .anyMatch(Set.of("[Content_Types].xml", "META-INF/manifest.xml")::contains);
  }

  /** The sheet that the user named, or else every sheet that is not hidden. */
  public static List<SourceFile> sheets(SourceFile file, Configuration hadoop) throws IOException {
    byte[] bytes = bytes(file, hadoop);
    check(file, bytes);
    try (ReadableWorkbook workbook = open(bytes)) {
      List<String> names = workbook.getSheets().map(Sheet::getName).toList();
      String wanted = file.sheet();
      if (wanted == null) {
        return workbook
            .getSheets()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .map(sheet -> file.withSheet(sheet.getName()))
            .toList();
      }
      // Excel itself takes no account of case in the names of sheets.
      return List.of(
          file.withSheet(
              names.stream()
                  .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new InputException(
                              file.name()
                                  + " is not there. The workbook's sheets are: "
                                  + String.join(", ", names)
                                  + "."))));
    }
  }

  static ReadableWorkbook open(SourceFile file, Configuration hadoop) throws IOException {
    return open(bytes(file, hadoop));
  }

  /** Slower, since the workbook is first written again as {@link PlainXml}. */
  static ReadableWorkbook openPlain(SourceFile file, Configuration hadoop) throws IOException {
    return open(PlainXml.of(bytes(file, hadoop)));
  }

  private static ReadableWorkbook open(byte[] bytes) throws IOException {
    boolean styled =
        ZipArchive.entries(bytes).stream().anyMatch(entry -> entry.name().endsWith("styles.xml"));
    try {
      return new ReadableWorkbook(
          new ByteArrayInputStream(bytes), new ReadingOptions(styled, true));
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  /** The library reports what it cannot parse with runtime exceptions of many kinds. */
  static IOException unreadable(RuntimeException cause) {
    return new IOException(
        "it is damaged, or not an ordinary .xlsx workbook. Save it again as .xlsx, or as CSV",
        cause);
  }

  private static byte[] bytes(SourceFile file, Configuration hadoop) throws IOException {
    try (InputStream in = file.open(hadoop)) {
      byte[] bytes = in.readNBytes(Limits.WORKBOOK_BYTES + 1);
      requireWithin(file, bytes.length, Limits.WORKBOOK_BYTES, "takes");
      return bytes;
    }
  }

  /** Unpacks everything once, since the library checks neither sizes nor checksums. */
  private static void check(SourceFile file, byte[] bytes) throws IOException {
    List<ZipArchive.Entry> entries = ZipArchive.entries(bytes);
    long total = 0;
    for (ZipArchive.Entry entry : entries) {
      total += entry.size();
      requireWithin(file, total, Limits.UNPACKED_WORKBOOK_BYTES, "unpacks to");
      if (entry.name().toLowerCase(Locale.ROOT).contains("sharedstrings")) {
        requireWithin(file, entry.size(), Limits.WORKBOOK_TEXT_BYTES, "has text of");
      }
    }
    for (ZipArchive.Entry entry : entries) {
      try (InputStream content =
          ZipArchive.unpack(
              entry, new ByteArrayInputStream(bytes, (int) entry.offset(), bytes.length))) {
        content.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private static void requireWithin(SourceFile file, long bytes, long limit, String verb) {
    if (bytes > limit) {
      throw new InputException(
          file.name()
              + " "
              + verb
              + " more than "
              + (limit >> 20)
              + " MB, the limit for a workbook. Save the sheet as CSV.");
    }
  }
}
