package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tailrisk.reference.Position;
import org.tailrisk.source.layout.ColumnNames;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.text.Dates;
import org.tailrisk.support.InputException;

/** Reads weights with a row for each date and a column for each ticker. */
final class WideTable {
  /** In capitals, these could be tickers. */
  private static final Pattern TOTAL = Pattern.compile("[Tt]otal|[Ss]um");

  private WideTable() {}

  /** The column of dates, or -1. The index of pandas and the row names of R have no name. */
  static int dateColumn(List<String> header, ColumnChoice columns) {
    int named =
        columns.has(ColumnRole.DATE)
            ? columns.column(ColumnRole.DATE)
            : ColumnNames.column(header, ColumnNames.Role.DATE);
    return named < 0 && header.size() > 2 && header.lastIndexOf("") == 0 ? 0 : named;
  }

  /** Returns how the table was read. */
  static String read(Section section, Ledger ledger, Consumer<String> warnings) {
    ReferenceTable table = section.table();
    ColumnChoice columns = section.columns();
    int date = dateColumn(table.header(), columns);
    int owner = columns.column(ColumnRole.PORTFOLIO, ColumnRole.FUND, ColumnRole.ACCOUNT);
    requireWide(section, columns, date);
    List<Integer> held =
        IntStream.range(0, table.header().size())
            .filter(column -> column != date && column != owner)
            .filter(column -> !table.header().get(column).isEmpty())
            .filter(column -> !TOTAL.matcher(table.header().get(column)).matches())
            .boxed()
            .toList();
    List<double[]> weights = held.stream().map(table::fractions).toList();
    Instruments instruments = new Instruments(section.file(), Position.Unit.WEIGHT, warnings);
    int[] days = table.days(date);
    for (int row = 0; row < table.size(); row++) {
      int at = row;
      boolean isFooter =
          days[row] == Dates.NONE
              && (!Section.hasNumber(table.rows().get(row))
                  || TOTAL.matcher(table.text(row, date)).matches());
      if (isFooter || weights.stream().allMatch(column -> Double.isNaN(column[at]))) {
        continue;
      }
      table.requireFit(row);
      int day = StatementDates.day(section, row, table.text(row, date), days[row]);
      String name = owner < 0 ? section.owner() : table.text(row, owner);
      for (int i = 0; i < held.size(); i++) {
        String ticker = table.header().get(held.get(i));
        double weight = Double.isNaN(weights.get(i)[row]) ? 0 : weights.get(i)[row];
        if (Double.isInfinite(weight)) {
          throw section.fault(
              row, quote(table.text(row, held.get(i))) + " is no weight for " + quote(ticker));
        }
        Instruments.Instrument instrument = instruments.of(Instruments.Description.of(ticker));
        Position position =
            new Position(
                instrument.label(),
                instrument.kind(),
                Position.Unit.WEIGHT,
                weight,
                Double.NaN,
                /* notional= */ weight == 0 ? 0 : Double.NaN,
                instrument.currency(),
                instrument.currency(),
                null);
        if (ledger.has(name, day, position)) {
          throw section.fault(row, quote(name) + " holds " + quote(ticker) + " a second time");
        }
        ledger.add(section, row, name, day, new Lot(position, Double.NaN, ""));
      }
    }
    return "weights of %d tickers across, date %s%s%s"
        .formatted(
            held.size(),
            columns.name(date),
            owner < 0 ? "" : ", portfolio " + columns.name(owner),
            table.describeGivenRoles());
  }

  private static void requireWide(Section section, ColumnChoice columns, int date) {
    boolean hasTickers = section.table().column(ReferenceTable.TICKER) >= 0;
    if (date < 0 || hasTickers || columns.has(ColumnRole.WEIGHT)) {
      throw new InputException(
          "%s has no column named %s, but only %s. A portfolio has a ticker and a size in each row, or a column of weights for each ticker. See also option 'column'."
              .formatted(
                  section.file(),
                  columns.has(ColumnRole.WEIGHT) ? "ticker" : "weight, market value or quantity",
                  quote(String.join(", ", section.table().header()))));
    }
  }
}
