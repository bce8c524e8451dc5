package org.tailrisk.source;

import java.time.LocalDate;
import org.tailrisk.support.InputException;

/** Sizes far above real use, past which input is refused before it can exhaust memory. */
public final class Limits {
  public static final int LINE_BYTES = 16 << 20;
  public static final long ZIP_ENTRY_BYTES = 16L << 30;
  public static final int WORKBOOK_BYTES = 200 << 20;
  public static final long UNPACKED_WORKBOOK_BYTES = 2L << 30;
  public static final int WORKBOOK_TEXT_BYTES = 100 << 20;
  public static final int COLUMNS = 200_000;
  public static final int ROWS_PER_SERIES = 1_000_000;
  public static final int TICKER_LENGTH = 256;
  public static final int FIRST_DAY = (int) LocalDate.of(1600, 1, 1).toEpochDay();
  public static final int LAST_DAY = (int) LocalDate.of(4999, 12, 31).toEpochDay();

  private Limits() {}

  public static InputException seriesTooLong(String ticker) {
    return new InputException(
        InputException.quote(ticker)
            + " has more than "
            + ROWS_PER_SERIES
            + " rows, the limit for one series. Give one value a day.");
  }
}
