package org.tailrisk.source.holdings;

import static org.tailrisk.source.holdings.Instruments.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.WrittenDates;
import org.tailrisk.source.text.Cells;

/** The rows of a section that are holdings, and not notes, headings, totals or repeated lots. */
final class HoldingRows {
  private static final Pattern TOTAL_WORD =
      words(
          "(?:sub|grand)?[- ]?totals?|sum|summe|gesamt|totaal|totale|net assets|net asset value|number of");
  private static final Pattern TOTAL_OF =
      words(
          "account|portfolio|fund|positions|holdings|investments|market|value|net|assets|of|for|all");
  private static final Pattern PROSE =
      Pattern.compile("(?s)(?:# |[*©]).*|.*:(?: .*)?|(?:\\S++\\s++){6}.*\\b\\p{Ll}{3}.*");
  private static final Pattern SENTENCE = Pattern.compile("(?s)(?:\\S++\\s++){3}.*\\.");

  /** How far rounding may take a total from the sum of its rows, as a share of it. */
  private static final double ROUNDING = 0.002;

  private final ReferenceTable all;
  private final ColumnChoice columns;
  private final int[] codes;
  private final int[] sizes;
  private final int name;
  private final List<Integer> numbers = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();
  private final Map<String, Boolean> isCode = new HashMap<>();
  private final ReferenceTable table;
  private double @Nullable [] amounts;

  HoldingRows(Section section, ColumnChoice columns) {
    all = section.table();
    this.columns = columns;
    codes =
        columns.has(ColumnRole.TICKER, ColumnRole.IDENTIFIER)
            ? present(ColumnRole.TICKER, ColumnRole.IDENTIFIER)
            : present(ColumnRole.LABEL);
    sizes =
        present(
            ColumnRole.MARKET_VALUE,
            ColumnRole.LOCAL_VALUE,
            ColumnRole.WEIGHT,
            ColumnRole.QUANTITY,
            ColumnRole.AMOUNT);
    name = columns.column(ColumnRole.NAME, ColumnRole.LABEL);
    int detail = columns.column(ColumnRole.DETAIL);
    boolean hasSummaries = detail >= 0 && all.cells(detail).anyMatch("summary"::equalsIgnoreCase);
    String heading = Instruments.isAssetClass(section.heading()) ? section.heading() : "";
    for (int row = 0; row < all.size(); row++) {
      boolean hasCode = hasCode(row);
      if ((!hasSize(row) && isText(row, hasCode)) || (!hasCode && isDateLine(row))) {
        String text = Section.text(all.rows().get(row));
        heading = Instruments.isAssetClass(text) ? text : "";
      } else if (!hasCode && isTotal(row)) {
        heading = "";
      } else if (!hasSummaries || all.text(row, detail).equalsIgnoreCase("summary")) {
        all.requireFit(row);
        numbers.add(row);
        headings.add(heading);
      }
    }
    table = all.part(all.header(), numbers.stream().map(all.rows()::get).toList());
  }

  /** The holdings alone. */
  ReferenceTable table() {
    return table;
  }

  /** Where a holding stands among all the rows of the section. */
  int number(int row) {
    return numbers.get(row);
  }

  /** The asset class that a holding is listed under, or empty. */
  String heading(int row) {
    return headings.get(row);
  }

  private int[] present(ColumnRole... roles) {
    return Stream.of(roles).mapToInt(columns::column).filter(column -> column >= 0).toArray();
  }

