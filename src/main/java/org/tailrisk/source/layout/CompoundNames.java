package org.tailrisk.source.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names such as AAPL.Close, Close_AAPL or ('Close', 'AAPL'), taken apart column by column. */
record CompoundNames(List<String> fields, List<String> tickers) {
  private static final Pattern NAME_SEPARATOR = Pattern.compile("', '|[._ ]");
  private static final Pattern TUPLE = Pattern.compile("^\\('(.*)'\\)$");

  /** Null unless each of the columns has such a name. */
  static @Nullable CompoundNames of(List<String> names, List<Integer> columns) {
    List<String> fields = new ArrayList<>(names);
    List<String> tickers = new ArrayList<>(names);
    for (int column : columns) {
      String name = TUPLE.matcher(names.get(column)).replaceFirst("$1");
      if (ColumnNames.term(name) != null) {
        return null;
      }
      String field = "";
      for (Matcher cut = NAME_SEPARATOR.matcher(name); cut.find(); ) {
        List<String> parts = List.of(name.substring(0, cut.start()), name.substring(cut.end()));
        for (int side = 0; side < 2; side++) {
          if (parts.get(side).length() > field.length() && isField(parts.get(side))) {
            field = parts.get(side);
            tickers.set(column, parts.get(1 - side));
          }
        }
      }
      if (field.isEmpty()) {
        return null;
      }
      fields.set(column, field);
    }
    return new CompoundNames(fields, tickers);
  }

  /** In capitals, as in CURR.Low, a name for the currency is more likely the ticker. */
  private static boolean isField(String part) {
    return ColumnNames.term(part) != null
        || (ColumnNames.isCurrency(part) && !TableLayout.COULD_BE_TICKER.matcher(part).matches());
  }
}
