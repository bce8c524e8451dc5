package org.tailrisk.source.lookup;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.Collections;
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
import org.tailrisk.source.Limits;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/**
 * Which column of a header has each role. The user's {@link GivenRoles} decide first, and then the
 * names. A reader may then reassign a column for what its cells hold.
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

  private static final int GIVEN_RANK = -1;
  private static final int MOST_NAMED = 20;

  private final List<String> header;
  private final Set<ColumnRole> roles;
  private final GivenRoles given;

  /** The names of the columns that the user has had taken out of the table. */
  private final List<String> ignored;

  private final List<Match> matches = new ArrayList<>();
  private final Map<ColumnRole, Integer> chosen = new EnumMap<>(ColumnRole.class);

  /** For telling a header from other lines. {@link ReferenceTable#columns} is for reading one. */
  public ColumnChoice(List<String> header, Set<ColumnRole> roles) {
    this(header, roles, GivenRoles.NONE, List.of());
  }

  ColumnChoice(List<String> header, Set<ColumnRole> roles, GivenRoles given) {
    this(header, roles, given, List.of());
  }

  /** Of two columns with one role, the one with the preferred name and a stated currency wins. */
  ColumnChoice(List<String> header, Set<ColumnRole> roles, GivenRoles given, List<String> ignored) {
    this.header = header;
    this.roles = roles;
    this.given = given;
    this.ignored = ignored;
    for (int column = 0; column < header.size(); column++) {
      GivenRoles.Rule rule = given.of(header.get(column)).orElse(null);
      if (rule == null) {
        match(column, roles).ifPresent(matches::add);
      } else if (rule.role() != null && roles.contains(rule.role())) {
        matches.add(new Match(column, rule.role(), GIVEN_RANK, ""));
      }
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

  /** Whether the user has named a role's column. */
  public boolean isGiven(ColumnRole role) {
    return matches.stream().anyMatch(match -> match.role == role && match.rank == GIVEN_RANK);
  }

  /** Whether a column's name is that of any role, though another column may have got it. */
  public boolean isNamedForRole(int column) {
    return matches.stream().anyMatch(match -> match.column == column);
  }

  /** The column of each role that has one. */
  public Map<ColumnRole, Integer> roles() {
    return Collections.unmodifiableMap(chosen);
  }

  /**
   * Of roles that do the same job, keeps the one that the user gave, or else the first that has a
   * column. Returns that column, or -1.
   */
  public int keepOne(ColumnRole... alike) {
    int kept =
        Stream.of(alike).filter(this::isGiven).findFirst().map(this::column).orElse(column(alike));
    Stream.of(alike).filter(role -> column(role) != kept).forEach(chosen::remove);
    return kept;
  }

  List<String> header() {
    return header;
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
            "%s: %s in the column %s is no known unit or currency. Give %s to read it as it is."
                .formatted(
                    source,
                    quote(match.remark),
                    name(match.column),
                    GivenRoles.option(header.get(match.column), role.optionValue())));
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
    requireNothingDecisivePassedOver(table.name(), table.rows(), explained);
  }

  void requireNothingDecisivePassedOver(
      String source, List<String[]> rows, Set<Integer> explained) {
    List<Integer> decisive =
        passedOver().stream()
            .filter(column -> !explained.contains(column) && !given.ignores(header.get(column)))
            .filter(column -> isDecisive(rows, column))
            .filter(
                column -> chosen.values().stream().noneMatch(used -> repeats(rows, column, used)))
            .toList();
    if (!decisive.isEmpty()) {
      throw new InputException(
          "%s: the column %s could change what the rows mean, and it is not clear how. %s%s"
              .formatted(
                  source,
                  name(decisive.get(0)),
                  GivenRoles.advice(header.get(decisive.get(0)), roles),
                  decisive.size() == 1
                      ? ""
                      : " The same goes for " + names(decisive.subList(1, decisive.size())) + "."));
    }
  }

  /** Refuses a role that the user gave and that this kind of file does not have. */
  void requireGivenRolesApply(String source) {
    for (String name : header) {
      ColumnRole role = given.of(name).map(GivenRoles.Rule::role).orElse(null);
      if (role != null && !roles.contains(role)) {
        throw new InputException(
            "%s has no use for %s as the role of %s. %s If another file is meant, write FILE: before the name."
                .formatted(
                    source, role.optionValue(), quote(name), GivenRoles.advice(name, roles)));
      }
    }
  }

  /** Each column's role and the columns passed over, for the log. */
  public String describe() {
    return chosen.entrySet().stream()
            .map(role -> role.getKey().label() + " " + name(role.getValue()))
            .collect(Collectors.joining(", "))
        + describePassedOver();
  }

  /** The columns without a role and the user's rules, as the end of a line of the log. */
  String describePassedOver() {
    String others = names(passedOver().stream().filter(i -> !header.get(i).isEmpty()).toList());
    return (others.isEmpty() ? "" : "; passed over " + others)
        + given.describe(Stream.concat(header.stream(), ignored.stream()).toList());
  }

  /** A column's name for a message, or its number where it has none. */
  public String name(int column) {
    return header.get(column).isEmpty() ? "number " + (column + 1) : quote(header.get(column));
  }

  private String names(List<Integer> columns) {
    return columns.stream().limit(MOST_NAMED).map(this::name).collect(Collectors.joining(", "))
        + (columns.size() > MOST_NAMED ? " and " + (columns.size() - MOST_NAMED) + " more" : "");
  }

  private boolean isDecisive(List<String[]> rows, int column) {
    List<String> cells =
        rows.stream()
            .map(row -> Cells.at(row, column))
            .filter(cell -> !Cells.isVacant(cell))
            .distinct()
            .toList();
    if (cells.stream().allMatch(cell -> cell.matches("[0.,]+"))) {
      return false;
    }
    String name = Cells.normalise(header.get(column));
    boolean holdsCurrenciesOrScales =
        !isNamedForRole(column)
            && !name.matches(".*(?:currency|ccy).*")
            && cells.stream()
                .allMatch(cell -> cell.matches("\\p{Sc}|\\D{3,}") && StatedUnit.isUnit(cell));
    return DECISIVE.matcher(name).matches()
        || Stream.of(
                ColumnRole.DATE,
                ColumnRole.PUBLISHED,
                ColumnRole.FISCAL_PERIOD,
                ColumnRole.CURRENCY,
                ColumnRole.UNIT,
                ColumnRole.SIDE)
            .anyMatch(role -> candidates(role).contains(column))
        || 2 * cells.stream().filter(WrittenDates::isDate).count() > cells.size()
        || cells.stream().allMatch(WrittenDates::isCompactDate)
        || holdsCurrenciesOrScales;
  }

  private static boolean repeats(List<String[]> rows, int column, int other) {
    return rows.stream().allMatch(row -> isSame(Cells.at(row, column), Cells.at(row, other)));
  }

  private static boolean isSame(String cell, String other) {
    return cell.equals(other) || WrittenDates.canBeSameDay(cell, other);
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
