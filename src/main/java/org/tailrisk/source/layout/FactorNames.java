package org.tailrisk.source.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tailrisk.source.merge.Factor;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Numbers;

/** What the name of a column says of it as an adjustment factor. */
final class FactorNames {
  /** By their normalised names, those that accumulate before those that stand on single days. */
  private static final List<Map.Entry<Pattern, Factor.Rule>> SPLITS =
      List.of(
          // Compustat, and CRSP in both of its formats.
          rule("ajex(?:di|m|q)?|cfacpr|(?:dly|mth)cumfacpr", Factor.Rule.DIVIDE),
          // OptionMetrics.
          rule("cfadj", Factor.Rule.MULTIPLY),
          rule("facpr", Factor.Rule.NEW_SHARES),
          // Yahoo's close allows for splits already.
          rule("stocksplits", Factor.Rule.APPLIED),
          rule(
              "(?!.*(?:vol|shr|div))(?:(?:cum\\w*|price|px|[hq]fq)?(?:factor|faktor|facteur|fator|fattore)|.*(?:adj|ajust|berein|korrektur|rettific).*(?:fac|fak|fat|fct|coef|ratio|mult).*|(?:fac|fat|coef).*(?:adj|ajust|rettific).*|af|adjf|dlyfacprc|.*(?:复权因子|調整係数|수정계수))",
              Factor.Rule.UNKNOWN),
          rule(
              "(?:cum\\w*|stock)?splits?(?:factor|ratio|coef\\w*|multiplier)?",
              Factor.Rule.UNKNOWN));

  private static final List<Map.Entry<Pattern, Factor.Rule>> DIVIDENDS =
      List.of(rule("trf[dm]", Factor.Rule.MULTIPLY), rule("div\\w*factor", Factor.Rule.UNKNOWN));

  private FactorNames() {}

  /** Whether a name is that of a factor, and too long to be a ticker as well. */
  static boolean includes(String name) {
    String plain = Cells.normalise(name);
    return plain.length() > 3
        && Stream.of(SPLITS, DIVIDENDS)
            .flatMap(List::stream)
            .anyMatch(rule -> rule.getKey().matcher(plain).matches());
  }

  /** At most one factor for splits and one for dividends, by column. */
  static Map<Integer, Factor.Rule> among(TableLayout table, List<Integer> candidates) {
    Map<Integer, Factor.Rule> found = new LinkedHashMap<>();
    for (List<Map.Entry<Pattern, Factor.Rule>> rules : List.of(SPLITS, DIVIDENDS)) {
      rules.stream()
          .flatMap(
              rule ->
                  candidates.stream()
                      .filter(
                          i ->
                              mayHoldFactors(table, i)
                                  && rule.getKey()
                                      .matcher(Cells.normalise(table.name(i)))
                                      .matches())
                      .map(i -> Map.entry(i, rule.getValue())))
          .findFirst()
          .ifPresent(match -> found.put(match.getKey(), match.getValue()));
    }
    return found;
  }

  /** A number, or a ratio such as 2:1 or 3/2; NaN for anything else. */
  static double parse(String text, Numbers numbers) {
    double plain = numbers.parse(text);
    if (!Double.isInfinite(plain)) {
      return plain;
    }
    String[] parts = text.split("\\h*(?::|/|-for-| for )\\h*", -1);
    double value =
        parts.length == 2 ? numbers.parse(parts[0]) / numbers.parse(parts[1]) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A column called split may as well divide the rows into those for training and testing. */
  private static boolean mayHoldFactors(TableLayout table, int column) {
    return table.content(column) != Content.TEXT
        || table.sample().head().stream()
            .noneMatch(
                row ->
                    Cells.at(row, column).matches("\\p{L}{4,}")
                        && !Numbers.isMissing(Cells.at(row, column)));
  }

  private static Map.Entry<Pattern, Factor.Rule> rule(String names, Factor.Rule rule) {
    return Map.entry(Pattern.compile(names), rule);
  }
}
