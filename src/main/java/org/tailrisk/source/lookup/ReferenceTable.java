package org.tailrisk.source.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.DateOrder;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.files.SourceFile;
import org.tailrisk.source.layout.ColumnNames;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.layout.NamedTable;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.DateDetector;
import org.tailrisk.source.text.Dates;
import org.tailrisk.source.text.DecimalMarkDetector;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.source.text.UnitRows;

/** A small table whose columns are found by name, and read by the same rules as prices are. */
public final class ReferenceTable {
  /** The names of a column of tickers. */
  public static final List<String> TICKER = List.of("ticker", "symbol");

  private final NamedTable table;
  private final ReadOptions options;
  private final GivenRoles given;
  private final List<String> ignored;
  private final boolean isKnownBySheet;

  /** Those made of this table or of its parts, which a reader may since have changed. */
  private final List<ColumnChoice> choices;

  /**
   * Takes out the columns that the user has said to ignore.
   *
   * @param isKnownBySheet whether it takes its sheet's name to tell the table from others
   */
  ReferenceTable(NamedTable table, ReadOptions options, boolean isKnownBySheet) {
    this(
        table,
        options,
        GivenRoles.forFile(options.givenRoles(), table.grid().file().name()),
        List.of(),
        isKnownBySheet,
        new ArrayList<>());
  }

  private ReferenceTable(
      NamedTable whole,
      ReadOptions options,
      GivenRoles given,
      List<String> ignoredEarlier,
      boolean isKnownBySheet,
      List<ColumnChoice> choices) {
    this.choices = choices;
    this.options = options;
    this.given = given;
    this.isKnownBySheet = isKnownBySheet;
    List<String> names = whole.header();
    List<String> left = names.stream().filter(given::ignores).toList();
    ignored = Stream.concat(ignoredEarlier.stream(), left.stream()).toList();
    int[] dropped =
        IntStream.range(0, names.size()).filter(i -> left.contains(names.get(i))).toArray();
    table =
        new NamedTable(
            whole.grid(),
            whole.titles(),
            names.stream().filter(name -> !left.contains(name)).map(given::withUnit).toList(),
            left.isEmpty()
                ? whole.rows()
                : whole.rows().stream()
                    .map(
                        row ->
                            ArrayUtils.removeAll(
                                row, IntStream.of(dropped).filter(i -> i < row.length).toArray()))
                    .toList());
  }

  /** Which column has each of some roles, by the user's word or else by its name. */
  public ColumnChoice columns(Set<ColumnRole> roles) {
    ColumnChoice columns = new ColumnChoice(header(), roles, given, ignored);
    columns.requireGivenRolesApply(name());
    choices.add(columns);
    return columns;
  }

  /** The role that each named column ended up with, but for those that the user gave. */
  public Map<String, ColumnRole> detectedRoles() {
    Map<String, ColumnRole> roles = new LinkedHashMap<>();
    for (ColumnChoice choice : choices) {
      choice.roles().forEach((role, column) -> roles.put(choice.header().get(column), role));
    }
    roles.keySet().removeIf(name -> name.isEmpty() || given.of(name).isPresent());
    return roles;
  }

  /** A line of this file, with each column that the user gave a role named after that role. */
  public List<String> asNamed(List<String> line) {
    return given.asNamed(line);
  }

  public List<String> headerAsNamed() {
    return asNamed(header());
  }

  /** The user's rules that were applied, as the end of a line of the log. */
  public String describeGivenRoles() {
    return given.describe(Stream.concat(header().stream(), ignored.stream()).toList());
  }

  /** The unit of a column of money: by its name or else by a row of units. */
  public AmountUnit unit(int column) {
    return combined(StatedUnit.ofAmounts(header().get(column)), unitApartFromName(column));
  }

  /** As {@link #unit}, for a column whose name is a ticker. */
  public AmountUnit unitApartFromName(int column) {
    return hasRowOfUnits() ? StatedUnit.ofAmounts(text(0, column)) : AmountUnit.UNSTATED;
  }

  public AmountUnit unitInTitles() {
    return StatedUnit.inTitle(String.join("; ", table.titles()));
  }

  /** A bare currency means single units only where nothing else states a scale. */
  public static AmountUnit combined(AmountUnit nearer, AmountUnit further) {
    boolean isBareCurrency = nearer.scale() == 1 && nearer.currency() != null;
    return isBareCurrency && further.scale() > 1
        ? new AmountUnit(further.scale(), nearer.currency())
        : nearer.or(further);
  }

  /** Whether the first row holds the units of the columns, and no data. */
  public boolean hasRowOfUnits() {
    return size() > 0 && UnitRows.isOne(rows().get(0));
  }

  /** The file, for messages. */
  public String name() {
    return table.grid().file().name();
  }

