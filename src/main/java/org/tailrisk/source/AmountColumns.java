package org.tailrisk.source;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrisk.reference.AmountUnit;

/**
 * The rules for the columns of a reference file that is laid out as prices are, such as one of
 * market values.
 */
public interface AmountColumns extends Serializable {
  /** The columns that were chosen to be read. The ticker's and the currency's may be -1. */
  record Chosen(Shape shape, int date, int ticker, Set<Integer> values, int currency) {}

  /** The text around a header, which may state a unit: the lines above it and those below it. */
  record Margins(List<String> titles, List<String[]> belowHeader) {
    public static final Margins NONE = new Margins(List.of(), List.of());
  }

  /** The unit of a table's amounts, and words to end its line of the log. */
  record Checked(AmountUnit unit, String remarks) {}

  /** Where a name stands among those of the amounts, the preferred first; or -1. */
  int rank(String name);

  /** The names to choose columns by. That of a column to be ignored is empty. */
  List<Optional<String>> names(String source, List<String> header);

  /** Stops at a column that was not chosen and could change what the rows mean. */
  Checked check(
      String source, List<String> header, Margins margins, List<String[]> firstRows, Chosen chosen);

  /** What the user can do about a table whose columns are not clear. */
  String advice();
}
