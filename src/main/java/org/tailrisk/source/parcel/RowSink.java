package org.tailrisk.source.parcel;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrisk.reference.Currencies;
import org.tailrisk.series.Field;
import org.tailrisk.series.Reject;
import org.tailrisk.series.RejectReason;
import org.tailrisk.source.Limits;
import org.tailrisk.source.merge.DetailedRows;
import org.tailrisk.source.text.Numbers;
import org.tailrisk.support.InputException;

/** Packs a task's rows into parcels of primitive arrays, grouped by ticker. */
public final class RowSink {
  public static final int NO_SLOT = -1;

  /** The first zone to reach a new date. No real value is dated after today there. */
  private static final ZoneOffset EARLIEST_ZONE = ZoneOffset.ofHours(14);

  private static final int MAX_HELD_ROWS = 1 << 21;
  private static final int MAX_HELD_REJECT_CHARACTERS = 1 << 22;

  private final Routing routing;
  private final int lastDay;
  private final int lastPossibleDay;
  private final Tally tally = new Tally();
  private final Map<String, Integer> slotsByTicker = new HashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private final Deque<Parcel> ready = new ArrayDeque<>();
  private final Map<Integer, List<Reject>> rejects = new HashMap<>();
  private int rejectCharacters;
  private String source = "";
  private int[] rowSlots = new int[1 << 12];
  private int[] rowDays = new int[rowSlots.length];
  private double[] rowValues = new double[rowSlots.length];
  private List<Field> fields = List.of();
  private double[][] rowFields = new double[0][];
  private int rows;
  private boolean unknownCurrencyNoted;

  private static final class Slot {
    final String ticker;
    final byte[] heading;
    final int partition;
    final Map<String, Integer> slotsByCurrency = new HashMap<>(2);
    long rows;

    Slot(String ticker, String currency, int partition) {
      this.ticker = ticker;
      this.partition = partition;
      heading = Parcel.heading(ticker, currency);
    }
  }

  /**
   * Rows after {@code lastDay} are counted and dropped. Those dated in the future are rejected,
   * unless {@code lastDay} asks for them.
   */
  public RowSink(Routing routing, int lastDay) {
    this.routing = routing;
    this.lastDay = lastDay;
    int today = (int) LocalDate.now(EARLIEST_ZONE).toEpochDay();
    lastPossibleDay = lastDay == Integer.MAX_VALUE ? today : Math.max(today, lastDay);
  }

  /** U+FFFD is what bytes in another encoding become; two such tickers could not be told apart. */
  public static boolean isTicker(String text) {
    return !text.isEmpty() && text.length() <= Limits.TICKER_LENGTH && text.indexOf(0xFFFD) < 0;
  }

  /** Each row that is added from here on has a number, or NaN, for each of the fields. */
  public void startSource(String name, List<Field> carried) {
    pack();
    source = name;
    fields = carried;
    if (rowFields.length != fields.size()) {
      rowFields = new double[fields.size()][rowSlots.length];
    }
  }

  /** The handle for adding a ticker's values, or {@link #NO_SLOT} for text that is no ticker. */
  public int slot(String ticker) {
    Integer slot = slotsByTicker.get(ticker);
    if (slot == null) {
      if (!isTicker(ticker)) {
        return NO_SLOT;
      }
      slot = slots.size();
      slotsByTicker.put(ticker, slot);
      slots.add(new Slot(ticker, /* currency= */ "", routing.of(ticker)));
    }
    return slot;
  }

  /** The handle for those of a ticker's values whose currency is written so. */
  public int inCurrency(int slot, String currency) {
    Slot ofTicker = slots.get(slot);
    Integer found = ofTicker.slotsByCurrency.get(currency);
    if (found == null) {
      found = slots.size();
      ofTicker.slotsByCurrency.put(currency, found);
      slots.add(new Slot(ofTicker.ticker, currency, ofTicker.partition));
      countCurrency(currency);
    }
    return found;
  }

  /** Records that rows have this text for their currency. */
  public void countCurrency(String text) {
    if (text.isEmpty()) {
      return;
    }
    tally.countCurrency(text);
    if (!unknownCurrencyNoted && Currencies.code(text) == null && !Numbers.isMissing(text)) {
      unknownCurrencyNoted = true;
      note(
          "A column of currencies holds text that is no currency, such as "
              + InputException.quote(text)
              + ". Those rows give their ticker no currency. Write a code such as USD, or GBp for pence.");
    }
  }

  /** The ticker behind a handle. */
  public String ticker(int slot) {
    return slots.get(slot).ticker;
  }

  /** Counts a row, and tells whether its date is one to keep. */
  public boolean admits(int slot, int day, double value) {
    if (Double.isNaN(value)) {
      return day <= lastDay && day <= lastPossibleDay;
    }
    if (day > lastPossibleDay) {
      // Under its own date the reject would be left out of every run.
      String raw = LocalDate.ofEpochDay(day) + "," + value;
      reject(
          new Reject(
              source,
              ticker(slot),
              Reject.UNDATED,
              raw,
              RejectReason.FUTURE_DATE,
              /* weight= */ 1));
      note(
          "Rows dated in the future, in "
              + LocalDate.ofEpochDay(day).getYear()
              + ", were rejected.");
      return false;
    }
    tally.countValue(day, day <= lastDay);
    return day <= lastDay;
  }

