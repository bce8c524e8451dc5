package org.tailrisk.source.layout;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.tailrisk.reference.Currencies;
import org.tailrisk.series.Field;
import org.tailrisk.series.Observations.Origin;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.merge.DetailedRows;
import org.tailrisk.source.merge.MainSecurity;
import org.tailrisk.source.parcel.RowSink;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.source.text.Stamp;

/**
 * Hands one source's values to the sink, with whatever is read along with them. Every format ends
 * here.
 */
public final class RowWriter {
  private static final int MAX_HELD_ROWS = 1 << 19;

  /** The cells of the current row, by their columns in the table. */
  public interface RowCells {
    String text(int column);

    /** NaN where the column is not stored as numbers, or the cell is empty. */
    default double stored(int column) {
      return Double.NaN;
    }
  }

  private final String source;

  private final DetailColumns[] detailsByValue;
  private final int permnoColumn;
  private final Numbers detailNumbers;
  private final FieldReader fieldReader;
  private final boolean zoneGiven;
  private final RowSink sink;
  private final Map<Integer, Map<String, DetailedRows>> bySlot = new HashMap<>();
  private final Map<String, Integer> slotsByPermno = new HashMap<>();
  private final Map<Integer, String> permnosBySlot = new HashMap<>();
  private final Set<Warning> warnings = EnumSet.noneOf(Warning.class);
  private int held;

  /** What the rows can show that the user should be told. */
  private enum Warning {
    SEVERAL_A_DAY,
    DATES_IN_UTC,
    SUNDAY_EVENINGS,
    SHARED_TICKER,
    REUSED_TICKER
  }

  /** {@code zoneGiven} is whether the user has said which zone its times are in. */
  public RowWriter(
      String source, Columns columns, boolean zoneGiven, Numbers numbers, RowSink sink) {
    this.source = source;

    detailsByValue = columns.details().toArray(DetailColumns[]::new);
    permnoColumn = detailsByValue[0].permno();
    this.sink = sink;
    this.zoneGiven = zoneGiven;
    ValueKind kind = numbers.kind() == ValueKind.PRICES ? ValueKind.RETURNS : numbers.kind();
    detailNumbers =
        new Numbers(
            numbers.decimalMark(),
            kind,
            kind.isPerCent() ? 1 : 0.01,
            columns.crsp(),
            /* amounts= */ false,
            numbers.missingMarks());
    fieldReader = new FieldReader(columns.details(), numbers);
    sink.startSource(source, fieldReader.fields());
    columns.notes().forEach(sink::note);
  }

  /**
   * The slot of a long row, given that of its ticker. CRSP reuses tickers, and leaves them out once
   * a firm has gone.
   */
  public int slot(int ofTicker, RowCells cells) {
    return permnoColumn < 0 ? ofTicker : slotOfSecurity(ofTicker, cells.text(permnoColumn));
  }

  private int slotOfSecurity(int ofTicker, String permno) {
    if (ofTicker == RowSink.NO_SLOT) {
      return slotsByPermno.getOrDefault(permno, RowSink.NO_SLOT);
    }
    String earlier = permnosBySlot.put(ofTicker, permno);
    if (!permno.equals(earlier)) {
      slotsByPermno.put(permno, ofTicker);
      warn(Warning.REUSED_TICKER, earlier != null);
    }
    return ofTicker;
  }

  /** Adds the value of one of the value columns. */
  public void add(int index, int slot, Stamp stamp, double value, RowCells cells) {
    DetailColumns details = detailsByValue[index];
    double[] fieldValues = fieldReader.read(index, cells);
    if (stamp.time() != 0 || details.needsDetailedRows()) {
      addDetailed(details, slot, stamp, value, fieldValues, cells);
    } else if (details.currency() < 0) {
      sink.add(slot, stamp.day(), value, fieldValues);
    } else {
      sink.add(
          sink.inCurrency(slot, cells.text(details.currency())), stamp.day(), value, fieldValues);
    }
  }

