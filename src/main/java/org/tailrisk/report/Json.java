package org.tailrisk.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrisk.table.Column;
import org.tailrisk.table.Table;

/** JSON that is small, and safe inside a script element. */
final class Json {
  private static final MathContext DIGITS = new MathContext(5);
  private static final MathContext MONEY_DIGITS = new MathContext(9);
  private static final Pattern MONEY = Pattern.compile("srisk(_lower|_upper|_change.*)?");
  private static final MathContext AMOUNT_DIGITS = new MathContext(14);
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(base_|market_)?value|.*amount.*|(value_at_risk|expected_shortfall)_change.*"
              + "|figure|limit|.*limit_use");
  private static final ObjectWriter WRITER =
      new ObjectMapper()
          .writer()
          .with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .with(new MarkupEscapes());

  private Json() {}

  static String write(Object value) {
    try {
      return WRITER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static int bytes(Object value) {
    return write(value).getBytes(UTF_8).length;
  }

  /**
   * Rows as one array a column, which repeats no names.
   *
   * @param names the columns, separated by white space; a name that the table lacks fails
   */
  static <R extends Record> Map<String, List<@Nullable Object>> columns(
      Table<R> table, Collection<R> rows, String names) {
    Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
    for (String name : names.split("\\s+", -1)) {
      List<@Nullable Object> values = new ArrayList<>();
      Column column = table.column(name);
      MathContext digits = digitsOf(name);
      for (R row : rows) {
        Object value = column.valueIn(row);
        value = value instanceof LocalDate date ? day(date) : value;
        values.add(value instanceof Double number ? number(number, digits) : value);
      }
      columns.put(name, values);
    }
    return columns;
  }

  /** The same for rows of different dates, which come as the column {@code date}. */
  static <R extends Record> Map<String, List<@Nullable Object>> datedColumns(
      Table<R> table, SortedMap<LocalDate, R> rows, String names) {
    Map<String, List<@Nullable Object>> columns = columns(table, rows.values(), names);
    List<@Nullable Object> days = new ArrayList<>();
    rows.keySet().forEach(date -> days.add(day(date)));
    columns.put("date", days);
    return columns;
  }

  /** Dates travel as days since 1970. */
  static @Nullable Long day(@Nullable LocalDate date) {
    return date == null ? null : date.toEpochDay();
  }

  /** Sums of money may be shown to the unit, and levels are compared for equality. */
  private static MathContext digitsOf(String column) {
    if (column.equals("tail_level")) {
      return MathContext.UNLIMITED;
    }
    if (AMOUNT.matcher(column).matches()) {
      return AMOUNT_DIGITS;
    }
    return MONEY.matcher(column).matches() ? MONEY_DIGITS : DIGITS;
  }

  /** A portfolio's money, which keeps every unit however large it is. */
  static @Nullable Object amount(double value) {
    return number(value, AMOUNT_DIGITS);
  }

  /** Whole numbers as they are, others to five digits, and null for NaN. */
  static @Nullable Object number(double value) {
    return number(value, DIGITS);
  }

  private static @Nullable Object number(double value, MathContext digits) {
    if (!Double.isFinite(value)) {
      return null;
    }
    if (value == (long) value) {
      return (long) value;
    }
    // The digits of a level such as 0.99994 that matter are those of its distance from 1.
    boolean nearOne = value > 0.99 && value < 1;
    BigDecimal exact = BigDecimal.valueOf(value);
    return nearOne
        ? BigDecimal.ONE.subtract(BigDecimal.ONE.subtract(exact).round(digits))
        : exact.round(digits);
  }

  private static final class MarkupEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      "<>&".chars().forEach(c -> codes[c] = ESCAPE_STANDARD);
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
