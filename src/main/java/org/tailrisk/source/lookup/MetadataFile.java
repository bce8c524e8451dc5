package org.tailrisk.source.lookup;

import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.Metadata;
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

  private final ReferenceTable table;
  private final int ticker;
  private final List<String> leftOut = new ArrayList<>();

  private MetadataFile(ReferenceTable table) {
    this.table = table;
    ticker = table.column(ReferenceTable.TICKER);
  }

  public static Metadata read(ReferenceFiles files, String path) throws IOException {
    MetadataFile file = new MetadataFile(files.table(path, ReferenceTable.TICKER));
    Metadata metadata = file.read();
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
    int name = table.column(List.of("name", "company", "company name", "security"));
    int sector = table.column(List.of("sector", "GICS sector"));
    int cap =
        table.column(
            List.of(
                "market cap",
                "mktcap",
                "market capitalization",
                "market capitalisation",
                "market value"));
    int market = table.column(List.of("market", "benchmark"));
    int currency =
        table.column(
            Stream.concat(
                    Stream.of("price currency", "quote currency", "trading currency"),
                    ReferenceTable.CURRENCY.stream())
                .toList());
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
    return new Metadata(entries);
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