  private void addDetailed(
      DetailColumns details,
      int slot,
      Stamp stamp,
      double value,
      double[] fieldValues,
      RowCells cells) {
    double[] detailValues = new double[details.numbers().length];
    Arrays.setAll(detailValues, i -> number(cells, details.numbers()[i]));
    // A day with a delisting return has a value, though its own cell is empty.
    boolean delisted = details.details().delisting() && Double.isNaN(value);
    if (!sink.admits(slot, stamp.day(), delisted ? detailValues[detailValues.length - 1] : value)) {
      return;
    }
    DetailedRows rows =
        bySlot
            .computeIfAbsent(slot, key -> new HashMap<>(2))
            .computeIfAbsent(
                security(details, cells), security -> newRows(details, slot, security, cells));
    if (rows.add(stamp.day(), stamp.time(), value, detailValues, fieldValues)) {
      sink.markFurtherBar(stamp.day());
      warn(Warning.SEVERAL_A_DAY, details.details().values() == ValueKind.PRICES);
    }
    if (zoneGiven || stamp.isDaytimeInSundayMarkets()) {
      rows.markZoneKnown();
      warn(Warning.SUNDAY_EVENINGS, stamp.isEvening() && stamp.weekday() == DayOfWeek.SUNDAY);
    } else {
      warn(Warning.DATES_IN_UTC, stamp.offset() == 0 && stamp.time() > 0);
    }
    if (++held == MAX_HELD_ROWS) {
      ship();
    }
  }

  private DetailedRows newRows(DetailColumns details, int slot, String security, RowCells cells) {
    String currency = details.currency() < 0 ? "" : cells.text(details.currency());
    sink.countCurrency(currency);
    return new DetailedRows(
        sink.ticker(slot),
        new Origin(source, security, Currencies.code(currency)),
        details.details(),
        fieldReader.fields());
  }

  /** To be called after the source's last row. */
  public void finish() {
    ship();
    warnings.forEach(warning -> sink.note(words(warning)));
  }

  private void ship() {
    for (Map<String, DetailedRows> securities : bySlot.values()) {
      if (securities.size() > 1) {
        long each =
            securities.values().stream().mapToLong(rows -> rows.days().distinct().count()).sum();
        warn(
            Warning.SHARED_TICKER,
            securities.values().stream().flatMapToInt(DetailedRows::days).distinct().count()
                < each);
      }
    }
    sink.add(bySlot.values().stream().flatMap(securities -> securities.values().stream()).toList());
    bySlot.clear();
    held = 0;
  }

  private double number(RowCells cells, int column) {
    double stored = cells.stored(column);
    return Double.isFinite(stored)
        ? detailNumbers.decode(stored)
        : FactorNames.parse(cells.text(column), detailNumbers);
  }

  private static String security(DetailColumns details, RowCells cells) {
    int[] labels = details.security();
    String security = labels.length == 0 ? "" : cells.text(labels[0]);
    for (int i = 1; i < labels.length; i++) {
      security += "," + cells.text(labels[i]);
    }
    return security;
  }

  private void warn(Warning warning, boolean shown) {
    if (shown) {
      warnings.add(warning);
    }
  }

  /**
   * A warning that every file of a folder would raise leaves out the file's name, so that it is
   * shown once.
   */
  private String words(Warning warning) {
    return switch (warning) {
      case SEVERAL_A_DAY ->
          "The input has several prices a day. The last of each day is taken."
              + (fieldReader.fields().contains(Field.DAY_RANGE) ? " Such a day has no range." : "");
      case DATES_IN_UTC ->
          "The input has timestamps that are not midnight in UTC, and their dates were taken in UTC. If the market's dates differ, give option 'time-zone'.";
      case SUNDAY_EVENINGS ->
          source
              + " has values on Sunday evenings. If they are Monday's, give the market's own zone as option 'time-zone'.";
      case SHARED_TICKER -> MainSecurity.note(detailsByValue[0].securityNames());
      case REUSED_TICKER ->
          source
              + " uses one ticker for several securities, which were joined. Give option 'ticker-column=PERMNO'.";
    };
  }
}
