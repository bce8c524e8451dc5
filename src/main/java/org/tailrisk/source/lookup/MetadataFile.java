package org.tailrisk.source.lookup;

import static org.tailrisk.source.lookup.ColumnRole.BENCHMARK;
import static org.tailrisk.source.lookup.ColumnRole.CURRENCY;
import static org.tailrisk.source.lookup.ColumnRole.LABEL;
import static org.tailrisk.source.lookup.ColumnRole.MARKET_CAP;
import static org.tailrisk.source.lookup.ColumnRole.NAME;
import static org.tailrisk.source.lookup.ColumnRole.QUOTE_CURRENCY;
import static org.tailrisk.source.lookup.ColumnRole.SECTOR;
import static org.tailrisk.source.lookup.ColumnRole.TICKER;
import static org.tailrisk.source.lookup.ColumnRole.UNIT;
import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.AmountUnit;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.Metadata;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.support.InputException;

/**
 * Reads the names, sectors, market values, benchmarks and currencies of the tickers. A bad cell
 * costs only itself.
 */
public final class MetadataFile {
  /** What a spreadsheet shows for a formula that failed, such as #DIV/0! or #N/A. */
  private static final Pattern ERROR =
      Pattern.compile("#(?:[\\p{Lu}/0_]+[!?]|N/?[ADV].*|NOT_CALCULATED|#+)|Err:\\d+");

  private static final Set<ColumnRole> ROLES =
      EnumSet.of(
          TICKER, LABEL, NAME, SECTOR, MARKET_CAP, BENCHMARK, CURRENCY, QUOTE_CURRENCY, UNIT);

  private final ReferenceTable table;
  private final ColumnChoice columns;
  private final int ticker;
  private final List<String> leftOut = new ArrayList<>();

  private MetadataFile(ReferenceTable table) {
    this.table = table;
    columns = table.columns(ROLES);
    ticker = columns.column(TICKER);
  }

  public static Metadata read(ReferenceFiles files, String path) throws IOException {
    return read(files, path, layout -> {});
  }

  /** Tells {@code layouts} how the file was read. */
  public static Metadata read(ReferenceFiles files, String path, Consumer<String> layouts)
      throws IOException {
    MetadataFile file =
        new MetadataFile(
            files.table(
                path, header -> header.stream().anyMatch(TICKER::isCalled), "column named ticker"));
    Metadata metadata = file.read();
    layouts.accept(file.table.name() + ": metadata: " + file.columns.describe());
    if (!file.leftOut.isEmpty()) {
      int more = file.leftOut.size() - 1;
      files.warn(
          file.table.name()
              + ": left out "
              + file.leftOut.get(0)
              + (more > 0 ? ", and " + more + " more cells that cannot be read." : "."));
    }
    return metadata;
  }

  private Metadata read() {
    // A column such as "security" names the firm, and one such as "id" does not.
    boolean hasName = columns.isGiven(NAME) || table.column(List.of("name")) >= 0;
    columns.candidates(LABEL).stream()
        .filter(i -> !hasName && table.header().get(i).matches("(?i)company|security|firm"))
        .findFirst()
        .ifPresent(i -> columns.assign(NAME, i));
    columns.passOver(LABEL, UNIT);
    // "Market (exchange)" is a venue.
    if (columns.isInDoubt(BENCHMARK)) {
      columns.passOver(BENCHMARK);
    }
    int name = columns.column(NAME);
    int sector = columns.column(SECTOR);
    int cap = columns.column(MARKET_CAP);
    int market = columns.column(BENCHMARK);
    int currency = columns.keepOne(QUOTE_CURRENCY, CURRENCY);
    // "Currency (reporting)" need not be that of the prices.
    columns.requireKnownUnit(QUOTE_CURRENCY, table.name());
    columns.requireKnownUnit(CURRENCY, table.name());
    if (cap >= 0) {
      columns.requireKnownUnit(MARKET_CAP, table.name());
      columns.requireNothingDecisivePassedOver(table, dates());
    }
    double[] caps = table.amounts(cap);
    Map<String, Metadata.Entry> entries = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      String key = table.text(row, ticker);
      if (!key.isEmpty() && !ERROR.matcher(key).matches()) {
        Metadata.Entry entry =
            new Metadata.Entry(
                text(row, name),
                text(row, sector),
                amount(row, cap, caps[row]),
                text(row, market),
                currency(row, currency));
        Metadata.Entry earlier = entries.put(key, entry);
        if (earlier != null && !earlier.equals(entry)) {
          throw new InputException(
              table.name() + " has two different rows for " + quote(key) + ".");
        }
      }
    }
    return new Metadata(
        entries,
        cap < 0
            ? AmountUnit.UNSTATED
            : ReferenceTable.combined(table.unit(cap), table.unitInTitles()));
  }

  /** No date can change a row's meaning, since its market value is flagged as undated anyway. */
  private Set<Integer> dates() {
    return columns.passedOver().stream()
        .filter(
            i ->
                Cells.normalise(table.header().get(i)).contains("date")
                    || table
                        .cells(i)
                        .anyMatch(
                            cell -> WrittenDates.isDate(cell) || WrittenDates.isCompactDate(cell)))
        .collect(Collectors.toSet());
  }

  private @Nullable String text(int row, int column) {
    String cell = table.text(row, column);
    if (ERROR.matcher(cell).matches()) {
      leaveOut(row, column);
      return null;
    }
    return cell.isEmpty() ? null : cell;
  }

  private @Nullable String currency(int row, int column) {
    String cell = table.text(row, column);
    String code = Currencies.code(cell);
    if (code == null && !Numbers.isMissing(cell)) {
      leaveOut(row, column);
    }
    return code;
  }

  private @Nullable Double amount(int row, int column, double value) {
    if (Double.isInfinite(value) || value < 0) {
      leaveOut(row, column);
      return null;
    }
    return Double.isNaN(value) ? null : value;
  }

  private void leaveOut(int row, int column) {
    leftOut.add(
        "the "
            + table.header().get(column)
            + " of "
            + quote(table.text(row, ticker))
            + ", which is "
            + quote(table.text(row, column)));
  }
}
