package org.tailrisk.source.holdings;

import static org.tailrisk.source.lookup.ColumnRole.ACCOUNT;
import static org.tailrisk.source.lookup.ColumnRole.AMOUNT;
import static org.tailrisk.source.lookup.ColumnRole.DATE;
import static org.tailrisk.source.lookup.ColumnRole.FUND;
import static org.tailrisk.source.lookup.ColumnRole.IDENTIFIER;
import static org.tailrisk.source.lookup.ColumnRole.LABEL;
import static org.tailrisk.source.lookup.ColumnRole.LOCAL_VALUE;
import static org.tailrisk.source.lookup.ColumnRole.MARKET_VALUE;
import static org.tailrisk.source.lookup.ColumnRole.NAME;
import static org.tailrisk.source.lookup.ColumnRole.PORTFOLIO;
import static org.tailrisk.source.lookup.ColumnRole.PRICE;
import static org.tailrisk.source.lookup.ColumnRole.QUANTITY;
import static org.tailrisk.source.lookup.ColumnRole.SIDE;
import static org.tailrisk.source.lookup.ColumnRole.TICKER;
import static org.tailrisk.source.lookup.ColumnRole.TRANSACTION;
import static org.tailrisk.source.lookup.ColumnRole.UNIT;
import static org.tailrisk.source.lookup.ColumnRole.WEIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.GivenRoles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.lookup.WrittenDates;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/** Settles the roles that a column's name leaves open, by what its cells hold. */
final class HoldingColumns {
  /** Dates in the life of a lot or a security, which are not that of the statement. */
  private static final Pattern OTHER_DATE =
      Pattern.compile(
          ".*(?:purchase|trade|bought|buy|acqui|open|entry|settle|matur|accrual|issue|inception|coupon|call|effective|dividend|exdate|exdiv|pay|earnings|holdingperiod|vesting|price|updated|kauf|fallig|echeance).*");

  private final ReferenceTable table;
  private final ColumnChoice columns;
  private final Consumer<String> warnings;
  private final Set<Integer> explained = new HashSet<>();

  private HoldingColumns(ReferenceTable table, ColumnChoice columns, Consumer<String> warnings) {
    this.table = table;
    this.columns = columns;
    this.warnings = warnings;
  }

  static void settle(ReferenceTable table, ColumnChoice columns, Consumer<String> warnings) {
    HoldingColumns settling = new HoldingColumns(table, columns, warnings);
    settling.side();
    settling.sizes();
    settling.names();
    settling.dates();
    columns.passOver(TRANSACTION);
    columns.requireNothingDecisivePassedOver(table, settling.explained);
  }

  /** A column of any name, such as Position or Type, may hold the sides. */
  private void side() {
    for (int column = 0; column < table.header().size() && !columns.has(SIDE); column++) {
      boolean isHoldingPeriod =
          Cells.normalise(table.header().get(column))
              .matches(".*(?:term|period|duration|maturity).*");
      if (!isHoldingPeriod
          && table.holdsOnly(
              column, cell -> cell.equalsIgnoreCase("long") || cell.equalsIgnoreCase("short"))) {
        columns.assign(SIDE, column);
      }
    }
  }

  private void sizes() {
    for (ColumnRole role : List.of(MARKET_VALUE, WEIGHT, QUANTITY)) {
      boolean hasOther =
          Stream.of(MARKET_VALUE, WEIGHT, QUANTITY)
              .anyMatch(other -> other != role && !table.isVacant(columns.column(other)));
      if (hasOther && table.isVacant(columns.column(role))) {
        columns.passOver(role);
      }
    }
    if (columns.isInDoubt(PRICE)) {
      columns.passOver(PRICE);
    }
    int amount = columns.column(AMOUNT);
    if (amount < 0) {
      return;
    }
    if (columns.has(MARKET_VALUE, LOCAL_VALUE) && !columns.has(QUANTITY)) {
      columns.assign(QUANTITY, amount);
    } else if (columns.has(MARKET_VALUE, LOCAL_VALUE, WEIGHT, QUANTITY)) {
      columns.passOver(AMOUNT);
    } else if (columns.has(UNIT)
        || StatedUnit.in(table.header().get(amount)).currency() != null
        || Stream.of(table.header().get(amount), table.text(0, amount))
            .anyMatch(text -> text.matches(".*(?:\\p{Sc}|[A-Z]{3} \\d).*"))) {
      columns.assign(MARKET_VALUE, amount);
    } else {
      throw new InputException(
          "%s: the column %s could be money or a number of shares. Name it market value or quantity, as %s does."
              .formatted(
                  table.name(),
                  columns.name(amount),
                  GivenRoles.option(table.header().get(amount), "quantity")));
    }
  }

