package org.tailrisk.engine.run;

import java.io.IOException;
import java.util.List;
import org.tailrisk.table.Rows;

/**
 * A family of measures in a run: it turns what is known on a date into tables, on the driver.
 * {@link MeasureFamilies} registers it.
 */
public interface MeasureFamily {
  /** What it needs worked out for each ticker first, in order. */
  List<TickerMeasure<?>> tickerMeasures();

  List<Rows<?>> tables(DateContext date) throws IOException;
}
