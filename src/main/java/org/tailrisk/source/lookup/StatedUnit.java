package org.tailrisk.source.lookup;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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
          Pattern.compile("%|percent|percentage|pct|prozent"), 0.01,
          Pattern.compile("bps?"), 1e-4,
          Pattern.compile("1?,?000s?|k|thousands?|tsd"), 1e3,
          Pattern.compile("lakhs?"), 1e5,
          Pattern.compile("1?,?000,?000s?|m|mm|mn|mln|mio|millions?"), 1e6,
          Pattern.compile("cr|crores?"), 1e7,
          Pattern.compile("bn|billions?|mrd"), 1e9);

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
