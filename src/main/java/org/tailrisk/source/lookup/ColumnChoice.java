package org.tailrisk.source.lookup;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrisk.reference.Currencies;
import org.tailrisk.source.Limits;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/**
 * Which column of a header has each role. The names decide at first, and a reader may then reassign
 * a column for what its cells hold.
 */
public final class ColumnChoice {
  private static final Pattern REMARK =
      Pattern.compile("(.+?)\\h*(?:[(\\[](.*)[)\\]]|\\hin\\h(.+))\\h*");

  /** Names of a date, a currency, a unit or a side. */
  private static final Pattern DECISIVE =
      Pattern.compile(
          "(?!.*(?:cost|dividend|commission|fee|gain|hedged)).*(?:(?<!up|vali|candi|man)date|currency|ccy)"
              + "|currency(?!hedged|gain).*|.*(?:(?<!up|down|in|out)side|direction|scale|pledged.*)"
              + "|(?:is)?short(?:flag|qty|quantity|shares|value|marketvalue|weight|position)?");

  /** The roles whose columns may say that they are in per cent. */
  private static final Set<ColumnRole> IN_PER_CENT =
      Set.of(ColumnRole.WEIGHT, ColumnRole.NOTIONAL, ColumnRole.TAIL_LEVEL, ColumnRole.LIMIT);

  /** {@code remark} is a part of the name that was not understood, or is empty. */
  private record Match(int column, ColumnRole role, int rank, String remark) {}

  private final List<String> header;
  private final List<Match> matches = new ArrayList<>();
  private final Map<ColumnRole, Integer> chosen = new EnumMap<>(ColumnRole.class);

  /** Of two columns with one role, the one with the preferred name and a stated currency wins. */
  public ColumnChoice(List<String> header, Set<ColumnRole> roles) {
    this.header = header;
    for (int column = 0; column < header.size(); column++) {
      match(column, roles).ifPresent(matches::add);
    }
    matches.sort(
        Comparator.comparing((Match match) -> !match.remark.isEmpty())
            .thenComparingInt(Match::rank)
            .thenComparing(match -> StatedUnit.in(header.get(match.column)).currency() == null));
    matches.forEach(match -> chosen.putIfAbsent(match.role, match.column));
  }

  /** The column of the first of some roles that has one, or -1. */
  public int column(ColumnRole... roles) {
    for (ColumnRole role : roles) {
      Integer column = chosen.get(role);
      if (column != null) {
        return column;
      }
    }
    return -1;
  }

  public boolean has(ColumnRole... roles) {
    return column(roles) >= 0;
  }

  /** How many roles have a column. */
  public int size() {
    return chosen.size();
  }

  /** All the columns that are named for a role, the preferred first. */
  public List<Integer> candidates(ColumnRole role) {
    return matches.stream().filter(match -> match.role == role).map(Match::column).toList();
  }

  /** Gives a column this role and no other. */
  public void assign(ColumnRole role, int column) {
    chosen.values().remove(column);
    chosen.put(role, column);
  }

  public void passOver(ColumnRole... roles) {
    Stream.of(roles).forEach(chosen::remove);
  }

  /** The columns without a role. */
  public List<Integer> passedOver() {
    return IntStream.range(0, header.size()).filter(i -> !chosen.containsValue(i)).boxed().toList();
  }

  /** Refuses a role's column if its name has a remark that could be a unit, and is not known. */
  public void requireKnownUnit(ColumnRole role, String source) {
    for (Match match : matches) {
      if (match.column == column(role) && !match.remark.isEmpty()) {
        throw new InputException(
            "%s: %s in the column %s is no known unit or currency. Rename the column."
                .formatted(source, quote(match.remark), name(match.column)));
      }
    }
  }

  /** Whether a role's column has words in its name that were not understood. */
  public boolean isInDoubt(ColumnRole role) {
    return matches.stream()
        .anyMatch(match -> match.column == column(role) && !match.remark.isEmpty());
  }

