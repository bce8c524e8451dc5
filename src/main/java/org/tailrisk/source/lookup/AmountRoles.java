package org.tailrisk.source.lookup;

import static org.tailrisk.source.lookup.ColumnRole.CURRENCY;
import static org.tailrisk.source.lookup.ColumnRole.DATE;
import static org.tailrisk.source.lookup.ColumnRole.FISCAL_PERIOD;
import static org.tailrisk.source.lookup.ColumnRole.TICKER;
import static org.tailrisk.source.lookup.ColumnRole.UNIT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.source.AmountColumns;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.Shape;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.UnitRows;
import org.tailrisk.support.InputException;

/**
 * Applies {@link ColumnChoice} to a file that may be too large for the driver, and so is read as
 * prices are.
 *
 * @param amount the role of the values
 * @param rules the user's {@link GivenRoles}
 */
public record AmountRoles(ColumnRole amount, List<String> rules) implements AmountColumns {
  /** The options for a file of some amounts, given those of the prices. */
  public static ReadOptions options(ReadOptions ofPrices, ColumnRole amount) {
    return ofPrices.forReference(new AmountRoles(amount, ofPrices.givenRoles()));
  }

  /** Beside the name of a rate, a currency is part of the pair and no unit. */
  @Override
  public int rank(String name) {
    int whole = amount.rank(Cells.normalise(name));
    boolean mayHaveUnit = amount != ColumnRole.RATE && !Cells.looksLikeTicker(name);
    return whole >= 0 || !mayHaveUnit ? whole : amount.rank(StatedUnit.in(name).rest());
  }

  @Override
  public List<Optional<String>> names(String source, List<String> header) {
    GivenRoles given = GivenRoles.forFile(rules, source);
    ColumnChoice columns = new ColumnChoice(header, roles(), given);
    columns.requireGivenRolesApply(source);
    List<String> named = given.asNamed(header);
    List<Optional<String>> names = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      boolean isDisplaced = false;
      for (ColumnRole role : roles()) {
        isDisplaced |=
            columns.isGiven(role)
                && columns.column(role) != column
                && columns.candidates(role).contains(column);
      }
      boolean isLeftOut = isDisplaced || given.ignores(header.get(column));
      names.add(isLeftOut ? Optional.empty() : Optional.of(named.get(column)));
    }
    return names;
  }

  @Override
  public Checked check(
      String source, List<String> header, Margins margins, List<String[]> rows, Chosen chosen) {
    GivenRoles given = GivenRoles.forFile(rules, source);
    ColumnChoice columns =
        new ColumnChoice(header.stream().map(given::withUnit).toList(), roles(), given);
    String dates = header.get(chosen.date());
    InputException.require(
        !columns.candidates(FISCAL_PERIOD).contains(chosen.date())
            || rows.stream().noneMatch(row -> WrittenDates.isQuarter(Cells.at(row, chosen.date()))),
        "%s is dated only by the fiscal label %s. Add the day on which each period ends, or give %s if the quarters are the calendar's."
            .formatted(source, columns.name(chosen.date()), GivenRoles.option(dates, "date")));
    columns.passOver(roles().toArray(ColumnRole[]::new));
    columns.assign(DATE, chosen.date());
    Set<Integer> explained = new HashSet<>(chosen.values());
    explained.addAll(columns.candidates(FISCAL_PERIOD));
    if (chosen.ticker() >= 0) {
      columns.assign(TICKER, chosen.ticker());
    }
    if (chosen.currency() >= 0) {
      columns.assign(CURRENCY, chosen.currency());
    }
    if (chosen.shape() == Shape.WIDE) {
      // Any name may be a ticker's, so only what holds dates can be judged.
      columns.passedOver().stream()
          .filter(i -> rows.stream().noneMatch(row -> WrittenDates.isDate(Cells.at(row, i))))
          .forEach(explained::add);
    } else {
      columns.assign(amount, chosen.values().iterator().next());
      columns.requireKnownUnit(amount, source);
    }
    if (!columns.candidates(DATE).contains(chosen.date())
        && !ReferenceTable.namesDates(dates)
        && datesAnEventOfEachTicker(rows, chosen)) {
      columns.passOver(DATE);
    }
    columns.requireNothingDecisivePassedOver(source, rows, explained);
    return new Checked(
        ReferenceTable.combined(unit(source, header, given, chosen), unit(margins, chosen)),
        chosen.shape() == Shape.WIDE ? given.describe(header) : columns.describePassedOver());
  }

  @Override
  public String advice() {
    return "Name its columns ticker, date and %s, or give their roles, as in %s."
        .formatted(amount.label(), GivenRoles.option("NAME", amount.optionValue()));
  }

  private Set<ColumnRole> roles() {
    return EnumSet.of(TICKER, DATE, FISCAL_PERIOD, CURRENCY, UNIT, amount);
  }

  private AmountUnit unit(String source, List<String> header, GivenRoles given, Chosen chosen) {
    List<AmountUnit> units =
        chosen.values().stream()
            .map(header::get)
            .map(
                name ->
                    chosen.shape() != Shape.WIDE || rank(name) >= 0 || given.of(name).isPresent()
                        ? StatedUnit.ofAmounts(given.withUnit(name))
                        : AmountUnit.UNSTATED)
            .distinct()
            .toList();
    InputException.require(
        units.size() == 1, source + " has amounts in several units. Give them all in one.");
    return units.get(0);
  }

  /** A column of currencies overrules a title's currency. */
  private static AmountUnit unit(Margins margins, Chosen chosen) {
    AmountUnit ofTitles = StatedUnit.inTitle(String.join("; ", margins.titles()));
    AmountUnit ofRow =
        margins.belowHeader().stream()
            .filter(UnitRows::isOne)
            .flatMap(row -> chosen.values().stream().map(column -> Cells.at(row, column)))
            .map(StatedUnit::ofAmounts)
            .reduce(AmountUnit.UNSTATED, AmountUnit::or);
    AmountUnit unit = ReferenceTable.combined(ofRow, ofTitles);
    return chosen.currency() < 0 ? unit : new AmountUnit(unit.scale(), null);
  }

  /** One row for each ticker, with dates that differ, is how a listing's date looks. */
  private static boolean datesAnEventOfEachTicker(List<String[]> rows, Chosen chosen) {
    return distinct(rows, chosen.ticker()) == rows.size() && distinct(rows, chosen.date()) > 1;
  }

  private static long distinct(List<String[]> rows, int column) {
    return rows.stream().map(row -> Cells.at(row, column)).distinct().count();
  }
}
