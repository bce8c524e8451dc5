package org.tailrisk.source.csv;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.source.layout.Records;
import org.tailrisk.source.text.Dates;

/**
 * The records of a delimited file. A quoted cell may span lines, but a stray quote costs only its
 * own line.
 */
final class CsvRecords implements Records {
  private static final int MAX_LINES = 20;

  private final Lines lines;
  private final LineSplitter cells;
  private final Deque<String> ahead = new ArrayDeque<>();
  private String raw = "";

  CsvRecords(Lines lines, LineSplitter cells) {
    this.lines = lines;
    this.cells = cells;
  }

  @Override
  public String @Nullable [] next() throws IOException {
    String line = nextLine();
    if (line == null) {
      return null;
    }
    raw = leavesQuoteOpen(line) ? joined(line) : line;
    return cells.split(raw);
  }

  @Override
  public String raw() {
    return raw;
  }

  @Override
  public boolean endsAbruptly() {
    return ahead.isEmpty() && !lines.terminated();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private @Nullable String nextLine() throws IOException {
    return ahead.isEmpty() ? lines.next() : ahead.removeFirst();
  }

  private String joined(String first) throws IOException {
    List<String> taken = new ArrayList<>();
    boolean dated = hasDate(first);
    for (String line = nextLine(); line != null; line = nextLine()) {
      taken.add(line);
      // Two dated lines are two rows, whatever their quotes say.
      if (taken.size() == MAX_LINES || (dated && hasDate(line))) {
        break;
      }
      if (leavesQuoteOpen(line)) {
        return first + "\n" + String.join("\n", taken);
      }
      dated |= hasDate(line);
    }
    for (int i = taken.size() - 1; i >= 0; i--) {
      ahead.addFirst(taken.get(i));
    }
    return first;
  }

  private boolean hasDate(String line) {
    return Stream.of(cells.split(line.replace("\"", "")))
        .anyMatch(cell -> Dates.isDate(cell, /* countsAreDates= */ false));
  }

  private static boolean leavesQuoteOpen(String line) {
    boolean open = false;
    for (int i = line.indexOf('"'); i >= 0; i = line.indexOf('"', i + 1)) {
      open = !open;
    }
    return open;
  }
}