  private boolean hasSize(int row) {
    for (int column : sizes) {
      if (Cells.looksLikeNumber(all.text(row, column))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row has a ticker or an identifier that is written as one. */
  private boolean hasCode(int row) {
    for (int column : codes) {
      if (isCode.computeIfAbsent(all.text(row, column), HoldingRows::isCode)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCode(String cell) {
    boolean lowerCase = cell.equals(cell.toLowerCase(Locale.ROOT)) && !cell.contains(" ");
    return (Cells.looksLikeTicker(lowerCase ? cell.toUpperCase(Locale.ROOT) : cell)
            || (cell.matches("(?!DISCL)[A-Z0-9&.-]+") && !Instruments.isAssetClass(cell)))
        && (cell.equals("SUM") || !TOTAL_WORD.matcher(cell).find());
  }

  /** Whether a row without a size is a note or a heading, rather than a holding with a fault. */
  private boolean isText(int row, boolean hasCode) {
    List<String> cells =
        Stream.of(all.rows().get(row)).filter(cell -> !Cells.isVacant(cell)).toList();
    if (hasCode) {
      return cells.size() == 1
          && cells.get(0).length() > 4
          && Instruments.isAssetClass(cells.get(0));
    }
    // Where names are all that holdings have, a name alone is one that has lost its size.
    boolean isName =
        !columns.has(ColumnRole.TICKER, ColumnRole.IDENTIFIER)
            && cells.equals(List.of(all.text(row, name)))
            && !Instruments.isAssetClass(cells.get(0));
    return (cells.size() <= 1 && !isName)
        || cells.stream().anyMatch(PROSE.asMatchPredicate())
        || SENTENCE.matcher(String.join(", ", cells)).matches();
  }

  private boolean isDateLine(int row) {
    String[] cells = all.rows().get(row);
    return Cells.width(cells) == 2 && WrittenDates.isDate(cells[1]);
  }

  /** A firm or a fund may be called Total too, so a longer label needs some other sign. */
  private boolean isTotal(int row) {
    if (!all.text(row, name).isEmpty()
        && Cells.looksLikeNumber(all.text(row, columns.column(ColumnRole.PRICE)))) {
      return false;
    }
    boolean mentionsTotal = false;
    for (String cell : all.rows().get(row)) {
      if (TOTAL_WORD.matcher(cell).find()) {
        mentionsTotal = true;
        String rest =
            TOTAL_OF.matcher(TOTAL_WORD.matcher(cell).replaceAll("")).replaceAll("").strip();
        if (Cells.normalise(rest).isEmpty() || isGroup(rest, row - 1)) {
          return true;
        }
      }
    }
    int quantity = columns.column(ColumnRole.QUANTITY);
    if (mentionsTotal) {
      return (quantity >= 0 && Cells.isVacant(all.text(row, quantity))) || sumsRows(row, -1, 2);
    }
    String label =
        IntStream.concat(IntStream.of(codes), IntStream.of(name))
            .mapToObj(column -> all.text(row, column))
            .filter(cell -> !Cells.isVacant(cell))
            .findFirst()
            .orElse("");
    if (label.isEmpty()) {
      return !Instruments.namesCash(Section.text(all.rows().get(row))) && sumsRows(row, -1, 1);
    }
    return !Instruments.namesCash(label) && isGroup(label, row + 1) && sumsRows(row, 1, 2);
  }

  /** Whether a label is an asset class, or something that a row has, such as its sector. */
  private boolean isGroup(String label, int member) {
    return Instruments.isAssetClass(label)
        || (member >= 0
            && member < all.size()
            && Stream.of(
                    ColumnRole.SECTOR,
                    ColumnRole.ASSET_CLASS,
                    ColumnRole.PORTFOLIO,
                    ColumnRole.ACCOUNT,
                    ColumnRole.FUND,
                    ColumnRole.CURRENCY)
                .anyMatch(role -> label.equalsIgnoreCase(all.text(member, columns.column(role)))));
  }

  /** Whether a row's size is the sum of some holdings next to it, above (-1) or below (1). */
  private boolean sumsRows(int row, int step, int fewest) {
    if (amounts == null) {
      amounts =
          sizes[0] == columns.column(ColumnRole.WEIGHT)
              ? all.fractions(sizes[0])
              : all.amounts(sizes[0]);
    }
    double sum = 0;
    int count = 0;
    for (int other = row + step; other >= 0 && other < all.size(); other += step) {
      if (Double.isFinite(amounts[other])
          && (step > 0 || Collections.binarySearch(numbers, other) >= 0)) {
        sum += amounts[other];
        if (++count >= fewest && Math.abs(sum / amounts[row] - 1) <= ROUNDING) {
          return true;
        }
      }
    }
    return false;
  }
}
