package org.tailrisk.source.layout;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.series.ValueKind;
import org.tailrisk.source.AmountColumns;
import org.tailrisk.source.ReadOptions;
import org.tailrisk.source.layout.ColumnNames.Role;
import org.tailrisk.source.layout.ColumnNames.Term;
import org.tailrisk.support.InputException;

/**
 * What is known of a table while its columns are chosen: their names, and a look at their content.
 */
public final class TableLayout {
  /** Names that the vocabulary knows may yet be tickers, if they are written so: LOW, OPEN, NAV. */
  static final Pattern COULD_BE_TICKER = Pattern.compile("[A-Z]{1,5}");

  private final String source;
  private final List<String> names;
  private final List<Content> contents;
  private final List<@Nullable Term> terms = new ArrayList<>();
  private final RowSample sample;
  private final ReadOptions options;

  public TableLayout(
      String source,
      List<String> names,
      List<Content> contents,
      RowSample sample,
      ReadOptions options) {
    this.source = source;
    this.names = names;
    this.contents = contents;
    this.sample = sample;
    this.options = options;
    names.forEach(name -> terms.add(ColumnNames.term(name, options.amounts())));
  }

  TableLayout renamed(List<String> others) {
    return new TableLayout(source, others, contents, sample, options);
  }

  String source() {
    return source;
  }

  List<String> names() {
    return names;
  }

  RowSample sample() {
    return sample;
  }

  ReadOptions options() {
    return options;
  }

  List<Integer> all() {
    return IntStream.range(0, names.size()).boxed().toList();
  }

  String name(int column) {
    return names.get(column);
  }

  /** Its name, or else its place, for messages. */
  String label(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : name(column);
  }

  Content content(int column) {
    return contents.get(column);
  }

  boolean isNumeric(int column) {
    return content(column).isNumeric();
  }

  @Nullable Term term(int column) {
    return terms.get(column);
  }

  boolean isKnown(int column) {
    return term(column) != null;
  }

  boolean is(int column, Role role) {
    Term term = term(column);
    return term != null && term.role() == role;
  }

  /** Whether its name is that of a price, a return, a loss or just a value. */
  boolean isValueField(int column) {
    Term term = term(column);
    return term != null && EnumSet.range(Role.PRICE, Role.VALUE).contains(term.role());
  }

  boolean couldBeTicker(int column) {
    return COULD_BE_TICKER.matcher(name(column)).matches();
  }

  /** Whether prices are being read, rather than returns, losses or reference amounts. */
  boolean holdsPrices() {
    return options.values() == ValueKind.PRICES && !options.isReference();
  }

  /** The column with the most preferred name of a role, or -1. */
  int best(List<Integer> candidates, Role role) {
    return candidates.stream()
        .filter(i -> is(i, role))
        .min(Comparator.comparingInt(i -> Objects.requireNonNull(term(i)).rank()))
        .orElse(-1);
  }

  /** The column that an option names. */
  int named(String name, List<Integer> candidates, String option) {
    return candidates.stream()
        .filter(i -> name(i).equals(name))
        .findFirst()
        .or(() -> candidates.stream().filter(i -> name(i).equalsIgnoreCase(name)).findFirst())
        .orElseThrow(() -> unclear("no column " + quote(name), option));
  }

  /** A refusal that names the option which would settle it. */
  InputException unclear(String problem, String option) {
    AmountColumns amounts = options.amounts();
    String remedy = amounts == null ? "See option '" + option + "'." : amounts.advice();
    return new InputException(
        source + " has " + problem + " among " + quote(String.join(", ", names)) + ". " + remedy);
  }
}
