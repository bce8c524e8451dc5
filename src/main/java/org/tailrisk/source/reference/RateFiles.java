package org.tailrisk.source.reference;

import static org.tailrisk.source.lookup.ColumnRole.BASE;
import static org.tailrisk.source.lookup.ColumnRole.CURRENCY;
import static org.tailrisk.source.lookup.ColumnRole.DATE;
import static org.tailrisk.source.lookup.ColumnRole.QUOTE;
import static org.tailrisk.source.lookup.ColumnRole.RATE;
import static org.tailrisk.source.lookup.ColumnRole.UNIT;
import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.ExchangeRates;
import org.tailrisk.reference.ExchangeRates.Pair;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.DatedValues;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.StatedUnit;
import org.tailrisk.source.text.Dates;
import org.tailrisk.support.InputException;

/**
 * Reads exchange rates: series that are named after their pairs, tables with a base and a quote on
 * each row, and the ECB's reference rates.
 */
public final class RateFiles {
  private static final Set<ColumnRole> ROLES = EnumSet.of(DATE, CURRENCY, UNIT, RATE, BASE, QUOTE);

  /** The ECB keeps the columns of currencies that the euro has replaced. */
  private static final String ECB_HEADER = "Date,USD,JPY,BGN,CYP,CZK,DKK,EEK,GBP,";

  private final QuotedPairs pairs = new QuotedPairs();
  private final List<String> leftOut = new ArrayList<>();
  private final Set<String> layouts = new LinkedHashSet<>();

  /** The rates, and a line for the log that says what was read. */
  public record Read(ExchangeRates rates, String description) {}

  private RateFiles() {}

  /** A rate that cannot be used costs a warning, and the previous one stands. */
  public static Read read(ReferenceFiles files, List<String> paths) throws IOException {
    RateFiles reader = new RateFiles();
    for (String path : new LinkedHashSet<>(paths)) {
      reader.read(files, path);
    }
    String source = String.join(", ", paths);
    List<String> names = reader.pairs.names();
    if (names.isEmpty()) {
      throw new InputException(source + " holds no usable exchange rate.");
    }
    return new Read(
        reader.pairs.toRates(),
        source
            + ": exchange rates of "
            + String.join(", ", names)
            + String.join("", reader.layouts));
  }

  private void read(ReferenceFiles files, String path) throws IOException {
    List<ReferenceTable> tables =
        files.tablesIfAny(
            path,
            header -> hasBaseAndQuote(header) || hasBareCodes(header),
            "columns like those of the files beside it. Name each with its own option 'fx-rates'");
    if (tables.isEmpty()) {
      files
          .dated(path, RATE, layout -> layouts.add("; " + layout))
          .forEach((name, values) -> addSeries(name, values, path));
    }
    for (ReferenceTable table : tables) {
      if (hasBaseAndQuote(table.headerAsNamed())) {
        addRows(table);
      } else {
        addEuroColumns(table);
      }
    }
    if (!leftOut.isEmpty()) {
      int more = leftOut.size() - 1;
      files.warn(
          path + ": left out " + leftOut.get(0) + (more > 0 ? ", and " + more + " more." : "."));
      leftOut.clear();
    }
  }

  private void addSeries(String name, DatedValues values, String path) {
    Pair pair = PairNames.parse(name);
    if (pair == null) {
      throw unclearDirection(path, name);
    }
    add(pair, IntStream.range(0, values.days().length), values.days(), values.values(), path);
  }

