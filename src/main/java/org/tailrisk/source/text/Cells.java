package org.tailrisk.source.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Helpers for the cells of a record. */
public final class Cells {
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}%]");

  private static final Pattern TICKER_STYLE =
      Pattern.compile(
          "(?!.*[A-Z]{7})[A-Z0-9^$][A-Z0-9.:=_/&!^ -]*(?: (?:Equity|Index|Curncy|Comdty))?");

  private Cells() {}

  /** Without white space, no-break spaces, byte-order marks or DOS end-of-file marks around it. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The cell in a column, which is empty where the record has no such column. */
  public static String at(String[] cells, int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  /** The number of cells up to the last one that is not empty. */
  public static int width(String[] cells) {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return width;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }

  /** Whether a name is written as tickers are: in capitals and digits, and not as a long word. */
  public static boolean looksLikeTicker(String name) {
    return TICKER_STYLE.matcher(name).matches();
  }

  /** A quick test for digits with at most a currency's letters, such as 1,200.5 or EUR 30. */
  public static boolean looksLikeNumber(String cell) {
    int letters = 0;
    boolean digit = false;
    for (int i = 0; i < cell.length() && letters <= 3; i++) {
      digit |= Character.isDigit(cell.charAt(i));
      letters += Character.isLetter(cell.charAt(i)) ? 1 : 0;
    }
    return digit && letters <= 3;
  }

  /** Whether a cell is empty, or has a mark such as - or N/A in place of a value. */
  public static boolean isVacant(String cell) {
    // Every such mark starts with one of these, which spares most cells the pattern.
    return cell.isEmpty()
        || (".-–—?<#\\nNmM".indexOf(cell.charAt(0)) >= 0 && Numbers.isMissing(cell));
  }

  /** Without case, accents, spaces or punctuation. */
  public static String normalise(String name) {
    String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
    return NOISE.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
