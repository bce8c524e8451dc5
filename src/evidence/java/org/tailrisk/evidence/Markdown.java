package org.tailrisk.evidence;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tailrisk.testing.Tables;

/** A table as the manual has them, under a caption. */
public final class Markdown {
  private final StringBuilder text = new StringBuilder();

  public Markdown(String caption, String... headings) {
    text.append(caption).append("\n\n");
    row(List.of(headings));
    row(Collections.nCopies(headings.length, "---"));
  }

  /** The answer to a query, with its columns' names as headings. */
  public static Markdown of(String caption, Tables tables, String sql) {
    List<Map<String, Object>> rows = tables.rows(sql);
    if (rows.isEmpty()) {
      throw new IllegalStateException("No rows came of " + sql);
    }
    Markdown table = new Markdown(caption, rows.get(0).keySet().toArray(String[]::new));
    rows.forEach(row -> table.row(row.values()));
    return table;
  }

  public Markdown row(Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** A null is an empty cell. */
  public Markdown row(Collection<?> cells) {
    cells.forEach(cell -> text.append(cell == null ? "| " : "| " + cell + " "));
    text.append("|\n");
    return this;
  }

  public void print() {
    System.out.println(text);
  }

  public static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  public static String perCent(double share, int decimals) {
    return number(100 * share, decimals) + "%";
  }
}
