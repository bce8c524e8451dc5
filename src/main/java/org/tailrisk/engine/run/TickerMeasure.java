package org.tailrisk.engine.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link MeasureFamily} that runs on the executors, once for each ticker and date.
 *
 * @param <S> one ticker's small result, by whose class the families find it
 */
public interface TickerMeasure<S extends Serializable> extends Serializable {
  /** One task's work. It may keep what the task's tickers share, since one thread calls it. */
  interface Step<S> {
    /** Null for a ticker that has no row. Bad data give a result with a reason, and never throw. */
    @Nullable S of(TickerContext ticker);
  }

  Step<S> forTask();
}
