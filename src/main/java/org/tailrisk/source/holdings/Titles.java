package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.lookup.WrittenDates;

/** What the lines above a table say of its date and its unit. */
final class Titles {
  private static final Pattern AS_OF =
      Pattern.compile("(?i)\\b(?:as (?:of|at|on)|per|stand|stichtag|au|al|a fecha de|period)\\b");
  private static final Pattern HOLDINGS =
      Pattern.compile(
          "(?i)holding|position|posizion|posicion|posities|portfolio|bestände|valuation|^(?:\\w+ )?dat(?:e|um)\\b");
  private static final Pattern OTHER_EVENT =
      Pattern.compile(
          "(?i)inception|launch|auflegung|lancement|opened|since|maturity|download|generated|printed|created|\\brun\\b|export");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?:(?:^|\\(|\\b(?:values?|amounts?|figures)(?: are)?(?: shown| stated| expressed)? )in |(?:^|base |reporting )currency:? )([^.;)]{1,30})[.)]*$");

  /** A longer line is a disclaimer. */
  private static final int LONGEST = 120;

  private Titles() {}

  static boolean isAsOf(String line) {
    return AS_OF.matcher(line).find()
        && !WrittenDates.in(line).isEmpty()
        && line.length() <= LONGEST;
  }

  /** The date of the holdings as it is written. The nearest line that speaks of them wins. */
  static @Nullable String date(Section section, Consumer<String> warnings) {
    String best = null;
    int bestScore = 1;
    String unexplained = null;
    for (String line : section.titles()) {
      List<String> dates = WrittenDates.in(line);
      if (dates.isEmpty() || line.length() > LONGEST || OTHER_EVENT.matcher(line).find()) {
        continue;
      }
      // A period is known by its end.
      String date = dates.get(dates.size() - 1);
      int score =
          (AS_OF.matcher(line).find() ? 2 : 0)
              + (HOLDINGS.matcher(line).find() || line.equals(date) ? 1 : 0);
      if (score == 1 && bestScore == 1 && unexplained != null && !date.equals(best)) {
        // Without "as of", nothing says which of two dates is meant.
        best = null;
      } else if (score >= bestScore) {
        best = date;
        bestScore = score;
      }
      unexplained = line;
    }
    if (best == null && unexplained != null) {
      warnings.accept(
          "%s: the date in %s was passed over. Write 'as of' before it if it is that of the holdings."
              .formatted(section.file(), quote(unexplained)));
    }
    return best;
  }

  /** The unit of the amounts, from a line such as "All values in EUR thousands". */
  static StatedUnit unit(Section section) {
    double scale = 1;
    String currency = null;
    for (String line : section.titles()) {
      Matcher stated = UNIT.matcher(line);
      StatedUnit unit = StatedUnit.in(stated.find() ? stated.group(1) : "");
      if (unit.rest().matches("(?:of)?(?:us)?(?:dollars)?")) {
        scale = Math.max(scale, unit.scale());
        currency = unit.currency() != null ? unit.currency() : currency;
      }
    }
    return new StatedUnit("", scale, currency);
  }
}
