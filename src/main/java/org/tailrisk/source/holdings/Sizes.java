package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.tailrisk.reference.Position.Unit;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/**
 * The numbers of a table's holdings in plain units: NaN where missing, and infinite where
 * unreadable.
 */
final class Sizes {
  private static final Set<String> COUNTS =
      Set.of("sh", "prn", "share", "shares", "units", "quantity", "contracts");
  private static final Set<String> LONG = Set.of("", "long", "l", "buy", "b", "bought", "1");
  private static final Set<String> SHORT =
      Set.of("short", "s", "sell", "sold", "sellshort", "shortsell", "ss");

  private final Section section;
  private final HoldingRows rows;
  private final ReferenceTable table;
  private final ColumnChoice columns;
  private final Map<String, StatedUnit> units = new HashMap<>();
  private final Map<String, Boolean> sides = new HashMap<>();
  private final ColumnRole valueRole;
  final double[] values;
  final double[] weights;
  final double[] quantities;
  final double[] prices;
  final double[] notionals;

  Sizes(Section section, HoldingRows rows, ColumnChoice columns) {
    this.section = section;
    this.rows = rows;
    this.columns = columns;
    table = rows.table();
    reassignByUnit();
    valueRole =
        columns.has(ColumnRole.MARKET_VALUE) ? ColumnRole.MARKET_VALUE : ColumnRole.LOCAL_VALUE;
    double titleScale = Titles.unit(section).scale();
    values = numbers(valueRole, titleScale);
    weights = numbers(ColumnRole.WEIGHT, 1);
    quantities = numbers(ColumnRole.QUANTITY, 1);
    prices = numbers(ColumnRole.PRICE, 1);
    notionals = numbers(ColumnRole.NOTIONAL, titleScale);
  }

  /** Market values, unless only the weights are complete; else weights; else quantities. */
  Unit unit() {
    boolean onlyWeightsAreComplete =
        DoubleStream.of(values).anyMatch(Double::isNaN)
            && DoubleStream.of(weights).allMatch(Double::isFinite);
    if (columns.has(valueRole) && !onlyWeightsAreComplete) {
      return Unit.MARKET_VALUE;
    }
    return columns.has(ColumnRole.WEIGHT) ? Unit.WEIGHT : Unit.QUANTITY;
  }

  /** The role of the column that has the sizes in a unit. */
  ColumnRole role(Unit unit) {
    return switch (unit) {
      case WEIGHT -> ColumnRole.WEIGHT;
      case MARKET_VALUE -> valueRole;
      case QUANTITY -> ColumnRole.QUANTITY;
    };
  }

  double size(int row, Unit unit) {
    return switch (unit) {
      case WEIGHT -> weights[row];
      case MARKET_VALUE -> values[row];
      case QUANTITY -> quantities[row];
    };
  }

  boolean notionalsAreWeights() {
    return isShare(ColumnRole.NOTIONAL);
  }

  /** Whether the side or the quantity says so. The size may or may not have a sign of its own. */
  boolean isShort(int row) {
    String side = table.text(row, columns.column(ColumnRole.SIDE));
    return sides.computeIfAbsent(side, unseen -> saysShort(row, side))
        || quantities[row] < 0
        || table.text(row, columns.column(ColumnRole.TYPE)).equalsIgnoreCase("short");
  }

  /** What a row's cell in the column of units says. */
  StatedUnit rowUnit(int row) {
    String cell = table.text(row, columns.column(ColumnRole.UNIT));
    StatedUnit unit = units.computeIfAbsent(cell, StatedUnit::in);
    if (!unit.rest().isEmpty()
        && !COUNTS.contains(unit.rest())
        && !unit.rest().equals("1")
        && !Cells.isVacant(cell)) {
      throw section.fault(rows.number(row), quote(cell) + " is no known unit");
    }
    return unit;
  }

  private boolean saysShort(int row, String side) {
    String word = Cells.isVacant(side) ? "" : Cells.normalise(side);
    if (!LONG.contains(word) && !SHORT.contains(word)) {
      throw section.fault(rows.number(row), quote(side) + " is no side. Write long or short");
    }
    return SHORT.contains(word) || side.equals("-1");
  }

  /** Where a value is the only size, the column of units may show it to be no money. */
  private void reassignByUnit() {
    int value = columns.column(ColumnRole.MARKET_VALUE);
    if (value < 0
        || !columns.has(ColumnRole.UNIT)
        || columns.has(ColumnRole.QUANTITY, ColumnRole.WEIGHT)) {
      return;
    }
    Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
    for (int row = 0; row < table.size(); row++) {
      StatedUnit unit = rowUnit(row);
      roles.add(
          COUNTS.contains(unit.rest())
              ? ColumnRole.QUANTITY
              : unit.isShare() ? ColumnRole.WEIGHT : ColumnRole.MARKET_VALUE);
    }
    if (roles.size() > 1) {
      throw new InputException(
          "%s: the column %s mixes kinds of size. Give each a column: weight, market value or quantity."
              .formatted(section.file(), columns.name(columns.column(ColumnRole.UNIT))));
    }
    columns.assign(roles.iterator().next(), value);
  }

  private boolean isShare(ColumnRole role) {
    String name = columns.has(role) ? table.header().get(columns.column(role)) : "";
    return StatedUnit.in(name).isShare();
  }

  /** A cell's own per cent sign comes first, then its row's unit, the header's and the title's. */
  private double[] numbers(ColumnRole role, double titleScale) {
    int column = columns.column(role);
    if (column < 0) {
      double[] missing = new double[table.size()];
      Arrays.fill(missing, Double.NaN);
      return missing;
    }
    boolean isShare = role == ColumnRole.WEIGHT || isShare(role);
    double[] numbers = isShare ? table.fractions(column) : table.amounts(column);
    double headerScale = StatedUnit.in(table.header().get(column)).scale();
    double columnScale = headerScale != 1 || isShare ? headerScale : titleScale;
    boolean followsRowUnit =
        columns.has(ColumnRole.UNIT)
            && (isShare || role == (columns.has(valueRole) ? valueRole : ColumnRole.QUANTITY));
    for (int row = 0; row < numbers.length; row++) {
      double rowScale = followsRowUnit ? rowUnit(row).scale() : 1;
      double scale = rowScale != 1 && (rowScale < 1) == isShare ? rowScale : columnScale;
      if (scale != 1 && !table.text(row, column).contains("%")) {
        // Dividing keeps 40 per cent at exactly 0.4.
        numbers[row] = scale < 1 ? numbers[row] / Math.rint(1 / scale) : numbers[row] * scale;
      }
    }
    return numbers;
  }
}