  private void names() {
    if (columns.has(LABEL) && !columns.has(TICKER, IDENTIFIER)) {
      columns.assign(TICKER, columns.column(LABEL));
    } else if (columns.has(LABEL) && !columns.has(NAME)) {
      columns.assign(NAME, columns.column(LABEL));
    }
    columns.passOver(LABEL);
    if (columns.has(FUND) && namesWhatIsHeld(columns.column(FUND))) {
      if (!columns.has(NAME)) {
        columns.assign(NAME, columns.column(FUND));
      }
      columns.passOver(FUND);
    }
  }

  /** A fund that holds others has several of them, or else the whole of one. */
  private boolean namesWhatIsHeld(int fund) {
    int holding = columns.column(TICKER, IDENTIFIER, NAME);
    return holding < 0
        || (table.cells(fund).distinct().limit(2).count() > 1
            && !Owners.splits(table, fund, holding)
            && !eachIsWhole(fund));
  }

  private void dates() {
    // A fund of bonds gives each an effective date beside its maturity.
    int named = columns.column(DATE);
    if (named >= 0
        && !columns.isGiven(DATE)
        && isOtherDate(named)
        && table.header().stream().anyMatch(name -> Cells.normalise(name).startsWith("maturity"))) {
      columns.passOver(DATE);
    }
    List<String> others = new ArrayList<>();
    for (int column : columns.passedOver()) {
      String name = table.header().get(column);
      boolean namesDates = ReferenceTable.namesDates(name);
      boolean holdsDates = table.holdsOnly(column, WrittenDates::isDate);
      if (table.isVacant(column)
          || !(namesDates
              || holdsDates
              || Cells.normalise(name).matches(".*date(?:time)?|date.*"))) {
        continue;
      }
      // Weights that are whole on each of their trade dates are rebalancings, and not lots.
      boolean isAsOf =
          isOtherDate(column)
              ? namesDates
                  && table.cells(column).distinct().limit(2).count() > 1
                  && eachIsWhole(column)
              : namesDates || (name.isEmpty() && column == 0);
      if (isAsOf && !columns.has(DATE)) {
        columns.assign(DATE, column);
      } else if (isOtherDate(column)
          || (namesDates
              && table.holdsOnly(column, cell -> cell.matches("\\d{1,4}|\\d\\d?:\\d\\d.*")))) {
        explained.add(column);
        others.add(columns.name(column));
      }
    }
    if (!others.isEmpty()) {
      warnings.accept(
          "%s: the dates under %s were passed over, and every row is taken to be held. A column named date gives the date of the holdings."
              .formatted(table.name(), String.join(" and ", others)));
    }
  }

  private boolean isOtherDate(int column) {
    return OTHER_DATE.matcher(Cells.normalise(table.header().get(column))).matches();
  }

  /** Whether each portfolio's weights sum to the whole for each value of a column. */
  private boolean eachIsWhole(int column) {
    if (!columns.has(WEIGHT)) {
      return false;
    }
    double[] weights = table.fractions(columns.column(WEIGHT));
    int owner = columns.column(PORTFOLIO, FUND, ACCOUNT);
    Map<List<String>, Double> sums = new HashMap<>();
    for (int row = 0; row < weights.length; row++) {
      sums.merge(
          List.of(table.text(row, owner), table.text(row, column)), weights[row], Double::sum);
    }
    return sums.values().stream().allMatch(WeightChecks::isWhole);
  }
}
