package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.Position.Kind;
import org.tailrisk.reference.Position.Unit;
import org.tailrisk.reference.Statement;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.text.Cells;

/** Reads a table with a row for each holding. */
final class LongTable {
  private final Section section;
  private final HoldingRows rows;
  private final ReferenceTable table;
  private final ColumnChoice columns;
  private final Sizes sizes;
  private final Unit unit;
  private final HoldingCurrencies currencies;
  private final Instruments instruments;

  /** A broker's column named Type says "Cash" of every share that was not bought on margin. */
  private final boolean typeIsAssetClass;

  private LongTable(
      Section section, HoldingRows rows, ColumnChoice columns, Consumer<String> warnings) {
    this.section = section;
    this.rows = rows;
    this.columns = columns;
    table = rows.table();
    HoldingColumns.settle(table, columns, warnings);
    sizes = new Sizes(section, rows, columns);
    unit = sizes.unit();
    columns.requireKnownUnit(sizes.role(unit), section.file());
    currencies = new HoldingCurrencies(section, rows, columns, sizes, warnings);
    instruments = new Instruments(section.file(), unit, warnings);
    typeIsAssetClass =
        table
            .cells(columns.column(ColumnRole.TYPE))
            .distinct()
            .anyMatch(Instruments::namesSecurities);
  }

  /** Returns how the table was read. */
  static String read(Section section, Ledger ledger, Consumer<String> warnings) {
    ColumnChoice columns = section.columns();
    HoldingRows rows = new HoldingRows(section, columns);
    ReferenceTable table = rows.table();
    if (table.size() == 0) {
      return "no holdings";
    }
    LongTable reader = new LongTable(section, rows, columns, warnings);
    int[] days = StatementDates.of(section, rows, columns, warnings);
    IntFunction<String> owners = Owners.of(section, table, columns, warnings);
    for (int row = 0; row < days.length; row++) {
      ledger.add(section, rows.number(row), owners.apply(row), days[row], reader.lot(row));
    }
    if (reader.unit != Unit.WEIGHT && reader.datesLookLikePurchases(days, owners)) {
      warnings.accept(
          "%s: no holding has two dates under %s, yet each date was taken to list the whole portfolio. If they are dates of purchase, name the column purchase date."
              .formatted(section.file(), columns.name(columns.column(ColumnRole.DATE))));
    }
    int others = section.table().size() - table.size();
    return "holdings by "
        + reader.sizes.role(reader.unit).label()
        + (columns.has(ColumnRole.DATE) || days[0] == Statement.UNDATED
            ? ""
            : " as of " + LocalDate.ofEpochDay(days[0]))
        + ": "
        + columns.describe()
        + (others == 0 ? "" : "; lines that are no holdings: " + others);
  }

  private boolean datesLookLikePurchases(int[] days, IntFunction<String> owners) {
    Map<String, Integer> dayByOwner = new HashMap<>();
    int holding = columns.column(ColumnRole.TICKER, ColumnRole.IDENTIFIER, ColumnRole.NAME);
    return IntStream.range(0, days.length)
            .anyMatch(
                row ->
                    dayByOwner.computeIfAbsent(owners.apply(row), first -> days[row]) != days[row])
        && !Owners.splits(table, holding, columns.column(ColumnRole.DATE));
  }

  private Lot lot(int row) {
    HoldingCurrencies.Stated stated = currencies.of(row);
    Instruments.Description description = describe(row, stated);
    Instruments.Instrument instrument = instruments.of(description);
    if (instrument.label().isEmpty()) {
      throw section.fault(rows.number(row), "it names no ticker");
    }
    Kind kind = instrument.kind();
    boolean lacksValue =
        unit == Unit.MARKET_VALUE
            && Double.isNaN(sizes.values[row])
            && Double.isFinite(sizes.quantities[row]);
    Unit given = lacksValue ? Unit.QUANTITY : unit;
    double size = size(row, given, instrument);
    double notional = kind == Kind.DERIVATIVE ? notional(row) : Double.NaN;
    double weight = unit == Unit.MARKET_VALUE ? sizes.weights[row] : Double.NaN;
    if (sizes.isShort(row) || (kind == Kind.SECURITY && weight < 0)) {
      // A short future's value is its gain so far, which has a sign of its own.
      boolean valueIsGain =
          given == Unit.MARKET_VALUE
              && Math.abs(size) < Math.abs(notional)
              && !Instruments.isOption(description);
      size = valueIsGain ? size : -Math.abs(size);
      notional = -Math.abs(notional);
      weight = -Math.abs(weight);
    }
    String currency = given == Unit.QUANTITY ? stated.price() : stated.value();
    String quote = stated.quote();
    if (kind == Kind.CASH) {
      quote = instrument.currency() != null ? instrument.currency() : quote;
      // A market value may have been converted, but a count of cash is in its own currency.
      currency = given != Unit.MARKET_VALUE && quote != null ? quote : currency;
      given = given == Unit.QUANTITY ? Unit.MARKET_VALUE : given;
    }
    String sector = text(row, ColumnRole.SECTOR);
    return new Lot(
        new Position(
            instrument.label(),
            kind,
            given,
            size,
            kind == Kind.CASH ? Double.NaN : price(row, stated, currency),
            notional,
            currency,
            quote,
            sector.isEmpty() ? null : sector),
        weight,
        description.identifier().isEmpty() ? description.name() : description.identifier());
  }

