package org.tailrisk.source.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tailrisk.reference.Currencies;

/** Recognises the row of units that some tables have under their header. */
public final class UnitRows {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s()\\[\\]'’/,.]+|(?<=\\p{Sc})");
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)|[A-Z]{0,2}\\p{Sc}|%|in|of|per|cent|percent|pct|bps?|000s?|k|m|mm|mn|mln|mio|bn|(?:thousand|million|billion|unit|share|point|dollar|euro)s?|pts|index|pence");

  private UnitRows() {}

  /** The first cell may be a label, such as "Unit" or the form of the dates. */
  public static boolean isOne(String[] row) {
    List<String> cells = Stream.of(row).skip(1).filter(cell -> !Cells.isVacant(cell)).toList();
    return !cells.isEmpty()
        && row[0].chars().noneMatch(Character::isDigit)
        && cells.stream()
            .flatMap(BETWEEN_WORDS::splitAsStream)
            .allMatch(word -> WORD.matcher(word).matches() || Currencies.code(word) != null);
  }
}
