package org.tailrisk.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.tailrisk.table.DatedTables;
import org.tailrisk.table.DistributedRows;

/** A place where dates are published, held open by one command. */
public interface Store extends Closeable {
  /**
   * Gives the store the chance to write the large tables of several dates in one job. Each of them
   * is then published. It may be called while another thread publishes earlier dates.
   */
  default void prepare(DistributedRows rows, List<LocalDate> dates) throws IOException {}

  /**
   * Replaces a date in all the tables of its group. The group's seal is the table whose rows mark a
   * date as complete. Those are removed first and written last, so a reader who joins on the seal
   * never sees half a date.
   */
  void publish(DatedTables tables) throws IOException;
}
