package org.tailrisk.source.parcel;

import java.io.Serializable;
import java.util.SortedSet;
import java.util.TreeSet;

/** What the readers saw, in a size that does not grow with the input. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_NOTES = 20;

  private final TreeSet<String> notes = new TreeSet<>();
  private final RejectCounts rejects = new RejectCounts();

  private final DayCounts days = new DayCounts();

  /** Two are enough to show that there are several. */
  private final TreeSet<String> currencies = new TreeSet<>();

  private long values;
  private long later;

  void countValue(int day, boolean used) {
    days.add(day, 1);
    if (used) {
      values++;
    } else {
      later++;
    }
  }

  /**
   * Undoes the count of a series' second or later bar of a day, so that each series counts once.
   */
  void countFurtherBar(int day) {
    days.add(day, -1);
  }

  void countCurrency(String text) {
    if (!hasSeveralCurrencies()) {
      currencies.add(text);
    }
  }

  boolean hasSeveralCurrencies() {
    return currencies.size() > 1;
  }

  void note(String note) {
    notes.add(note);
    if (notes.size() > MAX_NOTES) {
      notes.pollLast();
    }
  }

  void add(Tally other) {
    days.add(other.days);
    other.notes.forEach(this::note);
    other.currencies.forEach(this::countCurrency);
    rejects.add(other.rejects);
    values += other.values;
    later += other.later;
  }

  /** Every day with a value, ascending, those after the as-of date too. */
  public int[] tradingDays() {
    return days.days();
  }

  /** The number of series with a value on an epoch day, which may be after the as-of date. */
  public int valuesOn(int day) {
    return days.on(day);
  }

  public SortedSet<String> notes() {
    return notes;
  }

  /** The rows that could not be read at all. */
  public RejectCounts rejects() {
    return rejects;
  }

  /** The number of values up to the as-of date. */
  public long values() {
    return values;
  }

  /** The number of values after it. */
  public long later() {
    return later;
  }
}