  private void addRows(ReferenceTable table) {
    ColumnChoice columns = choose(table.columns(ROLES), table.header());
    if (!columns.has(DATE) && table.dateColumn() >= 0) {
      columns.assign(DATE, table.dateColumn());
    }
    if (!columns.has(DATE) || !columns.has(RATE)) {
      throw new InputException(
          table.name() + " needs the columns date, base, quote and rate. See option 'column'.");
    }
    // Rates for a hundred of a currency would be read as those for one.
    columns.requireKnownUnit(RATE, table.name());
    InputException.require(
        columns.isGiven(RATE)
            || StatedUnit.in(table.header().get(columns.column(RATE))).scale() == 1,
        table.name() + ": give each rate for one unit of its base currency, without a scale.");
    columns.passOver(UNIT, CURRENCY);
    columns.requireNothingDecisivePassedOver(
        table,
        columns.candidates(UNIT).stream()
            .filter(column -> table.holdsOnly(column, "1"::equals))
            .collect(Collectors.toSet()));
    layouts.add("; " + columns.describe());
    int base = columns.column(BASE);
    int quote = columns.column(QUOTE);
    Map<Pair, IntStream.Builder> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      Pair pair = PairNames.of(table.text(row, base), table.text(row, quote));
      if (pair == null) {
        leftOut.add(
            "a rate of "
                + quote(table.text(row, base) + "/" + table.text(row, quote))
                + ", which is no pair of currencies");
      } else {
        rows.computeIfAbsent(pair, absent -> IntStream.builder()).add(row);
      }
    }
    int[] days = table.days(columns.column(DATE));
    double[] rates = table.amounts(columns.column(RATE));
    rows.forEach((pair, own) -> add(pair, own.build(), days, rates, table.name()));
  }

  /** Only the ECB's file is known to give each currency for one euro. */
  private void addEuroColumns(ReferenceTable table) {
    if (!isOfEcb(table)) {
      throw unclearDirection(table.name(), table.header().get(1));
    }
    layouts.add(table.describeGivenRoles());
    int[] days = table.days(0);
    for (int column = 1; column < table.header().size(); column++) {
      Pair pair = PairNames.of("EUR", table.header().get(column));
      if (pair != null) {
        add(pair, IntStream.range(0, table.size()), days, table.amounts(column), table.name());
      }
    }
  }

  private void add(Pair pair, IntStream rows, int[] days, double[] rates, String source) {
    Map<Integer, Double> usable = new HashMap<>();
    Set<Integer> contradicted = new TreeSet<>();
    String name = pair.base() + pair.quote();
    for (int row : rows.filter(row -> !Double.isNaN(rates[row])).toArray()) {
      if (days[row] == Dates.NONE) {
        leftOut.add("a rate of " + name + " whose date cannot be read");
      } else if (rates[row] <= 0 || Double.isInfinite(rates[row])) {
        leftOut.add(
            name + " of " + LocalDate.ofEpochDay(days[row]) + ", which is no positive number");
      } else if (usable.computeIfAbsent(days[row], day -> rates[row]) != rates[row]) {
        contradicted.add(days[row]);
      }
    }
    for (int day : contradicted) {
      usable.remove(day);
      leftOut.add(name + " of " + LocalDate.ofEpochDay(day) + ", for which two rows disagree");
    }
    pairs.add(pair, usable, source);
  }

  private static boolean hasBaseAndQuote(List<String> header) {
    ColumnChoice columns = choose(new ColumnChoice(header, ROLES), header);
    return columns.has(BASE) && columns.has(QUOTE);
  }

  /** Beside a base, a plain "currency" could be either side, except in the ECB's own terms. */
  private static ColumnChoice choose(ColumnChoice columns, List<String> header) {
    if (ReferenceTable.column(header, List.of("currency denom")) >= 0 && columns.has(CURRENCY)) {
      columns.assign(QUOTE, columns.column(CURRENCY));
    }
    return columns;
  }

  private static boolean hasBareCodes(List<String> header) {
    return header.size() > 2
        && ReferenceTable.namesDates(header.get(0))
        && Currencies.code(header.get(1)) != null
        && header.stream()
            .skip(1)
            .allMatch(name -> name.isEmpty() || Currencies.code(name) != null);
  }

  /** By its columns, by the comma that ends its header, or by its name. It has no column EUR. */
  private static boolean isOfEcb(ReferenceTable table) {
    String header = String.join(",", table.header());
    return !table.header().contains("EUR")
        && (header.startsWith(ECB_HEADER)
            || (header.startsWith("Date,USD,JPY,") && header.endsWith(","))
            || table.stem().toLowerCase(Locale.ROOT).startsWith("eurofxref"));
  }

  private static InputException unclearDirection(String source, String name) {
    String code = Objects.requireNonNullElse(Currencies.code(name), "JPY");
    String other = code.equals("USD") ? "EUR" : "USD";
    return new InputException(
        String.format(
            Locale.ROOT,
            "%1$s: the direction of the rate %2$s cannot be told. Name it by both currencies:"
                + " %4$s%3$s if it is the %3$s that one %4$s costs, or %3$s%4$s if it is the %4$s that one %3$s costs.",
            source,
            quote(name),
            code,
            other));
  }
}
