package org.tailrisk.source.parcel;

import java.io.Serializable;
import java.util.stream.IntStream;

/** A count for each epoch day, in an array that spans only the days seen. */
final class DayCounts implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SPARE_DAYS = 1024;

  private int first;
  private int[] counts = new int[0];

  void add(int day, int count) {
    if (day < first || day >= first + counts.length) {
      widenTo(day);
    }
    counts[day - first] += count;
  }

  void add(DayCounts other) {
    for (int day : other.days()) {
      add(day, other.on(day));
    }
  }

  int on(int day) {
    return day < first || day >= first + counts.length ? 0 : counts[day - first];
  }

  /** The days whose count is not zero, ascending. */
  int[] days() {
    return IntStream.range(first, first + counts.length).filter(day -> on(day) > 0).toArray();
  }

  private void widenTo(int day) {
    if (counts.length == 0) {
      first = day;
    }
    int from = day < first ? day - SPARE_DAYS : first;
    int[] wider = new int[(day < first ? first + counts.length : day + SPARE_DAYS) - from];
    System.arraycopy(counts, 0, wider, first - from, counts.length);
    first = from;
    counts = wider;
  }
}
