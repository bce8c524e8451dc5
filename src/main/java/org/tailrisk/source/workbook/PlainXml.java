package org.tailrisk.source.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tailrisk.source.files.ZipArchive;

/**
 * Writes a workbook again without what the standard allows and the library cannot read: the strict
 * namespaces, dates stored as text, and shared formulas, of which only the results are needed. An
 * empty text result becomes a space, to tell it from a formula that was never calculated.
 */
final class PlainXml {
  private static final int LONGEST_TAG = 1 << 16;
  private static final Pattern STRICT =
      Pattern.compile("http://purl\\.oclc\\.org/ooxml/(officeDocument|spreadsheetml)/");

  private boolean inTextResult;

  private PlainXml() {}

  static byte[] of(byte[] workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      // This encoding gives back every byte as it was.
      Writer out = new BufferedWriter(new OutputStreamWriter(zip, ISO_8859_1));
      for (ZipArchive.Entry entry : ZipArchive.entries(workbook)) {
        if (entry.name().endsWith(".xml") || entry.name().endsWith(".rels")) {
          zip.putNextEntry(new ZipEntry(entry.name()));
          ByteArrayInputStream packed =
              new ByteArrayInputStream(workbook, (int) entry.offset(), workbook.length);
          try (Reader in =
              new BufferedReader(
                  new InputStreamReader(ZipArchive.unpack(entry, packed), ISO_8859_1))) {
            new PlainXml().copy(in, out);
          }
          out.flush();
        }
      }
    }
    return bytes.toByteArray();
  }

  private void copy(Reader in, Writer out) throws IOException {
    StringBuilder pending = new StringBuilder();
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (c == '<' || pending.length() == LONGEST_TAG) {
        out.append(pending);
        pending.setLength(0);
      }
      pending.append((char) c);
      if (c == '>' && pending.charAt(0) == '<') {
        out.write(plain(pending.toString()));
        pending.setLength(0);
      }
    }
    out.append(pending);
  }

  private String plain(String tag) {
    int end = 1;
    while (" \t\r\n/>".indexOf(tag.charAt(end)) < 0) {
      end++;
    }
    String name = tag.substring(1, end);
    return switch (name.substring(name.indexOf(':') + 1)) {
      case "c" -> {
        inTextResult = tag.contains(" t=\"str\"");
        yield tag.replace(" t=\"d\"", " t=\"str\"");
      }
      case "f" -> tag.replace(" t=\"shared\"", "");
      case "v" ->
          !inTextResult ? tag : tag.endsWith("/>") ? "<" + name + "> </" + name + ">" : tag + " ";
      default -> STRICT.matcher(tag).replaceAll("http://schemas.openxmlformats.org/$1/2006/");
    };
  }
}
