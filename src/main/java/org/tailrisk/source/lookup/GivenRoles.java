package org.tailrisk.source.lookup;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.text.Cells;
import org.tailrisk.support.InputException;

/**
 * What the user says of the columns of one reference file. Each rule is written {@code
 * [FILE:]NAME=ROLE[ in UNIT]}, and the role may be {@code ignore}.
 */
public final class GivenRoles {
  static final GivenRoles NONE = new GivenRoles(List.of());

  private static final String IGNORE = "ignore";
  private static final Pattern RULE = Pattern.compile("(.*)=(.+?)(?:\\hin\\h(.+))?");

  /** Those that name the file come last, and the last that fits a column holds. */
  private final List<Rule> rules;

  /** {@code role} is null for a column to ignore, and {@code unit} is empty where none is given. */
  record Rule(String text, String column, @Nullable ColumnRole role, String unit) {
    /** The column's name with the given unit in it, where every reader looks for one. */
    String nameWithUnit() {
      return unit.isEmpty() ? column : column + " (" + unit + ")";
    }
  }

  private GivenRoles(List<Rule> rules) {
    this.rules = rules;
  }

  /** Refuses a rule that cannot be understood. */
  public static void check(List<String> texts) {
    texts.forEach(GivenRoles::parse);
  }

  /** The rules that no line of the log mentions, and so fitted no column. */
  public static List<String> unused(List<String> texts, List<String> layouts) {
    return texts.stream()
        .filter(text -> layouts.stream().noneMatch(line -> line.contains(quote(text))))
        .toList();
  }

  /** The rules that hold for a file. One may name the file, its sheet or a folder above it. */
  static GivenRoles forFile(List<String> texts, String file) {
    List<Rule> general = texts.stream().map(GivenRoles::parse).toList();
    List<Rule> rules = new ArrayList<>(general);
    for (Rule rule : general) {
      String name = rule.column;
      for (int colon = name.indexOf(':'); colon >= 0; colon = name.indexOf(':', colon + 1)) {
        if (asFolders(file).contains(asFolders(name.substring(0, colon)))) {
          rules.add(new Rule(rule.text, name.substring(colon + 1).strip(), rule.role, rule.unit));
        }
      }
    }
    return new GivenRoles(rules);
  }

  /** The option that gives a column a role, for a message. */
  public static String option(String column, String role) {
    return "option 'column=" + column.replaceAll("\\p{Cc}", "?") + "=" + role + "'";
  }

  /** How to settle a column's role, for a message. */
  static String advice(String column, Set<ColumnRole> roles) {
    return "Give %s to pass it over, or in place of ignore its role: %s."
        .formatted(
            option(column, IGNORE),
            roles.stream().map(ColumnRole::optionValue).collect(Collectors.joining(", ")));
  }

  Optional<Rule> of(String name) {
    return rules.stream()
        .filter(
            rule ->
                rule.column.equalsIgnoreCase(name) || rule.nameWithUnit().equalsIgnoreCase(name))
        .reduce((earlier, later) -> later);
  }

  boolean ignores(String name) {
    return of(name).filter(rule -> rule.role == null).isPresent();
  }

  String withUnit(String name) {
    return of(name).filter(rule -> !rule.unit.isEmpty()).map(Rule::nameWithUnit).orElse(name);
  }

  /** A line in which each column that has a rule is named after its role. */
  List<String> asNamed(List<String> line) {
    return rules.isEmpty()
        ? line
        : line.stream()
            .map(
                name ->
                    of(name)
                        // An empty cell would make a header of any line.
                        .filter(rule -> !name.isEmpty())
                        .map(rule -> rule.role == null ? IGNORE : rule.role.usualName())
                        .orElse(name))
            .toList();
  }

  /** The rules that fit some names, as the end of a line of the log. */
  String describe(List<String> names) {
    String applied =
        names.stream()
            .flatMap(name -> of(name).stream())
            .map(rule -> quote(rule.text))
            .distinct()
            .collect(Collectors.joining(", "));
    return applied.isEmpty() ? "" : "; as given: " + applied;
  }

  private static Rule parse(String text) {
    Matcher parts = RULE.matcher(text);
    InputException.require(
        parts.matches(), "Option 'column' is written NAME=ROLE, which " + quote(text) + " is not.");
    String word = Cells.normalise(parts.group(2));
    ColumnRole role =
        Stream.of(ColumnRole.values())
            .filter(known -> Cells.normalise(known.name()).equals(word))
            .findFirst()
            .orElse(null);
    if (role == null && !word.equals(IGNORE)) {
      throw new InputException(
          "Option 'column' has no role %s. The roles are ignore, %s."
              .formatted(
                  quote(parts.group(2)),
                  Stream.of(ColumnRole.values())
                      .map(ColumnRole::optionValue)
                      .collect(Collectors.joining(", "))));
    }
    String unit = Objects.requireNonNullElse(parts.group(3), "");
    InputException.require(
        unit.isEmpty() || StatedUnit.isUnit(unit),
        "Option 'column' has no unit " + quote(unit) + ". Write one such as EUR millions.");
    return new Rule(text, parts.group(1).strip(), role, unit);
  }

  private static String asFolders(String path) {
    return ("/" + path.replaceFirst("^(?:\\.{1,2}/)+", "") + "/").replaceAll("[/#\\\\]+", "/");
  }
}
