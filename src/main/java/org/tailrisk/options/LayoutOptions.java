package org.tailrisk.options;

import static org.tailrisk.support.InputException.require;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Field;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.Adjustment;
import org.tailrisk.source.DateOrder;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.Shape;
import org.tailrisk.source.lookup.GivenRoles;
import org.tailrisk.support.InputException;
import picocli.CommandLine.Option;

/** The options that override what is worked out from each file. */
final class LayoutOptions {
  @Option(
      names = "--layout",
      order = 300,
      paramLabel = "long|wide|single",
      description = "Whether tickers are in a column, in the header, or in the file's name.")
  @Nullable Shape shape;

  @Option(
      names = "--date-column",
      order = 301,
      paramLabel = "NAME",
      description = "The column of dates.")
  @Nullable String dateColumn;

  @Option(
      names = "--ticker-column",
      order = 302,
      paramLabel = "NAME",
      description = "The column of tickers.")
  @Nullable String tickerColumn;

  @Option(
      names = "--value-column",
      order = 303,
      paramLabel = "NAME",
      description = "The column of values.")
  @Nullable String valueColumn;

  @Option(
      names = "--date-order",
      order = 304,
      paramLabel = "ymd|dmy|mdy",
      description = "The order of day and month.")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--decimal",
      order = 305,
      paramLabel = "point|comma",
      description = "The decimal mark.")
  @Nullable String decimal;

  @Option(
      names = "--separator",
      order = 306,
      paramLabel = "CHAR",
      description = "The separator of cells: one character, tab or space.")
  @Nullable String separator;

  @Option(
      names = "--encoding",
      order = 307,
      paramLabel = "NAME",
      description = "The encoding of files without a byte-order mark, such as windows-1250.")
  @Nullable String encoding;

  @Option(
      names = "--skip-lines",
      order = 308,
      paramLabel = "N",
      description = "Lines to pass over at the start of each file.")
  @Nullable Integer skipLines;

  @Option(
      names = "--missing",
      order = 309,
      paramLabel = "TEXT",
      description = "A further mark for a missing value. Repeatable.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--time-zone",
      order = 310,
      paramLabel = "ZONE",
      description = "The market's zone, such as Asia/Tokyo, for timestamps saved in another.")
  @Nullable ZoneId timeZone;

  @Option(
      names = "--adjustment",
      order = 311,
      paramLabel = "multiply|divide|none",
      description = "What a column of adjustment factors does to the prices.")
  @Nullable Adjustment adjustment;

  @Option(
      names = "--column",
      order = 312,
      paramLabel = "[FILE:]NAME=ROLE",
      description = "The role of a column of a reference file, or ignore. Repeatable.")
  List<String> givenRoles = new ArrayList<>();

  ReadOptions resolve(ValueKind values, Set<Field> fields) {
    GivenRoles.check(givenRoles);
    require(skipLines == null || skipLines >= 0, "Option 'skip-lines' cannot be negative.");
    if (encoding != null) {
      try {
        Charset.forName(encoding);
      } catch (IllegalArgumentException e) {
        throw new InputException(
            "Option 'encoding' " + InputException.quote(encoding) + " is not known.");
      }
    }
    return new ReadOptions(
        values,
        encoding,
        separator(),
        decimalMark(),
        dateOrder,
        skipLines,
        shape,
        dateColumn,
        tickerColumn,
        valueColumn,
        List.copyOf(missing),
        timeZone,
        adjustment,
        fields,
        List.copyOf(givenRoles),
        /* amounts= */ null);
  }

  private @Nullable Character separator() {
    if (separator == null) {
      return null;
    }
    String mark =
        Map.of("tab", "\t", "\\t", "\t", "space", " ", "comma", ",", "semicolon", ";")
            .getOrDefault(separator, separator);
    require(
        mark.length() == 1 && !mark.equals("\""),
        "Option 'separator' is one character, tab or space.");
    return mark.charAt(0);
  }

  private @Nullable Character decimalMark() {
    if (decimal == null) {
      return null;
    }
    String mark = Map.of("point", ".", "comma", ",").getOrDefault(decimal, decimal);
    require(mark.equals(".") || mark.equals(","), "Option 'decimal' is point or comma.");
    return mark.charAt(0);
  }
}
