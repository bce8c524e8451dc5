package org.tailrisk.source.input;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Field;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.Shape;
import org.tailrisk.source.csv.CsvGrid;
import org.tailrisk.source.layout.Columns;
import org.tailrisk.support.InputException;

/**
 * Finds the options that fix a layout. Each is tried before it is offered, since an option that is
 * given can turn off a rule that the reading rests on.
 */
final class Pins {
  private final Interpretation found;
  private final ReadOptions given;
  private final Function<ReadOptions, Interpretation> reader;

  private enum Pin {
    LAYOUT,
    DATE_COLUMN,
    TICKER_COLUMN,
    VALUE_COLUMN,
    DATE_ORDER,
    DECIMAL,
    SEPARATOR,
    ENCODING
  }

  private Pins(
      Interpretation found, ReadOptions given, Function<ReadOptions, Interpretation> reader) {
    this.found = found;
    this.given = given;
    this.reader = reader;
  }

  /**
   * Each as its name and its value, those that were given too. None reach a reference file, for
   * which these only name the columns.
   *
   * @param reader works out the layout again under other options
   */
  static List<List<String>> of(
      Interpretation found, ReadOptions given, Function<ReadOptions, Interpretation> reader) {
    Pins pins = new Pins(found, given, reader);
    return words(
        given.isReference()
            ? pins.with(EnumSet.range(Pin.DATE_COLUMN, Pin.VALUE_COLUMN))
            : pins.most());
  }

  private ReadOptions most() {
    Set<Pin> kept = EnumSet.allOf(Pin.class);
    if (!repeats(kept)) {
      kept.clear();
      for (Pin pin : Pin.values()) {
        kept.add(pin);
        if (!repeats(kept)) {
          kept.remove(pin);
        }
      }
    }
    return with(kept);
  }

  private boolean repeats(Set<Pin> pins) {
    try {
      return reader.apply(with(pins)).effect().equals(found.effect());
    } catch (InputException e) {
      return false;
    }
  }

  private ReadOptions with(Set<Pin> pins) {
    Columns columns = found.columns();
    CsvGrid text = found.grid() instanceof CsvGrid csv ? csv : null;
    boolean ofCells = found.grid() != null;
    return new ReadOptions(
        given.values(),
        pins.contains(Pin.ENCODING) && text != null ? text.encoding() : given.encoding(),
        pins.contains(Pin.SEPARATOR) && text != null
            ? Character.valueOf(text.separator())
            : given.separator(),
        pins.contains(Pin.DECIMAL) && ofCells
            ? Character.valueOf(found.numbers().decimalMark())
            : given.decimalMark(),
        pins.contains(Pin.DATE_ORDER) ? found.dates().order() : given.dateOrder(),
        given.skipLines(),
        pins.contains(Pin.LAYOUT) ? columns.shape() : given.shape(),
        name(pins.contains(Pin.DATE_COLUMN), columns.date(), given.dateColumn()),
        name(pins.contains(Pin.TICKER_COLUMN), columns.ticker(), given.tickerColumn()),
        name(
            pins.contains(Pin.VALUE_COLUMN) && !hasColumnPerTicker(),
            columns.values()[0],
            given.valueColumn()),
        given.missingMarks(),
        given.timeZone(),
        given.adjustment(),
        given.fields(),
        given.givenRoles(),
        given.amounts());
  }

  private boolean hasColumnPerTicker() {
    Columns columns = found.columns();
    return columns.shape() == Shape.WIDE
        && found.names().get(columns.values()[0]).equals(columns.tickers().get(0));
  }

  private @Nullable String name(boolean pinned, int column, @Nullable String otherwise) {
    return pinned && column >= 0 && !found.names().get(column).isEmpty()
        ? found.names().get(column)
        : otherwise;
  }

  private static List<List<String>> words(ReadOptions options) {
    List<List<String>> words = new ArrayList<>();
    add(words, "values", options.values().toString());
    add(words, "layout", options.shape());
    add(words, "date-column", options.dateColumn());
    add(words, "ticker-column", options.tickerColumn());
    add(words, "value-column", options.valueColumn());
    add(words, "date-order", options.dateOrder());
    Character mark = options.decimalMark();
    add(words, "decimal", mark == null ? null : mark == ',' ? "comma" : "point");
    Character separator = options.separator();
    add(
        words,
        "separator",
        separator == null
            ? null
            : Map.of('\t', "tab", ' ', "space", ',', "comma", ';', "semicolon")
                .getOrDefault(separator, separator.toString()));
    add(words, "encoding", options.encoding());
    add(words, "skip-lines", options.skipLines());
    options.missingMarks().forEach(missing -> add(words, "missing", missing));
    add(words, "time-zone", options.timeZone());
    add(words, "adjustment", options.adjustment());
    boolean rangeTurnedOff = !options.isReference() && !options.fields().contains(Field.DAY_RANGE);
    add(words, "day-range", rangeTurnedOff ? "none" : null);
    return words;
  }

  private static void add(List<List<String>> words, String option, @Nullable Object value) {
    if (value != null) {
      words.add(
          List.of(
              option,
              value instanceof Enum<?> code
                  ? code.name().toLowerCase(Locale.ROOT)
                  : value.toString()));
    }
  }
}
