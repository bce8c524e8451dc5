package org.tailrisk.source.text;

import java.io.Serializable;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.ReadOptions;

/**
 * Reads numbers as people write them, for one decimal mark. NumberFormat will not do: it accepts
 * misplaced group separators, and so would read 1,5 as 15.
 *
 * @param percentFactor what a number with a per cent sign is multiplied by; NaN where none belongs
 * @param crsp whether CRSP's conventions hold: letter and number codes, negative prices
 * @param amounts whether the numbers are sums of money, which may be written as $1.2B
 */
public record Numbers(
    char decimalMark,
    ValueKind kind,
    double percentFactor,
    boolean crsp,
    boolean amounts,
    List<String> missingMarks)
    implements Serializable {

  /** NaN stands for a missing value, and this for text that is no number. */
  public static final double UNREADABLE = Double.POSITIVE_INFINITY;

  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|\\.{1,3}|[-–—]{1,3}|\\?|null|none|nil|<?na>?|-?nan|n[/.]?[ad]\\.?|nat|missing|\\\\N"
              + "|#N/?[ADV].*|#N\\.B\\.?|#Н/Д");
  private static final Pattern DECORATION =
      Pattern.compile(
          "^(?:[A-Z]{0,3}\\p{Sc}|[A-Z]{3} )\\h*|\\h*(?:\\p{Sc}| [A-Z]{3}| kr\\.?| zł)$");
  private static final Pattern SCALED =
      Pattern.compile(
          "(?i)(.*\\d)\\h?(?:(k|thousand)|(m|mm|mn|mln|mio|million)|(b|bn|bln|mrd|billion)|(t|tn|trn|trillion))\\.?(\\)?(?:\\h*\\p{Sc}| [A-Z]{3})?)");
  private static final Pattern WITH_POINT = grammar(",", "\\.");
  private static final Pattern WITH_COMMA = grammar(".", ",");
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final int MAX_LENGTH = 100;

  public static Numbers of(char decimalMark, boolean crsp, ReadOptions options) {
    double percentFactor =
        switch (options.values()) {
          case PRICES -> Double.NaN;
          case PERCENT_RETURNS, PERCENT_LOG_RETURNS -> 1;
          default -> 0.01;
        };
    return new Numbers(
        decimalMark,
        options.values(),
        percentFactor,
        crsp,
        options.isReference(),
        options.missingMarks());
  }

  /** Whether the text is a number under either decimal mark. */
  public static boolean isNumber(String text) {
    return reads(text, '.') || reads(text, ',');
  }

  /** Whether the text is digits around one point. */
  public static boolean isPlainFraction(String text) {
    return text.indexOf('.') >= 0 && !Double.isNaN(plain(text, '.'));
  }

  static boolean reads(String text, char decimalMark) {
    // A bare 3M is more often a name than a number.
    return !Double.isNaN(written(text, decimalMark, 1))
        || (!Double.isNaN(scaled(text, decimalMark)) && !text.matches("\\w+"));
  }

  /** A stored number as text that cannot be taken for one with a decimal comma, as 1.234 could. */
  public static String write(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return Math.abs(shortest.scale()) > 30
        ? shortest.toString()
        : shortest.toPlainString() + (shortest.scale() == 3 ? "0" : "");
  }

  public static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** The value of a trimmed cell: a number, NaN, or {@link #UNREADABLE}. */
  public double parse(String text) {
    if (text.isEmpty() || missingMarks.contains(text)) {
      return Double.NaN;
    }
    double value = written(text, decimalMark, percentFactor);
    if (amounts && Double.isNaN(value)) {
      value = scaled(text, decimalMark);
    }
    if (!Double.isNaN(value)) {
      return decode(value);
    }
    boolean letterCode = text.length() == 1 && text.charAt(0) >= 'A' && text.charAt(0) <= 'Z';
    return isMissing(text) || (crsp && letterCode) ? Double.NaN : UNREADABLE;
  }

  /** Undoes vendors' codes in a number. */
  public double decode(double value) {
    if (value >= 0 || Double.isNaN(value)) {
      return value;
    }
    if (Double.isInfinite(value)) {
      return UNREADABLE;
    }
    if (kind == ValueKind.PRICES) {
      // CRSP negates a price that is the middle of the bid and the ask.
      return crsp ? -value : value;
    }
    // CRSP marks a missing return with -44, -55 and so on to -99. Files of per cents use -99.99 or
    // -999.
    boolean missingCode =
        crsp
            ? value <= -44 && value >= -99 && value % 11 == 0
            : kind.isPerCent() && ((float) value == -99.99f || value == -999);
    return missingCode ? Double.NaN : value;
  }

  /** The value of a number that ends in a word or letter for thousands, millions and so on. */
  private static double scaled(String text, char decimalMark) {
    Matcher scaled = SCALED.matcher(text);
    if (text.length() > MAX_LENGTH || !scaled.matches()) {
      return Double.NaN;
    }
    double number = written(scaled.group(1) + scaled.group(6), decimalMark, Double.NaN);
    int thousands = IntStream.rangeClosed(1, 4).filter(i -> scaled.group(i + 1) != null).sum();
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).movePointRight(3 * thousands).doubleValue()
        : number;
  }

  private static double written(String text, char decimalMark, double percentFactor) {
    double plain = plain(text, decimalMark);
    return !Double.isNaN(plain) || text.length() > MAX_LENGTH
        ? plain
        : decorated(text, decimalMark, percentFactor);
  }

  /** Digits with a sign and a decimal mark at most: nearly every cell, so without a pattern. */
  private static double plain(String text, char decimalMark) {
    int length = text.length();
    boolean negative = length > 0 && text.charAt(0) == '-';
    long mantissa = 0;
    int digits = 0;
    int mark = -1;
    for (int i = negative ? 1 : 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        mantissa = 10 * mantissa + (c - '0');
        digits++;
      } else if (c == decimalMark && mark < 0) {
        mark = i;
      } else {
        return Double.NaN;
      }
    }
    if (digits == 0 || length > MAX_LENGTH) {
      return Double.NaN;
    }
    if (digits >= POWERS_OF_TEN.length) {
      return Double.parseDouble(text.replace(decimalMark, '.'));
    }
    // Both operands are exact, so the quotient is correctly rounded.
    double value = mantissa / POWERS_OF_TEN[mark < 0 ? 0 : length - 1 - mark];
    return negative ? -value : value;
  }

  private static double decorated(String text, char decimalMark, double percentFactor) {
    String rest = withPlainDigits(text).replace('−', '-');
    double factor = 1;
    if (rest.endsWith("%")) {
      factor = percentFactor;
      rest = Cells.trim(rest.substring(0, rest.length() - 1));
    }
    // The sign may stand on either side of the currency: -$1, $-1, ($1), $(1).
    rest = DECORATION.matcher(rest).replaceAll("");
    if (rest.startsWith("(") && rest.endsWith(")")) {
      rest = "-" + rest.substring(1, rest.length() - 1);
    } else if (rest.endsWith("-")) {
      rest = "-" + rest.substring(0, rest.length() - 1);
    }
    if (rest.startsWith("-") || rest.startsWith("+")) {
      factor *= rest.startsWith("-") ? -1 : 1;
      rest = DECORATION.matcher(rest.substring(1)).replaceAll("");
    }
    if (!(decimalMark == '.' ? WITH_POINT : WITH_COMMA).matcher(rest).matches()) {
      return Double.NaN;
    }
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < rest.length(); i++) {
      char c = rest.charAt(i);
      if (c == decimalMark) {
        digits.append('.');
      } else if (Character.isLetterOrDigit(c) || c == '-') {
        digits.append(c);
      }
    }
    return factor * Double.parseDouble(digits.toString());
  }

  /** East Asian keyboards type digits and marks at full width. */
  private static String withPlainDigits(String text) {
    boolean fullWidth = text.chars().anyMatch(c -> c >= '０' && c <= '９');
    return fullWidth ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
  }

  private static Pattern grammar(String group, String mark) {
    // Groups of two are the Indian lakh and crore.
    String separator = "[" + group + "'’\\h]";
    String grouped = "[1-9]\\d{0,2}(?:(?:" + separator + "\\d{3})+|(?:,\\d{2})+,\\d{3})";
    return Pattern.compile(
        "(?:(?:\\d+|" + grouped + ")(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
  }
}
