package org.tailrisk.source.holdings;

import static org.tailrisk.support.InputException.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailrisk.reference.Portfolio;
import org.tailrisk.reference.Position;
import org.tailrisk.reference.Statement;
import org.tailrisk.source.text.Cells;

/** Adds up the lots of all files into each portfolio's statements. */
final class Ledger {
  /** Lots add up only where all of these agree. */
  private record Key(
      String ticker,
      Position.Kind kind,
      Position.Unit unit,
      @Nullable String currency,
      @Nullable String quoteCurrency) {}

  private record Entry(Lot lot, String file) {}

  private final SortedMap<String, SortedMap<Integer, Map<Key, Entry>>> books = new TreeMap<>();
  private final Consumer<String> warnings;

  Ledger(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  boolean isEmpty() {
    return books.isEmpty();
  }

  /** Whether a portfolio already has a lot of such a position on a day. */
  boolean has(String owner, int day, Position position) {
    return books
        .getOrDefault(owner, Collections.emptySortedMap())
        .getOrDefault(day, Map.of())
        .containsKey(key(position));
  }

  /** A lot of size 0 is no position, but it does show that there was a statement on its day. */
  void add(Section section, int row, String owner, int day, Lot lot) {
    if (owner.isEmpty()) {
      throw section.fault(row, "it names no portfolio");
    }
    SortedMap<Integer, Map<Key, Entry>> dated =
        books.computeIfAbsent(owner, absent -> new TreeMap<>());
    Map<Key, Entry> entries = dated.computeIfAbsent(day, absent -> new LinkedHashMap<>());
    if (dated.size() > 1 && dated.containsKey(Statement.UNDATED)) {
      throw section.fault(row, quote(owner) + " has holdings both with and without a date");
    }
    Key key = key(lot.position());
    String file = section.file();
    Entry earlier = entries.putIfAbsent(key, new Entry(lot, file));
    if (earlier == null) {
      return;
    }
    // A second file is more often a copy of the first than more lots.
    if (!earlier.file.equals(file)) {
      throw section.fault(
          row,
          quote(owner) + " holds " + quote(key.ticker) + " a second time, after " + earlier.file);
    }
    if (key.kind == Position.Kind.SECURITY
        && !earlier.lot.identity().equalsIgnoreCase(lot.identity())) {
      warnings.accept(
          "%s: %s and %s have the same ticker, %s, and were added up."
              .formatted(
                  file, quote(earlier.lot.identity()), quote(lot.identity()), quote(key.ticker)));
    }
    entries.put(key, new Entry(earlier.lot.plus(lot), file));
  }

  /** Each date is judged by its own positions, so later ones never change it. */
  List<Portfolio> portfolios(String source, int lastDay) {
    List<Portfolio> portfolios = new ArrayList<>();
    books.forEach(
        (name, dated) -> {
          WeightChecks checks = new WeightChecks(source, name, warnings);
          List<Statement> statements = new ArrayList<>();
          dated.forEach(
              (day, entries) -> {
                if (day <= lastDay) {
                  statements.add(checks.statement(day, held(entries.values())));
                }
              });
          if (!statements.isEmpty()) {
            portfolios.add(new Portfolio(name, List.copyOf(statements)));
          }
        });
    warnOfLookalikes(source, portfolios);
    return List.copyOf(portfolios);
  }

  /** A name typed in two ways splits a portfolio into parts that may each stay within its limit. */
  private void warnOfLookalikes(String source, List<Portfolio> portfolios) {
    Map<String, String> spellings = new HashMap<>();
    for (Portfolio portfolio : portfolios) {
      String other = spellings.putIfAbsent(Cells.normalise(portfolio.name()), portfolio.name());
      if (other != null) {
        warnings.accept(
            "%s: %s and %s were read as two portfolios. If they are one, spell them alike."
                .formatted(source, quote(other), quote(portfolio.name())));
      }
    }
  }

  /** A future has a risk even where it has no value. */
  private static List<Lot> held(Collection<Entry> entries) {
    return entries.stream()
        .map(Entry::lot)
        .filter(
            lot ->
                lot.position().size() != 0
                    || (lot.position().kind() == Position.Kind.DERIVATIVE
                        && lot.position().notional() != 0))
        .sorted(Comparator.comparing(lot -> lot.position().ticker()))
        .toList();
  }

  private static Key key(Position held) {
    return new Key(held.ticker(), held.kind(), held.unit(), held.currency(), held.quoteCurrency());
  }
}
