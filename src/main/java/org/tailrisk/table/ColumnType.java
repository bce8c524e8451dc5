package org.tailrisk.table;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;

/** The types that every BI tool reads. */
public enum ColumnType {
  /** A {@code String}. */
  TEXT,
  /** An {@code int} or {@code Integer}. */
  INT,
  /** A {@code long} or {@code Long}. */
  LONG,
  /** A {@code double}. NaN and the infinities are stored as null, and null is read as NaN. */
  DOUBLE,
  /** A {@code boolean} or {@code Boolean}. */
  BOOLEAN,
  /** A {@code LocalDate}. */
  DATE,
  /** An {@code Instant}, kept to the millisecond. */
  TIMESTAMP;

  private static final Map<Class<?>, ColumnType> BY_CLASS =
      Map.of(
          String.class,
          TEXT,
          int.class,
          INT,
          Integer.class,
          INT,
          long.class,
          LONG,
          Long.class,
          LONG,
          double.class,
          DOUBLE,
          boolean.class,
          BOOLEAN,
          Boolean.class,
          BOOLEAN,
          LocalDate.class,
          DATE,
          Instant.class,
          TIMESTAMP);

  static ColumnType of(Class<?> type) {
    ColumnType found = BY_CLASS.get(type);
    if (found == null) {
      throw new IllegalArgumentException("No column can hold a " + type.getName());
    }
    return found;
  }
}
