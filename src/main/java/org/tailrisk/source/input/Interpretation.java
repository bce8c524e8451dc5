package org.tailrisk.source.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.Shape;
import org.tailrisk.source.frame.FrameSource;
import org.tailrisk.source.layout.Columns;
import org.tailrisk.source.layout.DetailColumns;
import org.tailrisk.source.layout.Grid;
import org.tailrisk.source.layout.GridLayout;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.Numbers;

/**
 * All that was decided of a table's layout, in a form that can be shown and compared.
 *
 * @param names those of all its columns
 * @param grid null for Parquet and tables
 */
record Interpretation(
    List<String> names,
    Columns columns,
    Dates dates,
    Numbers numbers,
    @Nullable Grid grid,
    String description)
    implements Serializable {
  private static final int MOST_NAMED = 12;

  static Interpretation of(GridLayout layout) {
    return new Interpretation(
        layout.names(),
        layout.columns(),
        layout.dates(),
        layout.numbers(),
        layout.grid(),
        layout.description());
  }

  static Interpretation of(FrameSource frame) {
    return new Interpretation(
        frame.names(), frame.columns(), frame.dates(), frame.numbers(), null, frame.describe());
  }

  /** The layout, and then a line for each role that names its columns. */
  List<String> lines() {
    Map<String, List<String>> byRole = new LinkedHashMap<>();
    Map<Integer, String> roles = roles();
    roles.forEach(
        (column, role) ->
            byRole.computeIfAbsent(role, key -> new ArrayList<>()).add(label(column)));
    List<String> lines =
        new ArrayList<>(
            List.of(
                "layout: " + (columns.shape() == Shape.SINGLE ? "single, " : "") + description));
    byRole.forEach(
        (role, labels) ->
            lines.add(
                role
                    + ": "
                    + String.join(", ", labels.subList(0, Math.min(MOST_NAMED, labels.size())))
                    + (labels.size() > MOST_NAMED
                        ? " and " + (labels.size() - MOST_NAMED) + " more"
                        : "")));
    List<String> others =
        IntStream.range(0, names.size())
            .filter(i -> !roles.containsKey(i))
            .mapToObj(this::label)
            .toList();
    lines.add("passed over: " + (others.isEmpty() ? "nothing" : String.join(", ", others)));
    return lines;
  }

  /** Equal for two layouts that give the same rows. */
  List<Object> effect() {
    return List.of(
        columns.shape(),
        roles(),
        columns.tickers(),
        columns.crsp(),
        columns.details().stream().map(DetailColumns::details).toList(),
        dates.order(),
        numbers.decimalMark(),
        description);
  }

  private Map<Integer, String> roles() {
    Map<Integer, String> roles = new LinkedHashMap<>();
    roles.put(columns.date(), "date");
    roles.put(columns.time(), "time of day");
    roles.put(columns.ticker(), "ticker");
    for (int i = 0; i < columns.values().length; i++) {
      roles.put(columns.values()[i], columns.shape() == Shape.WIDE ? "a ticker's values" : "value");
      DetailColumns with = columns.details().get(i);
      for (int n = 0; n < with.numbers().length; n++) {
        roles.put(
            with.numbers()[n],
            n < with.details().factors().size() ? "adjusts the value" : "delisting return");
      }
      roles.put(with.currency(), "currency");
      IntStream.concat(IntStream.of(with.security()), IntStream.of(with.permno()))
          .forEach(column -> roles.putIfAbsent(column, "tells securities apart"));
      with.fields()
          .forEach(
              field ->
                  IntStream.of(field.columns())
                      .forEach(
                          column ->
                              roles.putIfAbsent(
                                  column,
                                  field
                                      .field()
                                      .name()
                                      .toLowerCase(Locale.ROOT)
                                      .replace('_', ' '))));
    }
    roles.remove(-1);
    return roles;
  }

  private String label(int column) {
    String name = names.get(column);
    String place = "column " + (column + 1);
    return name.isEmpty()
        ? place
        : names.indexOf(name) == names.lastIndexOf(name) ? name : name + " (" + place + ")";
  }
}
