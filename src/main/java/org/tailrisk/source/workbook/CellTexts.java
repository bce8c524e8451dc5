package org.tailrisk.source.workbook;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.text.Cells;
import org.tailrisk.source.text.Numbers;

/**
 * Writes a sheet's cells as text that can be read in one way only, with every digit that is stored.
 */
final class CellTexts {
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|general");

  /** What a number format makes of a number. */
  private enum Meaning {
    NUMBER,
    PER_CENT,
    PADDED_CODE,
    DATE,
    TIME
  }

  private final Map<String, Meaning> meanings = new HashMap<>();

  /** A formula gives its last result, and an error its name, such as #DIV/0!. */
  String of(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (lacksResult(cell)) {
      return "#NOT_CALCULATED";
    }
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      return Cells.trim(cell.getText());
    }
    BigDecimal number = BigDecimal.valueOf(stored.doubleValue());
    return switch (meaning(cell)) {
      case NUMBER -> Numbers.write(number);
      case PER_CENT -> Numbers.write(number.movePointRight(2)) + "%";
      case PADDED_CODE -> padded(Numbers.write(number), cell.getDataFormatString().length());
      case DATE, TIME -> dateOrTime(cell, number);
    };
  }

  static boolean lacksResult(@Nullable Cell cell) {
    return cell != null && cell.getValue() == null && cell.getFormula() != null;
  }

  private String dateOrTime(Cell cell, BigDecimal number) {
    // Excel's last date is number 2958465, in the year 9999.
    if (number.signum() < 0 || number.doubleValue() >= 2_958_466) {
      return Numbers.write(number);
    }
    LocalDateTime moment = cell.asDate().plusNanos(500_000_000).withNano(0);
    if (number.doubleValue() < 1) {
      return meaning(cell) == Meaning.TIME ? moment.toLocalTime().toString() : "";
    }
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  private static String padded(String digits, int length) {
    return digits.matches("\\d+")
        ? "0".repeat(Math.max(0, length - digits.length())) + digits
        : digits;
  }

  private Meaning meaning(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (cell.getDataFormatString() == null) {
      // The East Asian and Thai date formats are built in, and a file does not spell them out.
      return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)
          ? Meaning.DATE
          : Meaning.NUMBER;
    }
    return meanings.computeIfAbsent(cell.getDataFormatString(), CellTexts::meaning);
  }

  private static Meaning meaning(String format) {
    String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.matches(".*[dy].*|.*mmm.*")) {
      return Meaning.DATE;
    }
    if (codes.matches(".*[hms].*")) {
      return Meaning.TIME;
    }
    return codes.contains("%")
        ? Meaning.PER_CENT
        : format.matches("00+") ? Meaning.PADDED_CODE : Meaning.NUMBER;
  }
}
