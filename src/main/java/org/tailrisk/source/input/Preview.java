package org.tailrisk.source.input;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.support.InputException;

/**
 * How one file, sheet or table would be read.
 *
 * @param layout in words, a line for each part
 * @param rows the first as they are read, below a row of names
 * @param pins the options that fix this reading, each as its name and its value
 * @param notes the warnings that a run would give
 * @param refusal why it cannot be read, if so
 * @param stopsRun false for a file that is read, and for one that a run would skip
 */
public record Preview(
    String source,
    List<String> layout,
    List<List<String>> rows,
    List<List<String>> pins,
    List<String> notes,
    @Nullable String refusal,
    boolean stopsRun)
    implements Serializable {

  /**
   * One that stops a run. A failure that is not the input's is thrown again. Spark's are checked.
   */
  public static Preview refused(String source, Exception failure) {
    InputException cause = InputException.causing(failure);
    if (cause == null) {
      throw failure instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failure);
    }
    return refused(source, String.valueOf(cause.getMessage()), /* stopsRun= */ true);
  }

  /** Equal for files that agree in columns, rejects, adjustments, last date and rough size. */
  public List<Object> reading() {
    return List.of(pins, layout.stream().map(Contents::roughly).toList());
  }

  public Preview withPins(List<List<String>> others) {
    return new Preview(source, layout, rows, others, notes, refusal, stopsRun);
  }

  static Preview refused(String source, String refusal, boolean stopsRun) {
    return new Preview(source, List.of(), List.of(), List.of(), List.of(), refusal, stopsRun);
  }

  /** A number for a row: in plain digits, without the noise of binary fractions. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros().toPlainString()
        : "";
  }
}
