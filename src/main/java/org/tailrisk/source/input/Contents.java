package org.tailrisk.source.input;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.source.parcel.Batch;
import org.tailrisk.source.parcel.RejectCounts;

/** What a source holds, in a size that does not grow with it. */
final class Contents implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int TICKERS_SHOWN = 3;
  private static final Pattern HOLDS = Pattern.compile("^holds: (\\d+) values .* to (.*)");
  private static final int ROWS_SHOWN = 3;

  private final TreeMap<String, List<List<String>>> firstRows = new TreeMap<>();
  private final TreeSet<String> notes = new TreeSet<>();
  private final TreeMap<String, Integer> changes = new TreeMap<>();
  private final RejectCounts rejects = new RejectCounts();
  private int tickers;
  private long values;
  private int firstDay = Integer.MAX_VALUE;
  private int lastDay = Integer.MIN_VALUE;

  static Contents of(Batch batch, LossRules rules) {
    Contents contents = new Contents();
    contents.notes.addAll(batch.tally().notes());
    batch.strays().forEach(contents.rejects::add);
    batch.series().forEach(rows -> contents.add(History.of(rows, rules)));
    return contents;
  }

  private void add(History history) {
    tickers++;
    history.rejects().forEach(rejects::add);
    history.changes().forEach(change -> changes.merge(change.kind().label(), 1, Integer::sum));
    int[] days = history.days();
    if (days.length > 0) {
      values += days.length;
      firstDay = Math.min(firstDay, days[0]);
      lastDay = Math.max(lastDay, history.lastDay());
      show(
          history.ticker(),
          IntStream.range(0, Math.min(ROWS_SHOWN, days.length))
              .mapToObj(
                  t ->
                      List.of(
                          history.ticker(),
                          LocalDate.ofEpochDay(days[t]).toString(),
                          Preview.number(history.values()[t])))
              .toList());
    }
  }

  /** Takes in those of other tickers. */
  Contents plus(Contents other) {
    other.firstRows.forEach(this::show);
    other.changes.forEach((kind, count) -> changes.merge(kind, count, Integer::sum));
    notes.addAll(other.notes);
    rejects.add(other.rejects);
    tickers += other.tickers;
    values += other.values;
    firstDay = Math.min(firstDay, other.firstDay);
    lastDay = Math.max(lastDay, other.lastDay);
    return this;
  }

  private void show(String ticker, List<List<String>> rows) {
    firstRows.put(ticker, rows);
    if (firstRows.size() > TICKERS_SHOWN) {
      firstRows.pollLastEntry();
    }
  }

  RejectCounts rejects() {
    return rejects;
  }

  long values() {
    return values;
  }

  Preview preview(String source, Interpretation found, List<List<String>> pins) {
    List<String> layout = new ArrayList<>(found.lines());
    layout.add(
        values == 0
            ? "holds: no values"
            : String.format(
                Locale.ROOT,
                "holds: %d values of %d series, from %s to %s",
                values,
                tickers,
                LocalDate.ofEpochDay(firstDay),
                LocalDate.ofEpochDay(lastDay)));
    if (rejects.rows() > 0) {
      layout.add("rows not used: " + rejects.rows() + rejects.describe());
    }
    changes.forEach((kind, count) -> layout.add("adjustments: " + count + " " + kind));
    List<List<String>> rows = new ArrayList<>(List.of(List.of("ticker", "date", "value")));
    firstRows.values().forEach(rows::addAll);
    return new Preview(
        source, layout, rows, pins, List.copyOf(notes), /* refusal= */ null, /* stopsRun= */ false);
  }

  /** Of the line on what a file holds, keeps the last date and the number of digits in its size. */
  static String roughly(String line) {
    return HOLDS
        .matcher(line)
        .replaceFirst(found -> found.group(1).length() + " " + found.group(2));
  }
}
