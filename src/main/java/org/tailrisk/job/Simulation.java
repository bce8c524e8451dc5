package org.tailrisk.job;

import java.io.IOException;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.ValueKind;

/** A simulated data set, which any executor can write a part of. */
public interface Simulation extends Serializable {
  /** The kind of its values, which names their folder too. */
  ValueKind kind();

  int files();

  void write(int file, Path path, Configuration hadoop) throws IOException;

  /** CSV whose last column's name starts with {@code simulated_}. */
  String metadata();

  /** The market of every ticker, where there is one for all. */
  @Nullable String market();

  /** The given number of weekdays, up to a fixed date. */
  static int[] calendar(int days) {
    int[] calendar = new int[days];
    LocalDate date = LocalDate.of(2025, 12, 31);
    for (int i = days - 1; i >= 0; i--) {
      calendar[i] = (int) date.toEpochDay();
      date = date.minusDays(date.getDayOfWeek() == DayOfWeek.MONDAY ? 3 : 1);
    }
    return calendar;
  }
}