  /**
   * Stops at a column without a role that could change the meaning of the rows: one that names or
   * holds a date, a currency, a unit or a side. One that is empty or repeats another cannot.
   *
   * @param explained columns that the reader has dealt with in another way
   */
  public void requireNothingDecisivePassedOver(ReferenceTable table, Set<Integer> explained) {
    for (int column : passedOver()) {
      if (!explained.contains(column)
          && isDecisive(table, column)
          && !table.cells(column).allMatch(cell -> Cells.isVacant(cell) || cell.matches("[0.,]+"))
          && chosen.values().stream().noneMatch(used -> repeats(table, column, used))) {
        throw new InputException(
            "%s: the column %s could change what the rows mean, and it is not clear how. Rename or remove it."
                .formatted(table.name(), name(column)));
      }
    }
  }

  /** Each column's role and the columns passed over, for the log. */
  public String describe() {
    String used =
        chosen.entrySet().stream()
            .map(role -> role.getKey().label() + " " + name(role.getValue()))
            .collect(Collectors.joining(", "));
    String others =
        passedOver().stream()
            .filter(column -> !header.get(column).isEmpty())
            .map(this::name)
            .collect(Collectors.joining(", "));
    return others.isEmpty() ? used : used + "; passed over " + others;
  }

  /** A column's name for a message, or its number where it has none. */
  public String name(int column) {
    return header.get(column).isEmpty() ? "number " + (column + 1) : quote(header.get(column));
  }

  private boolean isDecisive(ReferenceTable table, int column) {
    return DECISIVE.matcher(Cells.normalise(header.get(column))).matches()
        || Stream.of(ColumnRole.DATE, ColumnRole.CURRENCY, ColumnRole.UNIT, ColumnRole.SIDE)
            .anyMatch(role -> candidates(role).contains(column))
        || table.holdsOnly(column, WrittenDates::isDate)
        || (matches.stream().noneMatch(match -> match.column == column)
            && !Cells.normalise(header.get(column)).matches(".*(?:currency|ccy).*")
            && table.holdsOnly(column, cell -> Currencies.code(cell) != null));
  }

  private static boolean repeats(ReferenceTable table, int column, int other) {
    return IntStream.range(0, table.size())
        .allMatch(row -> table.text(row, column).equals(table.text(row, other)));
  }

  private Optional<Match> match(int column, Set<ColumnRole> roles) {
    String name = header.get(column);
    if (name.isEmpty() || name.length() > Limits.TICKER_LENGTH) {
      return Optional.empty();
    }
    Optional<Match> whole = match(column, name, "", roles);
    Matcher parts = REMARK.matcher(name);
    if (whole.isPresent() || !parts.matches()) {
      return whole;
    }
    // Some brokers spell a short name out, as in "Qty (Quantity)".
    String remark = Objects.requireNonNullElse(parts.group(2), parts.group(3));
    Optional<ColumnRole> spelled = match(column, remark, "", roles).map(Match::role);
    return match(column, parts.group(1), remark, roles)
        .map(m -> spelled.equals(Optional.of(m.role)) ? new Match(column, m.role, m.rank, "") : m);
  }

  private static Optional<Match> match(
      int column, String name, String remark, Set<ColumnRole> roles) {
    StatedUnit unit = StatedUnit.in(name);
    String whole = Cells.normalise(name);
    String bare = unit.rest().isEmpty() && unit.isShare() ? "%" : unit.rest();
    for (ColumnRole role : roles) {
      int rank = role.rank(whole) >= 0 ? role.rank(whole) : role.rank(bare);
      if (rank >= 0 && (!unit.isShare() || IN_PER_CENT.contains(role))) {
        return Optional.of(new Match(column, role, rank, remark));
      }
    }
    // A value or a portfolio in per cent is a weight.
    boolean isWeight =
        unit.isShare()
            && roles.contains(ColumnRole.WEIGHT)
            && (ColumnRole.WEIGHT.rank("of" + bare) >= 0
                || ColumnRole.MARKET_VALUE.rank(bare) >= 0);
    return isWeight
        ? Optional.of(new Match(column, ColumnRole.WEIGHT, Integer.MAX_VALUE, remark))
        : Optional.empty();
  }
}
