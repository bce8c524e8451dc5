package org.tailrisk.engine.run;

import java.io.IOException;
import java.util.List;
import org.tailrisk.table.Rows;

/**
 * A family of measures in a run: it turns what is known on a date into tables, on the driver. One
 * that needs a result for each ticker is a {@link TickerMeasure} too. {@link MeasureFamilies}
 * registers it.
 */
public interface MeasureFamily {
  List<Rows<?>> tables(DateContext date) throws IOException;
}
