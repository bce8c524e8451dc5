package org.tailrisk.source.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.Adjustment;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.merge.Details;
import org.tailrisk.source.merge.Factor;
import org.tailrisk.source.text.Cells;

/**
 * The columns that are read along with one column of values.
 *
 * @param numbers those of the factors, and then that of the delisting return
 * @param security those that tell apart the securities of one ticker
 * @param currency the one of those that gives the currency; else -1
 * @param permno CRSP's number for the security, where that is not the ticker; else -1
 * @param securityNames the names of the columns of {@code security}, for a message
 * @param fields those of the numbers that the rows carry into their history
 */
public record DetailColumns(
    Details details,
    int[] numbers,
    int[] security,
    int currency,
    int permno,
    String securityNames,
    List<FieldColumns> fields)
    implements Serializable {

  static DetailColumns none(ValueKind values) {
    return new DetailColumns(
        new Details(values, List.of(), /* delisting= */ false),
        new int[0],
        new int[0],
        /* currency= */ -1,
        /* permno= */ -1,
        "",
        List.of());
  }

  /**
   * Chooses among one instrument's columns.
   *
   * @param rawClose the column of the close before any adjustment, which may be the value's; or -1
   * @param unnamedFactor looks for a factor by the values, where no name is that of one
   * @param bars looks for bars by their values, where the names do not settle the range
   */
  static DetailColumns find(
      TableLayout table,
      List<Integer> candidates,
      int value,
      int rawClose,
      Supplier<Map<Integer, Factor.Rule>> unnamedFactor,
      Supplier<List<PriceBars.Bars>> bars) {
    ReadOptions options = table.options();
    List<Integer> others = candidates.stream().filter(i -> i != value).toList();
    Map<Integer, Factor.Rule> rules =
        value == rawClose && options.adjustment() != Adjustment.NONE
            ? factors(table, others, value, unnamedFactor)
            : Map.of();
    List<Integer> numbers = new ArrayList<>(rules.keySet());
    List<Factor> factors = new ArrayList<>();
    rules.forEach(
        (column, rule) -> {
          boolean userStatesRule =
              options.adjustment() != null
                  && factors.isEmpty()
                  && EnumSet.of(Factor.Rule.MULTIPLY, Factor.Rule.DIVIDE, Factor.Rule.UNKNOWN)
                      .contains(rule);
          Factor.Rule stated =
              options.adjustment() == Adjustment.DIVIDE ? Factor.Rule.DIVIDE : Factor.Rule.MULTIPLY;
          factors.add(
              new Factor(table.label(column), userStatesRule ? stated : rule, userStatesRule));
        });
    int delisting = delistingReturn(table, others, value);
    if (delisting >= 0) {
      numbers.add(delisting);
    }
    int currency =
        others.stream()
            .filter(i -> !table.isNumeric(i) && ColumnNames.isCurrency(table.name(i)))
            .min(Comparator.comparingInt(i -> ColumnNames.currencyRank(table.name(i))))
            .orElse(-1);
    List<Integer> security =
        others.stream()
            .filter(i -> !numbers.contains(i) && (i == currency || labelsSecurity(table, i)))
            .toList();
    Details details = new Details(options.values(), List.copyOf(factors), delisting >= 0);
    return new DetailColumns(
        details,
        toArray(numbers),
        toArray(security),
        currency,
        first(table, others, List.of("permno")),
        security.stream().map(table::label).collect(Collectors.joining(", ")),
        FieldColumns.find(table, others, value, rawClose, details, bars));
  }

  /** Whether a row needs more than its value, its fields and its currency, which can be packed. */
  boolean needsDetailedRows() {
    return numbers.length > 0 || security.length > (currency < 0 ? 0 : 1);
  }

  /** Every column that is read as a number. */
  public IntStream numeric() {
    return IntStream.concat(
        IntStream.of(numbers),
        fields.stream().flatMapToInt(field -> IntStream.of(field.columns())));
  }

  /** Whether a column holds times of day. */
  static boolean isTime(TableLayout table, int column) {
    boolean named =
        Cells.normalise(table.name(column))
                .matches("time|(?:trade|bar)time|uhrzeit|zeit|heure|hora|время|时间")
            && table.content(column) != Content.DATES;
    if (!table.sample().hasHeadInMemory()) {
      return named && table.content(column) == Content.TEXT;
    }
    String form = "\\d{1,2}:\\d{2}(?::[\\d.]+)?(?: ?[AaPp][Mm])?" + (named ? "|\\d{1,6}" : "");
    return (named || table.content(column) == Content.TEXT)
        && table.sample().head().stream().allMatch(row -> Cells.at(row, column).matches(form));
  }

  private static Map<Integer, Factor.Rule> factors(
      TableLayout table,
      List<Integer> others,
      int value,
      Supplier<Map<Integer, Factor.Rule>> unnamedFactor) {
    Map<Integer, Factor.Rule> rules = FactorNames.among(table, others);
    int ret = first(table, others, List.of("ret", "dlyret", "mthret", "retx"));
    boolean crspPrice =
        Set.of("prc", "dlyprc", "mthprc", "dlyclose").contains(Cells.normalise(table.name(value)));
    if (rules.isEmpty() && crspPrice && ret >= 0) {
      return Map.of(ret, Factor.Rule.RETURN);
    }
    return rules.isEmpty() ? unnamedFactor.get() : rules;
  }

  /** CRSP's newer format has the delisting return in DlyRet and MthRet already. */
  private static int delistingReturn(TableLayout table, List<Integer> others, int value) {
    String name = Cells.normalise(table.name(value));
    boolean lacksDelisting =
        table.holdsPrices()
            ? !name.startsWith("dly") && !name.startsWith("mth")
            : name.equals("ret") || name.equals("retx");
    boolean compoundsSimply =
        table.options().values() != ValueKind.LOG_RETURNS
            && table.options().values() != ValueKind.PERCENT_LOG_RETURNS
            && table.options().values() != ValueKind.LOSSES;
    return lacksDelisting && compoundsSimply
        ? first(
            table,
            others,
            name.equals("retx") ? List.of("dlretx", "dlret") : List.of("dlret", "dlretx"))
        : -1;
  }

  /** Known by its name, or else by holding a few short codes. */
  private static boolean labelsSecurity(TableLayout table, int column) {
    if (ColumnNames.labelsSecurity(table.name(column))) {
      return true;
    }
    if (table.content(column) != Content.TEXT
        || table.isKnown(column)
        || !table.sample().hasHeadInMemory()) {
      return false;
    }
    List<String> cells = table.sample().head().stream().map(row -> Cells.at(row, column)).toList();
    boolean isins = cells.stream().allMatch(cell -> cell.matches("[A-Z]{2}[A-Z0-9]{9}\\d"));
    boolean fewShortCodes =
        cells.stream().allMatch(cell -> cell.matches("\\p{L}[\\p{L}\\d]{0,9}"))
            && cells.stream().distinct().count() <= 4;
    return isins || fewShortCodes;
  }

  private static int first(TableLayout table, List<Integer> columns, List<String> names) {
    int found = ColumnNames.column(columns.stream().map(table::name).toList(), names);
    return found < 0 ? -1 : columns.get(found);
  }

  private static int[] toArray(List<Integer> columns) {
    return columns.stream().mapToInt(Integer::intValue).toArray();
  }
}
