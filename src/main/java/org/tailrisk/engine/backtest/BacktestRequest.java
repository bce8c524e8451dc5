package org.tailrisk.engine.backtest;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.input.InputRequest;
import org.tailrisk.series.ValueKind;

/**
 * What to score.
 *
 * @param from the first published date to score, and {@code to} the last
 * @param asOf the last day whose loss is used
 * @param worstDays the number of the market's days on which MES is scored; null for what its level
 *     implies
 */
public record BacktestRequest(
    Input input,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable LocalDate asOf,
    @Nullable Integer worstDays) {

  /** The input, given what the latest run says of its values and market. */
  public interface Input {
    InputRequest given(ValueKind values, boolean logLosses, @Nullable String market);
  }
}