  /** The ticker that the file's name gives; or the sheet's name, where that is one of several. */
  public String stem() {
    return ownNames().get(isKnownBySheet ? 0 : ownNames().size() - 1);
  }

  /** The sheet's name if there is one, and then the file's. */
  public List<String> ownNames() {
    SourceFile file = table.grid().file();
    return Stream.concat(Stream.ofNullable(file.sheet()), Stream.of(file.ticker())).toList();
  }

  /** The column of a header with the first of some names, or -1. */
  public static int column(List<String> header, List<String> names) {
    return ColumnNames.column(header, names);
  }

  /** Whether a name is one that a column of dates has. */
  public static boolean namesDates(String name) {
    return ColumnNames.is(name, Role.DATE);
  }

  public List<String> header() {
    return table.header();
  }

  /** The cells of each row. */
  public List<String[]> rows() {
    return table.rows();
  }

  /** Some rows of the same file, under a header of their own. */
  public ReferenceTable part(List<String> header, List<String[]> rows) {
    return like(new NamedTable(table.grid(), table.titles(), header, rows));
  }

  /** This table with a further title, the nearest to its header. */
  public ReferenceTable withTitle(String title) {
    List<String> titles = Stream.concat(table.titles().stream(), Stream.of(title)).toList();
    return like(new NamedTable(table.grid(), titles, header(), rows()));
  }

  private ReferenceTable like(NamedTable other) {
    return new ReferenceTable(other, options, given, ignored, isKnownBySheet, choices);
  }

  /** Refuses a row with more cells than the header. */
  public void requireFit(int row) {
    NamedTable.requireFit(table.grid(), header().size(), table.rows().get(row));
  }

  /** How the cells are stored, in words for the log. */
  public String format() {
    return table.grid().describe();
  }

  /** The number of rows below the header. */
  public int size() {
    return table.rows().size();
  }

  /**
   * The column with the first of some names, or -1. Case, accents and punctuation do not matter.
   */
  public int column(List<String> names) {
    return ColumnNames.column(header(), names);
  }

  /** The column whose name says that it holds the rows' dates, or -1. */
  public int dateColumn() {
    return ColumnNames.column(header(), Role.DATE);
  }

  /** A trimmed cell, which is empty in column -1. */
  public String text(int row, int column) {
    return Cells.at(table.rows().get(row), column);
  }

  /** Whether a column has values, and all of them pass a test. */
  public boolean holdsOnly(int column, Predicate<String> test) {
    return !isVacant(column)
        && cells(column).allMatch(cell -> test.test(cell) || Cells.isVacant(cell));
  }

  /** Whether a column has no values, as column -1 has none. */
  public boolean isVacant(int column) {
    return column < 0 || cells(column).allMatch(Cells::isVacant);
  }

  /**
   * Each row's sum of money, which may be written as $1.2B: NaN where it is missing, and {@link
   * Numbers#UNREADABLE} where it is no number.
   */
  public double[] amounts(int column) {
    return cells(column)
        .mapToDouble(Numbers.of(decimalMark(column), /* crsp= */ false, options)::parse)
        .toArray();
  }

  /** As {@link #amounts}, for a column in which 25% is 0.25. */
  public double[] fractions(int column) {
    Numbers numbers =
        new Numbers(
            decimalMark(column),
            ValueKind.RETURNS,
            /* percentFactor= */ 0.01,
            /* crsp= */ false,
            /* amounts= */ false,
            options.missingMarks());
    return cells(column).mapToDouble(numbers::parse).toArray();
  }

  /** Each row's epoch day, or {@link Dates#NONE}. */
  public int[] days(int column) {
    return days(column, options);
  }

  /**
   * As {@link #days(int)}, with the order that holds where neither the dates nor the user give one.
   */
  public int[] days(int column, DateOrder usual) {
    return days(column, options.dateOrder() == null ? options.withDateOrder(usual) : options);
  }

  private int[] days(int column, ReadOptions given) {
    DateDetector order = new DateDetector(/* countsAreDates= */ true);
    cells(column).forEach(order::add);
    Dates dates = order.decide(name(), given);
    Map<String, Integer> known = new HashMap<>();
    return cells(column).mapToInt(cell -> known.computeIfAbsent(cell, dates::parse)).toArray();
  }

  /** Where a column's own numbers could be read two ways, those of the other columns decide. */
  private char decimalMark(int column) {
    DecimalMarkDetector mark = new DecimalMarkDetector();
    cells(column).forEach(mark::add);
    if (mark.isInDoubt() && options.decimalMark() == null) {
      table.rows().stream().flatMap(Stream::of).forEach(mark::add);
    }
    return table.grid().isTyped()
        ? mark.decideTyped(name(), options)
        : mark.decide(name(), table.grid().separator() != ';', options);
  }

  /** The cells of a column, from the top. */
  public Stream<String> cells(int column) {
    return table.rows().stream().map(row -> Cells.at(row, column));
  }
}
