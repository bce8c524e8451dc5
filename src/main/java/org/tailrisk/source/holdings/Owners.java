package org.tailrisk.source.holdings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;

/** Gives each holding the name of its portfolio. */
final class Owners {
  private Owners() {}

  static IntFunction<String> of(
      Section section, ReferenceTable table, ColumnChoice columns, Consumer<String> warnings) {
    int owner = columns.column(ColumnRole.PORTFOLIO, ColumnRole.FUND, ColumnRole.ACCOUNT);
    if (owner < 0) {
      return row -> section.owner();
    }
    List<Integer> accounts = columns.candidates(ColumnRole.ACCOUNT);
    for (int other : accounts) {
      if (other == owner || !splits(table, owner, other)) {
        continue;
      }
      // Two accounts may have one name, and then their numbers tell them apart.
      if (accounts.contains(owner)) {
        return row -> (table.text(row, owner) + " " + table.text(row, other)).strip();
      }
      warnings.accept(
          "%s: each portfolio under %s is the sum of its accounts under %s."
              .formatted(section.file(), columns.name(owner), columns.name(other)));
    }
    return row -> table.text(row, owner);
  }

  /** Whether some rows that agree in one column differ in another. */
  static boolean splits(ReferenceTable table, int column, int other) {
    Map<String, String> seen = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      String earlier = seen.putIfAbsent(table.text(row, column), table.text(row, other));
      if (earlier != null && !earlier.equals(table.text(row, other))) {
        return true;
      }
    }
    return false;
  }
}
