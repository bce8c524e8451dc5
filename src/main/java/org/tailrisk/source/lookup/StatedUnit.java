package org.tailrisk.source.lookup;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.reference.Currencies;
import org.tailrisk.source.text.Cells;

/**
 * The unit that a header or a cell states, as in "Value (EUR '000)".
 *
 * @param rest the other words, normalised
 * @param scale what the numbers are multiplied by: 1,000 for thousands, and 0.01 for per cent
 * @param currency a {@link Currencies} code
 */
public record StatedUnit(String rest, double scale, @Nullable String currency) {
  private static final Pattern WORD =
      Pattern.compile(
          "[A-Z]{0,2}\\p{Sc}|%|GBp|\\d[\\d,]*s?|\\p{Lu}+(?!\\p{Ll})|\\p{L}[\\p{L}&&[^\\p{Lu}]]*");
  private static final Pattern JOINING = Pattern.compile("in|en|x|\\p{Sc}");
  private static final Map<Pattern, Double> SCALES =
      Map.of(
          Pattern.compile("%|percent|percentage|pct|prozent"),
          0.01,
          Pattern.compile("bps?"),
          1e-4,
          Pattern.compile("1?,?000s?|k|thousands?|tsd"),
          1e3,
          Pattern.compile("lakhs?"),
          1e5,
          Pattern.compile("1?,?000,?000s?|m|mm|mn|mln|mio|millions?"),
          1e6,
          Pattern.compile("cr|crores?"),
          1e7,
          Pattern.compile("1?,?000,?000,?000s?|b|bn|bln|billions?|mrd"),
          1e9,
          Pattern.compile("tn|trn|trillions?"),
          1e12);

  /** The words of a title that state a scale, with the currency on either side of them. */
  private static final Pattern IN_TITLE =
      Pattern.compile(
          "(?:(?:\\b[A-Z]{3}|[A-Z]{0,2}\\p{Sc}),? ?)?(?i:(?:\\bin )?\\b(?:thousands?|millions?|billions?|crores?|lakhs?|mn|mio|bn)\\b|['’(]000s?\\b)(?:(?: of)? [A-Z]{3}\\b)?"
              + "|(?:\\b[A-Z]{3} |[A-Z]{0,2}\\p{Sc} ?)(?:k|m|mm|mln|M|MM)\\b"
              + "|\\b(?i:in|currency:?) [A-Z]{3}\\b(?: ?(?:[kmKM]|(?i:thousands?|millions?|billions?))\\b)?");

  /** Filings state the scale of the share counts too, often before that of the money. */
  private static final Pattern OF_SHARES =
      Pattern.compile("(?i)(?<!per[ -]|and )\\bshares?(?: data| amounts| counts?)?,? in \\p{L}+");

  /** The gap that EURm leaves out. */
  private static final Pattern AFTER_CODE = Pattern.compile("(?<=\\b[A-Z]{3})(?=(?:k|m|mn|bn)\\b)");

  /** A bare $ or ¥ could be any of several currencies. */
  private static final Map<String, String> SIGNS =
      Map.of(
          "€", "EUR", "£", "GBP", "₹", "INR", "US$", "USD", "C$", "CAD", "CA$", "CAD", "A$", "AUD",
          "AU$", "AUD", "HK$", "HKD", "R$", "BRL");

  public static StatedUnit in(String text) {
    StringBuilder rest = new StringBuilder();
    double scale = 1;
    String currency = null;
    for (Matcher words = WORD.matcher(text.replaceAll("(?i)per cent", "%")); words.find(); ) {
      String word = words.group().toLowerCase(Locale.ROOT);
      double factor = scaleOf(word);
      String code = currencyNamed(words.group());
      if (factor != 1) {
        scale = factor;
      } else if (code != null) {
        currency = code;
      } else if (!JOINING.matcher(word).matches()) {
        rest.append(word);
      }
    }
    return new StatedUnit(Cells.normalise(rest.toString()), scale, currency);
  }

  /** Whether a text is a unit and nothing else, as "EUR millions" or "units" is. */
  public static boolean isUnit(String text) {
    return !text.isEmpty()
        && in(text).rest.matches("(?:of)?(?:units?|ones|1)?")
        && !text.matches("\\p{Punct}+(?<![%$])");
  }

  /** The unit of sums of money. A currency without a scale is in single units. */
  public static AmountUnit ofAmounts(String text) {
    StatedUnit unit = in(text);
    boolean statesScale =
        unit.scale != 1
            || unit.currency != null
            || text.matches("(?i)(?:.*\\()?(?:units?|ones|1)\\)?");
    return new AmountUnit(statesScale ? unit.scale : Double.NaN, unit.currency);
  }

  /** The unit in a sentence such as "Currency in USD. All numbers in thousands". */
  static AmountUnit inTitle(String title) {
    String ofMoney = OF_SHARES.matcher(title).replaceAll(";");
    return IN_TITLE
        .matcher(AFTER_CODE.matcher(ofMoney).replaceAll(" "))
        .results()
        .map(words -> in(words.group()))
        .map(unit -> new AmountUnit(unit.scale == 1 ? Double.NaN : unit.scale, unit.currency))
        .reduce(AmountUnit.UNSTATED, AmountUnit::or);
  }

  /** The currency of a code or a sign, or null. */
  public static @Nullable String currencyNamed(String text) {
    return SIGNS.containsKey(text) ? SIGNS.get(text) : Currencies.code(text);
  }

  /** What stands beside the digits of an amount, such as € or EUR; empty for a bare $. */
  public static String currencyMark(String amount) {
    StringBuilder mark = new StringBuilder();
    for (int i = 0; i < amount.length(); i++) {
      char c = amount.charAt(i);
      if (Character.isUpperCase(c) || Character.getType(c) == Character.CURRENCY_SYMBOL) {
        mark.append(c);
      }
    }
    String text = mark.toString();
    boolean isCode =
        text.length() == 3
            && !amount.startsWith("#")
            && (Cells.looksLikeNumber(amount) || Currencies.code(amount) != null);
    return SIGNS.containsKey(text) || isCode ? text : "";
  }

  /** Whether the numbers are parts of a whole, such as per cent. */
  public boolean isShare() {
    return scale < 1;
  }

  private static double scaleOf(String word) {
    return SCALES.entrySet().stream()
        .filter(scale -> scale.getKey().matcher(word).matches())
        .mapToDouble(Map.Entry::getValue)
        .findFirst()
        .orElse(1);
  }
}
