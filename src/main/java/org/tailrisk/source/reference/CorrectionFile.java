package org.tailrisk.source.reference;

import static org.tailrisk.support.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.Correction;
import org.tailrisk.series.ValueChange.Kind;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceFiles;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Dates;
import org.tailrisk.support.InputException;

/** Reads the user's corrections. One that cannot be understood stops the run. */
public final class CorrectionFile {
  private static final Set<ColumnRole> ROLES =
      EnumSet.of(
          ColumnRole.TICKER,
          ColumnRole.LABEL,
          ColumnRole.DATE,
          ColumnRole.EVENT_DATE,
          ColumnRole.CORRECTION,
          ColumnRole.RATIO,
          ColumnRole.NOTE);

  private static final Set<String> GENUINE =
      Set.of("genuine", "real", "keep", "ok", "valid", "accept", "confirm", "confirmed");
  private static final Set<String> DROP =
      Set.of("drop", "dropped", "delete", "remove", "exclude", "omit", "discard");
  private static final Pattern SPLIT_WORDS =
      Pattern.compile("(?i)[\\h_=:(-]*(?:reverse|stock|split|ratio)[\\h_=:)-]*");
  private static final Pattern RATIO =
      Pattern.compile("(?i)(\\d*[.,]?\\d+)(?:x|[\\h-]*(?::|/|for|to)[\\h-]*(\\d*[.,]?\\d+))?");

  private final ReferenceTable table;
  private final ColumnChoice columns;

  private CorrectionFile(ReferenceTable table) {
    this.table = table;
    columns = table.columns(ROLES);
  }

  /** Equal rulings count once. {@code values} is the kind of the input. */
  public static List<Correction> read(
      ReferenceFiles files, String path, ValueKind values, Consumer<String> layouts)
      throws IOException {
    Map<String, Correction> rulings = new LinkedHashMap<>();
    for (ReferenceTable table :
        files.tables(path, CorrectionFile::isHeader, "header with ticker, date and action")) {
      CorrectionFile file = new CorrectionFile(table);
      for (Correction one : file.corrections()) {
        InputException.require(
            one.action() != Kind.SPLIT || values != ValueKind.LOSSES,
            "%s: the %s cannot be applied to losses, which may be in any unit. Drop that day instead."
                .formatted(table.name(), one.describe()));
        // A split's day may also be genuine or dropped.
        Correction earlier =
            rulings.putIfAbsent(
                (one.action() == Kind.SPLIT) + " " + one.day() + " " + one.ticker(), one);
        InputException.require(
            earlier == null || (earlier.action() == one.action() && earlier.ratio() == one.ratio()),
            "%s: another row contradicts the correction %s."
                .formatted(table.name(), one.describe()));
      }
      layouts.accept(table.name() + ": " + table.format() + ", " + file.columns.describe());
    }
    return List.copyOf(rulings.values());
  }

  private static boolean isHeader(List<String> header) {
    ColumnChoice columns = new ColumnChoice(header, ROLES);
    return columns.has(ColumnRole.TICKER, ColumnRole.LABEL)
        && columns.has(ColumnRole.DATE, ColumnRole.EVENT_DATE)
        && columns.has(ColumnRole.CORRECTION, ColumnRole.RATIO);
  }

  private List<Correction> corrections() {
    int date = columns.keepOne(ColumnRole.EVENT_DATE, ColumnRole.DATE);
    int ticker = columns.keepOne(ColumnRole.TICKER, ColumnRole.LABEL);
    columns.requireNothingDecisivePassedOver(table, Set.of());

    int[] rows =
        IntStream.range(0, table.size())
            .filter(row -> !table.text(row, 0).startsWith("#"))
            .toArray();
    if (rows.length == 0) {
      return List.of();
    }
    int[] days = table.days(date);
    List<Correction> all = new ArrayList<>();
    for (int row : rows) {
      if (table.text(row, ticker).isEmpty() || days[row] == Dates.NONE) {
        throw refusal(row, "needs a ticker and a date");
      }
      all.add(correction(row, table.text(row, ticker), days[row]));
    }
    return all;
  }

  private Correction correction(int row, String ticker, int day) {
    String action = cell(row, ColumnRole.CORRECTION);
    String note = cell(row, ColumnRole.NOTE);
    double stated = ratio(row, cell(row, ColumnRole.RATIO));
    String word = Cells.normalise(action);
    if (GENUINE.contains(word) || DROP.contains(word)) {
      if (!Double.isNaN(stated) && stated != 1) {
        throw refusal(row, "has a ratio, but is no split");
      }
      return new Correction(ticker, day, DROP.contains(word) ? Kind.DROP : Kind.GENUINE, 1, note);
    }
    double inAction = ratio(row, action);
    double ratio = Double.isNaN(stated) ? inAction : stated;
    if (Double.isNaN(ratio) || (!Double.isNaN(inAction) && inAction != ratio)) {
      throw refusal(row, "needs one ratio of new shares to old, such as 2:1");
    }
    // A reverse split leaves fewer shares, whichever way round it is written.
    return new Correction(
        ticker, day, Kind.SPLIT, word.contains("reverse") && ratio > 1 ? 1 / ratio : ratio, note);
  }

  /** NaN where the text has no more than words such as split. */
  private double ratio(int row, String text) {
    String bare = SPLIT_WORDS.matcher(text).replaceAll("").replace(")", "");
    if (bare.isEmpty()) {
      return Double.NaN;
    }
    Matcher parts = RATIO.matcher(bare);
    // The comma of 1:1,000 could be either mark.
    double ratio =
        parts.matches() && !bare.matches(".*[1-9]\\d*,\\d{3}(?!\\d).*")
            ? number(parts.group(1)) / number(parts.group(2))
            : Double.NaN;
    if (!(ratio > 0) || Double.isInfinite(ratio)) {
      throw refusal(
          row,
          "has " + quote(text) + ", which is not genuine, drop, or a split's ratio such as 2:1");
    }
    return ratio;
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 1 : Double.parseDouble(digits.replace(',', '.'));
  }

  private String cell(int row, ColumnRole role) {
    String text = table.text(row, columns.column(role));
    return Cells.isVacant(text) ? "" : text;
  }

  private InputException refusal(int row, String problem) {
    return new InputException(
        "%s: the row %s %s."
            .formatted(table.name(), quote(String.join(",", table.rows().get(row))), problem));
  }
}
