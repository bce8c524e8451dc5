package org.tailrisk.source.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.layout.ColumnNames;
import org.tailrisk.support.InputException;

/** Tells a text file's encoding from its first bytes, and refuses files that are not text. */
final class Encodings {
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1254",
          "GBK",
          "Shift_JIS",
          "EUC-KR",
          "Big5",
          "IBM850",
          "x-MacRoman");

  private Encodings() {}

  static Charset detect(String source, byte[] head, @Nullable String declared) {
    if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          source
              + " is an .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
    }
    Charset byByteOrderMark = byByteOrderMark(head);
    if (byByteOrderMark != null) {
      return byByteOrderMark;
    }
    if (declared != null) {
      return Charset.forName(declared);
    }
    int[] zeros = new int[2];
    int sampled = Math.min(head.length, 4096);
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    // In UTF-16, every other byte of Latin text is zero.
    boolean zerosAlternate =
        Math.max(zeros[0], zeros[1]) > sampled / 4 && Math.min(zeros[0], zeros[1]) < sampled / 20;
    if (zerosAlternate) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    if (zeros[0] + zeros[1] > 4) {
      throw new InputException(source + " is not text, Parquet or a workbook. Save it as CSV.");
    }
    return isUtf8(head) ? UTF_8 : likeliestCodePage(head);
  }

  /** Whether a line ends with the byte 10 or 13, so that the file can be cut anywhere. */
  static boolean extendsAscii(Charset charset) {
    return new String(new byte[] {'\r', '\n', ',', '1'}, charset).equals("\r\n,1");
  }

  private static @Nullable Charset byByteOrderMark(byte[] head) {
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(head, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(head, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(head, 0xEF, 0xBB, 0xBF) ? UTF_8 : null;
  }

  /** A stray byte spoils its own cell, and must not turn the rest of the file into another code. */
  private static boolean isUtf8(byte[] head) {
    // The head may end inside a character.
    String text = new String(head, UTF_8).replaceFirst("\uFFFD$", "");
    long invalid = text.chars().filter(c -> c == 0xFFFD).count();
    return 2 * invalid <= text.chars().filter(c -> c > 0x7F).count();
  }

  /** Whether the encoding is one of those that nothing in a file proves. */
  static boolean isGuess(Charset charset) {
    return CODE_PAGES.contains(charset.name());
  }

  /** The code page under which most words of the first lines are known column names. */
  private static Charset likeliestCodePage(byte[] head) {
    Charset best = StandardCharsets.ISO_8859_1;
    long mostKnown = -1;
    for (String name : CODE_PAGES) {
      if (Charset.isSupported(name)) {
        Charset charset = Charset.forName(name);
        String text = new String(head, 0, Math.min(head.length, 2048), charset);
        long known =
            Stream.of(text.split("[,;|\\t\\r\\n]", -1))
                .filter(word -> ColumnNames.term(word) != null)
                .count();
        if (known > mostKnown) {
          best = charset;
          mostKnown = known;
        }
      }
    }
    return best;
  }

  private static boolean startsWith(byte[] head, int... magic) {
    return head.length >= magic.length
        && IntStream.range(0, magic.length).allMatch(i -> head[i] == (byte) magic[i]);
  }
}
