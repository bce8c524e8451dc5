package org.tailrisk.source.reference;

import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.text.Dates;
import org.tailrisk.stress.Scenario;
import org.tailrisk.stress.Scenarios;
import org.tailrisk.support.InputException;

/** Reads stress scenarios. A row that is not understood stops the run, since it is no data. */
public final class ScenarioFile {
  private static final Set<ColumnRole> ROLES =
      EnumSet.of(
          ColumnRole.SCENARIO,
          ColumnRole.FROM,
          ColumnRole.TO,
          ColumnRole.TICKER,
          ColumnRole.SHOCK,
          ColumnRole.UNIT);

  private final ReferenceTable table;
  private final ColumnChoice columns;
  private final int[] from;
  private final int[] to;
  private final double[] shocks;

  private ScenarioFile(ReferenceTable table) {
    this.table = table;
    columns = table.columns(ROLES);
    columns.requireKnownUnit(ColumnRole.SHOCK, table.name());
    columns.requireNothingDecisivePassedOver(table, Set.of());
    from = days(ColumnRole.FROM);
    to = days(ColumnRole.TO);
    int shock = columns.column(ColumnRole.SHOCK);
    shocks = table.isVacant(shock) ? new double[0] : table.fractions(shock);
  }

  /** It tells {@code layouts} how it read them. */
  public static Scenarios read(ReferenceFiles files, String path, Consumer<String> layouts)
      throws IOException {
    Map<String, Scenario> byName = new LinkedHashMap<>();
    for (ReferenceTable table :
        files.tables(
            path,
            ScenarioFile::isHeader,
            "column named scenario, with from and to or with ticker and shock")) {
      ScenarioFile file = new ScenarioFile(table);
      for (int row = 0; row < table.size(); row++) {
        file.add(row, byName);
      }
      layouts.accept(table.name() + ": scenarios, with " + file.columns.describe());
    }
    InputException.require(!byName.isEmpty(), path + " holds no scenarios.");
    return new Scenarios(List.copyOf(byName.values()));
  }

  private static boolean isHeader(List<String> header) {
    ColumnChoice columns = new ColumnChoice(header, ROLES);
    return columns.has(ColumnRole.SCENARIO)
        && ((columns.has(ColumnRole.FROM) && columns.has(ColumnRole.TO))
            || (columns.has(ColumnRole.TICKER) && columns.has(ColumnRole.SHOCK)));
  }

  private void add(int row, Map<String, Scenario> byName) {
    table.requireFit(row);
    String name = text(row, ColumnRole.SCENARIO);
    boolean dated = !(text(row, ColumnRole.FROM) + text(row, ColumnRole.TO)).isEmpty();
    boolean shocked = !(text(row, ColumnRole.TICKER) + text(row, ColumnRole.SHOCK)).isEmpty();
    if (name.isEmpty() && !dated && !shocked) {
      return;
    }
    InputException.require(
        !name.isEmpty(), table.name() + ": a row has no scenario. Give each row its name.");
    require(dated != shocked, row, "needs either from and to, or a ticker and a shock");
    Scenario earlier = byName.get(name);
    require(
        earlier == null || (shocked && earlier instanceof Scenario.Shock),
        row,
        "has several rows, and a replay has one");
    if (dated) {
      int first = day(row, ColumnRole.FROM, from);
      int last = day(row, ColumnRole.TO, to);
      require(first < last, row, "must end after it starts");
      byName.put(name, new Scenario.Replay(name, first, last));
      return;
    }
    SortedMap<String, Double> returns =
        earlier instanceof Scenario.Shock shock ? shock.returns() : new TreeMap<>();
    String ticker = text(row, ColumnRole.TICKER);
    require(!ticker.isEmpty(), row, "has a shock without a ticker");
    require(!returns.containsKey(ticker), row, "shocks " + quote(ticker) + " twice");
    returns.put(ticker, shock(row));
    byName.put(name, new Scenario.Shock(name, returns));
  }

  private double shock(int row) {
    String cell = text(row, ColumnRole.SHOCK);
    double shock = shocks.length == 0 ? Double.NaN : shocks[row];
    String has = "has the shock " + quote(cell);
    require(Double.isFinite(shock), row, has + ", which is no number");
    String unit = text(row, ColumnRole.UNIT);
    StatedUnit stated =
        StatedUnit.in(unit.isEmpty() ? table.header().get(columns.column(ColumnRole.SHOCK)) : unit);
    require(
        unit.isEmpty() || stated.isShare(),
        row,
        "has the unit " + quote(unit) + ", which is neither % nor bp");
    shock *= stated.isShare() && !cell.contains("%") ? stated.scale() : 1;
    require(
        Math.abs(shock) < 1 || cell.contains("%") || stated.isShare(),
        row,
        has + ", which may or may not be in per cent. Write a fall of a fifth as -0.2 or -20%");
    require(shock > -1, row, has + ", and nothing may fall by 100% or more");
    return shock;
  }

  private int day(int row, ColumnRole role, int[] days) {
    require(
        days.length > 0 && days[row] != Dates.NONE,
        row,
        "has " + quote(text(row, role)) + " as its " + role.label() + ", which is no date");
    return days[row];
  }

  private int[] days(ColumnRole role) {
    return table.isVacant(columns.column(role)) ? new int[0] : table.days(columns.column(role));
  }

  private String text(int row, ColumnRole role) {
    return table.text(row, columns.column(role));
  }

  private void require(boolean condition, int row, String problem) {
    if (!condition) {
      throw new InputException(
          "%s: the scenario %s %s."
              .formatted(table.name(), quote(text(row, ColumnRole.SCENARIO)), problem));
    }
  }
}
