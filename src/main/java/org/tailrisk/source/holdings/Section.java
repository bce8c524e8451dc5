package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.lookup.ColumnChoice;
import org.tailrisk.source.lookup.ColumnRole;
import org.tailrisk.source.lookup.ReferenceTable;
import org.tailrisk.source.lookup.WrittenDates;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/**
 * One table of holdings in a file, which may have others for more accounts or for other matters.
 *
 * @param file its name, for messages
 * @param titles the lines of text that bear on it, the nearest last
 * @param owner the portfolio of its rows, unless a column says otherwise
 */
record Section(
    String file, ReferenceTable table, List<String> titles, String owner, boolean isWide) {
  private static final Set<ColumnRole> ROLES =
      EnumSet.range(ColumnRole.PORTFOLIO, ColumnRole.TRANSACTION);
  private static final Pattern ACCOUNT =
      Pattern.compile(
          "(?i)(?:(?:positions|holdings) for )?(?:account|acct|portfolio|fund)(?: name| number| no\\.?)?(?:\\h*[:#]\\h*|\\h(?=.*\\d))(.{1,60}?)(?: as of .*)?"
              + "|(.{0,60}(?:\\.{3}|…|[x*]{3}-?)\\w{3,})");

  /** The roles of this table's columns. */
  ColumnChoice columns() {
    return table.columns(ROLES);
  }

  private static ColumnChoice columns(List<String> header) {
    return new ColumnChoice(header, ROLES);
  }

  /**
   * Whether a line could head holdings, if only ones that are then refused for a missing column.
   */
  static boolean mayBeHeader(List<String> names) {
    if (names.stream().filter(name -> !name.isEmpty()).count() < 2) {
      return false;
    }
    ColumnChoice columns = columns(names);
    return isLong(columns)
        || columns.has(ColumnRole.TICKER, ColumnRole.IDENTIFIER, ColumnRole.LABEL)
        || WideTable.dateColumn(names, columns) >= 0;
  }

  static List<Section> allOf(ReferenceTable file, Consumer<String> warnings) {
    List<String[]> lines = file.rows();
    List<Integer> headers =
        IntStream.range(0, lines.size()).filter(i -> isHeader(file, lines.get(i))).boxed().toList();
    List<Section> sections = new ArrayList<>();
    List<String> others = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    boolean hasLong = false;
    int start = 0;
    for (int i = 0; i < headers.size(); i++) {
      int at = headers.get(i);
      int end = i + 1 < headers.size() ? headers.get(i + 1) : lines.size();
      List<String> header = List.of(lines.get(at));
      ColumnChoice columns = columns(file.asNamed(header));
      hasLong |= isLong(columns);
      if (isLong(columns) && !isTrades(columns)) {
        lines.subList(start, at).stream()
            .filter(line -> sections.isEmpty() || !hasNumber(line) || Titles.isAsOf(text(line)))
            .forEach(line -> titles.add(text(line)));
        start =
            addAccounts(file.part(header, lines.subList(at + 1, end)), titles, sections) + at + 1;
      } else if (!sections.isEmpty() || isLong(columns)) {
        others.add(text(lines.get(at)));
        start = end;
      }
    }
    if (!hasLong) {
      return List.of(wide(file));
    }
    if (!others.isEmpty()) {
      warnings.accept(
          "%s: the table headed %s%s was passed over, since it lists trades or other matters, and not holdings."
              .formatted(
                  file.name(),
                  quote(others.get(0)),
                  others.size() > 1 ? ", like " + (others.size() - 1) + " more," : ""));
    }
    if (sections.stream().map(Section::owner).distinct().count() > 1) {
      return sections;
    }
    if (sections.stream().filter(Section::couldBeAnAccount).map(Section::heading).distinct().count()
        > 1) {
      warnings.accept(
          file.name()
              + ": its tables were read as parts of one portfolio. To keep them apart, put a line such as 'Account: Growth' above each.");
    }
    // The only account of a file is known by the file's name.
    return sections.stream()
        .map(one -> new Section(one.file, one.table, one.titles, file.stem(), /* isWide= */ false))
        .toList();
  }

  /** The line of text nearest above the table, or empty. */
  String heading() {
    return titles.isEmpty() ? "" : titles.get(titles.size() - 1);
  }

  private boolean couldBeAnAccount() {
    return !Instruments.isAssetClass(heading())
        && !Titles.isAsOf(heading())
        && !columns().has(ColumnRole.PORTFOLIO, ColumnRole.FUND, ColumnRole.ACCOUNT);
  }

  /** A fault in a row, which is counted from 0. */
  InputException fault(int row, String what) {
    return new InputException(file + ", row " + (row + 1) + " under the header: " + what + ".");
  }

  static String text(String[] line) {
    return Stream.of(line).filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
  }

  static boolean hasNumber(String[] line) {
    for (String cell : line) {
      if (Cells.looksLikeNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds a section for the rows of each account that a line among them names.
   *
   * @return the first of the rows at the end that are only text, and so may be the next titles
   */
  private static int addAccounts(
      ReferenceTable table, List<String> titles, List<Section> sections) {
    List<String[]> rows = table.rows();
    int last = rows.size();
    while (last > 0
        && (!hasNumber(rows.get(last - 1)) || Titles.isAsOf(text(rows.get(last - 1))))) {
      last--;
    }
    int from = 0;
    for (int row = 0; row <= last; row++) {
      if (row == last || (isAlone(rows.get(row)) && account(text(rows.get(row))) != null)) {
        int to = row == last ? rows.size() : row;
        if (to > from) {
          String owner = table.stem();
          for (String title : titles) {
            owner = Objects.requireNonNullElse(account(title), owner);
          }
          sections.add(
              new Section(
                  table.name(),
                  table.part(table.header(), rows.subList(from, to)),
                  List.copyOf(titles),
                  owner,
                  /* isWide= */ false));
        }
        if (row < last) {
          titles.add(text(rows.get(row)));
        }
        from = row + 1;
      }
    }
    return last;
  }

  private static boolean isAlone(String[] line) {
    return Cells.width(line) == 1 || (Cells.width(line) == 2 && line[0].endsWith(":"));
  }

  private static @Nullable String account(String title) {
    Matcher named = ACCOUNT.matcher(title);
    if (!named.matches()) {
      return null;
    }
    String name = Objects.requireNonNullElse(named.group(1), named.group(2));
    return WrittenDates.in(name).isEmpty() ? name : null;
  }

  private static Section wide(ReferenceTable file) {
    List<String[]> lines = file.rows();
    // A title may look like a header, as "Date, 28 June 2024" does.
    int at =
        IntStream.range(0, lines.size())
            .filter(i -> mayBeHeader(file.asNamed(List.of(lines.get(i)))))
            .filter(
                i ->
                    i + 1 == lines.size()
                        || Stream.of(lines.get(i)).noneMatch(WrittenDates::isDate))
            .findFirst()
            .orElse(0);
    String[] header = lines.get(at);
    List<String[]> rows =
        lines.stream().skip(at + 1L).filter(line -> !Arrays.equals(line, header)).toList();
    return new Section(
        file.name(), file.part(List.of(header), rows), List.of(), file.stem(), /* isWide= */ true);
  }

  /** Interactive Brokers marks each header with a word in the second cell. */
  private static boolean isHeader(ReferenceTable file, String[] line) {
    return Cells.at(line, 1).equals("Header")
        || (Cells.width(line) > 1
            && !hasNumber(line)
            && columns(file.asNamed(List.of(line))).size() > 1);
  }

  private static boolean isLong(ColumnChoice columns) {
    return columns.has(
            ColumnRole.TICKER,
            ColumnRole.IDENTIFIER,
            ColumnRole.LABEL,
            ColumnRole.NAME,
            ColumnRole.FUND)
        && (columns.has(
                ColumnRole.WEIGHT,
                ColumnRole.MARKET_VALUE,
                ColumnRole.LOCAL_VALUE,
                ColumnRole.QUANTITY)
            || (columns.has(ColumnRole.AMOUNT)
                && columns.has(ColumnRole.TICKER, ColumnRole.IDENTIFIER)));
  }

  private static boolean isTrades(ColumnChoice columns) {
    return columns.has(ColumnRole.TRANSACTION)
        && !columns.has(ColumnRole.WEIGHT)
        && (!columns.has(ColumnRole.MARKET_VALUE) || columns.has(ColumnRole.DATE));
  }
}