  private double size(int row, Unit given, Instruments.Instrument instrument) {
    double size = sizes.size(row, given);
    if (Double.isNaN(size) && sizes.quantities[row] == 0) {
      return 0;
    }
    if (Double.isInfinite(size) || (Double.isNaN(size) && instrument.kind() != Kind.DERIVATIVE)) {
      ColumnRole role = sizes.role(given);
      throw section.fault(
          rows.number(row),
          quote(table.text(row, columns.column(role)))
              + " is no "
              + role.label()
              + " for "
              + quote(instrument.label()));
    }
    return size;
  }

  /** A contract that has been closed has no exposure. One in money says nothing beside weights. */
  private double notional(int row) {
    if (sizes.quantities[row] == 0) {
      return 0;
    }
    double notional = sizes.notionals[row];
    return Double.isFinite(notional)
            && notional != 0
            && sizes.notionalsAreWeights() == (unit == Unit.WEIGHT)
        ? notional
        : Double.NaN;
  }

  /** A position's price is in the currency of its value, so one in another cannot be kept. */
  private double price(int row, HoldingCurrencies.Stated stated, @Nullable String currency) {
    double price = sizes.prices[row];
    String own = stated.price();
    if (!Double.isFinite(price) || own == null || own.equals(currency)) {
      return Double.isFinite(price) ? price : Double.NaN;
    }
    return Currencies.major(own).equals(currency) ? price * Currencies.inMajor(own) : Double.NaN;
  }

  private Instruments.Description describe(int row, HoldingCurrencies.Stated stated) {
    String name = text(row, ColumnRole.NAME);
    String identifier = text(row, ColumnRole.IDENTIFIER);
    String ticker = table.text(row, columns.column(ColumnRole.TICKER));
    // NA and NAT are real tickers, while a dash or null stands for none.
    if (Cells.isVacant(ticker) && !ticker.matches("[A-Z]{2,3}")) {
      ticker = "";
    }
    String assetClass = assetClass(row);
    if (ticker.isEmpty()
        && identifier.isEmpty()
        && name.isEmpty()
        && Instruments.namesCash(assetClass)) {
      name = assetClass;
    }
    return new Instruments.Description(
        ticker,
        identifier,
        name,
        assetClass,
        terms(row),
        Objects.requireNonNullElse(stated.value(), ""));
  }

  private String assetClass(int row) {
    String assetClass = text(row, ColumnRole.ASSET_CLASS);
    String type = text(row, ColumnRole.TYPE);
    if (!type.isEmpty()
        && (Instruments.namesDerivatives(type) || (assetClass.isEmpty() && typeIsAssetClass))) {
      return type;
    }
    if (!assetClass.isEmpty()) {
      return assetClass;
    }
    String sector = text(row, ColumnRole.SECTOR);
    // Cash is often listed last, under the heading of the securities before it.
    String heading = Instruments.namesDerivatives(rows.heading(row)) ? rows.heading(row) : "";
    return sector.equalsIgnoreCase("cash") ? sector : heading;
  }

  private String terms(int row) {
    if (!columns.has(
        ColumnRole.EXPIRY, ColumnRole.STRIKE, ColumnRole.PUT_CALL, ColumnRole.MULTIPLIER)) {
      return "";
    }
    String multiplier = text(row, ColumnRole.MULTIPLIER);
    return Stream.of(
            text(row, ColumnRole.EXPIRY),
            text(row, ColumnRole.STRIKE),
            text(row, ColumnRole.PUT_CALL),
            multiplier.matches("|0.*|1(?:\\.0*)?") ? "" : "x" + multiplier)
        .filter(term -> !term.matches("[0.]*"))
        .collect(Collectors.joining(" "));
  }

  private String text(int row, ColumnRole role) {
    String cell = table.text(row, columns.column(role));
    return Cells.isVacant(cell) ? "" : cell;
  }
}
