package org.tailrisk.source.text;

import static org.tailrisk.support.InputException.quote;

import org.jspecify.annotations.Nullable;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.support.InputException;

/** Decides the decimal mark for a whole file, from its numbers. */
public final class DecimalMarkDetector {
  private static final int ENOUGH = 1000;

  private int points;
  private int commas;
  private @Nullable String ambiguousExample;

  public void add(String text) {
    if (points + commas >= ENOUGH || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
      return;
    }
    boolean point = Numbers.reads(text, '.');
    boolean comma = Numbers.reads(text, ',');
    if (point && comma) {
      ambiguousExample = ambiguousExample == null ? text : ambiguousExample;
    } else {
      points += point ? 1 : 0;
      commas += comma ? 1 : 0;
    }
  }

  /**
   * Whether some number reads differently under the two marks, and none has settled which it is.
   */
  public boolean isInDoubt() {
    return undecided() && ambiguousExample != null;
  }

  public boolean undecided() {
    return points == commas;
  }

  /**
   * The file's mark. {@code pointIsUsual} says that the rest of the file's form is that of
   * decimal-point countries.
   */
  public char decide(String source, boolean pointIsUsual, ReadOptions options) {
    if (options.decimalMark() != null && (options.fixesDecimalMark() || undecided())) {
      return options.decimalMark();
    }
    if (undecided()
        && ambiguousExample != null
        && !(pointIsUsual && ambiguousExample.contains("."))) {
      throw new InputException(
          source
              + ": "
              + quote(ambiguousExample)
              + " could have a decimal mark or a thousands separator."
              + " Give option 'decimal=point' or option 'decimal=comma'.");
    }
    return likeliest();
  }

  /**
   * The same where the format stores numbers as numbers, whatever mark the user gave for text
   * files.
   */
  public char decideTyped(String source, ReadOptions options) {
    return isInDoubt() ? decide(source, /* pointIsUsual= */ true, options) : likeliest();
  }

  /** The mark that most numbers so far have shown. */
  public char likeliest() {
    return commas > points ? ',' : '.';
  }
}