  /** Says that the value just admitted is not its series' first on that day. */
  public void markFurtherBar(int day) {
    tally.countFurtherBar(day);
  }

  /** Ships rows that were each {@link #admits admitted}. */
  public void add(List<DetailedRows> detailed) {
    detailed.forEach(DetailedRows::trim);
    detailed.stream()
        .collect(Collectors.groupingBy(one -> routing.of(one.ticker())))
        .forEach((partition, some) -> ready.add(Parcel.of(partition, some, List.of(), null)));
  }

  public void add(int slot, int day, double value, double[] fieldValues) {
    if (!admits(slot, day, value)) {
      return;
    }
    if (rows == rowSlots.length) {
      makeRoom();
    }
    for (int i = 0; i < rowFields.length; i++) {
      rowFields[i][rows] = fieldValues[i];
    }
    rowSlots[rows] = slot;
    rowDays[rows] = day;
    rowValues[rows++] = value;
  }

  public void reject(Reject reject) {
    if (reject.day() > lastDay) {
      return;
    }
    tally.rejects().add(reject);
    String ticker = reject.ticker();
    int partition = ticker == null ? routing.ofStray(reject.raw()) : routing.of(ticker);
    rejects.computeIfAbsent(partition, p -> new ArrayList<>()).add(reject);
    rejectCharacters += reject.raw().length() + 50;
    if (rejectCharacters > MAX_HELD_REJECT_CHARACTERS) {
      packRejects();
    }
  }

  /** Something that the user should be told. */
  public void note(String note) {
    tally.note(note);
  }

  public void finish() {
    pack();
    packRejects();
    ready.add(Parcel.of(Routing.MARKETS, List.of(), List.of(), tally));
  }

  public Deque<Parcel> ready() {
    return ready;
  }

  private void makeRoom() {
    if (rows >= MAX_HELD_ROWS) {
      pack();
    } else {
      rowSlots = Arrays.copyOf(rowSlots, 8 * rows);
      rowDays = Arrays.copyOf(rowDays, 8 * rows);
      rowValues = Arrays.copyOf(rowValues, 8 * rows);
      Arrays.setAll(rowFields, i -> Arrays.copyOf(rowFields[i], 8 * rows));
    }
  }

  private void packRejects() {
    rejects.forEach((partition, list) -> ready.add(Parcel.of(partition, List.of(), list, null)));
    rejects.clear();
    rejectCharacters = 0;
  }

  private void pack() {
    if (rows == 0) {
      return;
    }
    int[] counts = new int[slots.size()];
    for (int row = 0; row < rows; row++) {
      counts[rowSlots[row]]++;
    }
    ByteBuffer[] parcels = emptyParcels(counts);
    // For each slot: its parcel, and where its next day and its next value go in that.
    ByteBuffer[] targets = new ByteBuffer[counts.length];
    int[] dayPlaces = new int[counts.length];
    int[] valuePlaces = new int[counts.length];
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        Slot slot = slots.get(i);
        targets[i] = parcels[slot.partition].put(slot.heading).putInt(counts[i]);
        dayPlaces[i] = targets[i].position();
        valuePlaces[i] = dayPlaces[i] + counts[i] * Integer.BYTES;
        targets[i].position(dayPlaces[i] + counts[i] * Parcel.rowBytes(fields));
      }
    }
    for (int row = 0; row < rows; row++) {
      int i = rowSlots[row];
      ByteBuffer out = targets[i];
      out.putInt(dayPlaces[i], rowDays[row]).putDouble(valuePlaces[i], rowValues[row]);
      for (int field = 0; field < rowFields.length; field++) {
        out.putDouble(
            valuePlaces[i] + (field + 1) * counts[i] * Double.BYTES, rowFields[field][row]);
      }
      dayPlaces[i] += Integer.BYTES;
      valuePlaces[i] += Double.BYTES;
    }
    rows = 0;
  }

  /** Readies a parcel for each partition with rows, and gives the buffers that are to fill them. */
  private ByteBuffer[] emptyParcels(int[] counts) {
    int[] bytes = new int[routing.partitions()];
    for (int i = 0; i < counts.length; i++) {
      Slot slot = slots.get(i);
      slot.rows += counts[i];
      if (slot.rows > Limits.ROWS_PER_SERIES) {
        throw Limits.seriesTooLong(slot.ticker);
      }
      if (counts[i] > 0) {
        bytes[slot.partition] +=
            slot.heading.length + Integer.BYTES + counts[i] * Parcel.rowBytes(fields);
      }
    }
    ByteBuffer[] parcels = new ByteBuffer[bytes.length];
    for (int partition = 0; partition < bytes.length; partition++) {
      if (bytes[partition] > 0) {
        parcels[partition] = ByteBuffer.allocate(bytes[partition]).order(Parcel.ORDER);
        ready.add(
            new Parcel(
                partition,
                source,
                fields,
                parcels[partition].array(),
                List.of(),
                List.of(),
                /* tally= */ null));
      }
    }
    return parcels;
  }
}
