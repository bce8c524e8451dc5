package org.tailrisk.source.reference;

import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.Statement;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.text.Dates;
import org.tailrisk.support.InputException;

/**
 * Reads portfolios' weights: long, or with a date and a column for each ticker. A table without a
 * column of portfolios holds one, named after the file.
 *
 * <p>A row that cannot be read stops the run, since a portfolio without it would be another one.
 */
public final class PortfolioFile {
  private static final List<String> PORTFOLIO = List.of("portfolio", "portfolio name", "fund");
  private static final List<String> WEIGHT =
      List.of("weight", "weights", "weight %", "% weight", "allocation");

  private final SortedMap<String, SortedMap<Integer, SortedMap<String, Double>>> weights =
      new TreeMap<>();

  /** Lets the many dates of a holding share one string. */
  private final Map<String, String> tickers = new HashMap<>();

  private PortfolioFile() {}

  /** The portfolios that have weights by a day, in the order of their names. */
  public static List<Portfolio> read(
      ReferenceFiles files, String path, int lastDay, Consumer<String> warnings)
      throws IOException {
    PortfolioFile file = new PortfolioFile();
    for (ReferenceTable table :
        files.tables(path, DatedHeaders::isHeader, "columns named ticker and weight")) {
      file.add(table);
    }
    if (file.weights.isEmpty()) {
      throw new InputException(path + " holds no weights.");
    }
    return file.weights.entrySet().stream()
        .map(
            entry ->
                new Portfolio(
                    entry.getKey(),
                    entry.getValue().entrySet().stream()
                        .filter(dated -> dated.getKey() <= lastDay)
                        .map(
                            dated ->
                                new Statement(
                                    dated.getKey(),
                                    dated.getValue().entrySet().stream()
                                        .map(
                                            held ->
                                                Position.of(
                                                    held.getKey(),
                                                    Position.Unit.WEIGHT,
                                                    held.getValue()))
                                        .toList()))
                        .toList()))
        .filter(portfolio -> !portfolio.statements().isEmpty())
        .toList();
  }

  private void add(ReferenceTable table) {
    int portfolio = table.column(PORTFOLIO);
    int weight = table.column(WEIGHT);
    int ticker = table.column(weight < 0 ? ReferenceTable.TICKER : DatedHeaders.IDENTIFIER);
    int date = DatedHeaders.dateColumn(table);
    boolean longLayout = ticker >= 0 && weight >= 0;
    boolean wideLayout = ticker < 0 && weight < 0 && date >= 0;
    if (!longLayout && !wideLayout) {
      throw new InputException(
          table.name()
              + " has no column named "
              + (weight < 0 ? "weight" : "ticker")
              + ". Portfolios have the columns portfolio, ticker and weight, and may have a date.");
    }
    int[] days = days(table, date);
    for (int column = 0; column < table.header().size(); column++) {
      String name = table.header().get(column);
      boolean isWide = ticker < 0 && column != date && column != portfolio && !name.isEmpty();
      if (column != weight && !isWide) {
        continue;
      }
      double[] values = table.fractions(column);
      for (int row = 0; row < values.length; row++) {
        String owner = portfolio < 0 ? table.stem() : table.text(row, portfolio);
        String holding = isWide ? name : table.text(row, ticker);
        double value = isWide && Double.isNaN(values[row]) ? 0 : values[row];
        if (owner.isEmpty() || holding.isEmpty()) {
          throw fault(table, row, "it names no " + (owner.isEmpty() ? "portfolio" : "ticker"));
        }
        if (!Double.isFinite(value)) {
          throw fault(
              table, row, quote(table.text(row, column)) + " is no weight for " + quote(holding));
        }
        SortedMap<Integer, SortedMap<String, Double>> dated =
            weights.computeIfAbsent(owner, absent -> new TreeMap<>());
        Double earlier =
            dated
                .computeIfAbsent(days[row], absent -> new TreeMap<>())
                .put(tickers.computeIfAbsent(holding, same -> same), value);
        if (earlier != null) {
          throw fault(table, row, quote(owner) + " holds " + quote(holding) + " a second time");
        }
        if (dated.size() > 1 && dated.containsKey(Statement.UNDATED)) {
          throw fault(table, row, quote(owner) + " has weights both with and without a date");
        }
      }
    }
  }

  private static int[] days(ReferenceTable table, int column) {
    int[] days = table.days(column);
    for (int row = 0; row < days.length; row++) {
      if (table.text(row, column).isEmpty()) {
        days[row] = Statement.UNDATED;
      } else if (days[row] == Dates.NONE) {
        throw fault(table, row, quote(table.text(row, column)) + " is not a date");
      }
    }
    return days;
  }

  private static InputException fault(ReferenceTable table, int row, String what) {
    return new InputException(
        table.name() + ", row " + (row + 1) + " under the header: " + what + ".");
  }
}
