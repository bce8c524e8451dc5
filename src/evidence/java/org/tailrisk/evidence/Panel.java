package org.tailrisk.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.tailrisk.testing.Fixtures;

/** The closing prices of a market and its stocks, which keep the order of their files. */
public record Panel(String market, Map<String, NavigableMap<LocalDate, Double>> closes) {
  /** The 504 stocks that the methods were designed on. */
  public static Panel sp500() throws IOException {
    return read(
        "SP500", Fixtures.realData("sp500_prices.csv"), Fixtures.realData("sp500_index.csv"));
  }

  /**
   * Reads plain or gzipped CSV: with the columns {@code ticker}, {@code date} and {@code close}, or
   * else with the date and then a column for each ticker.
   */
  public static Panel read(String market, Path... files) throws IOException {
    Panel panel = new Panel(market, new LinkedHashMap<>());
    for (Path file : files) {
      try (InputStream bytes = Files.newInputStream(file);
          BufferedReader reader =
              new BufferedReader(
                  new InputStreamReader(
                      file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes,
                      UTF_8))) {
        panel.add(
            List.of(reader.readLine().split(",", -1)),
            reader.lines().map(line -> line.split(",", -1)));
      }
    }
    return panel;
  }

  public List<String> stocks() {
    return closes.keySet().stream().filter(ticker -> !ticker.equals(market)).toList();
  }

  /** The stocks at places {@code first}, {@code first + step} and so on, counted from 0. */
  public List<String> every(int step, int first) {
    List<String> stocks = stocks();
    return IntStream.iterate(first, i -> i < stocks.size(), i -> i + step)
        .mapToObj(stocks::get)
        .toList();
  }

  /** A copy with only the market and these stocks. */
  public Panel only(List<String> stocks) {
    Map<String, NavigableMap<LocalDate, Double>> kept = new LinkedHashMap<>();
    Stream.concat(stocks.stream(), Stream.of(market))
        .forEach(ticker -> kept.put(ticker, new TreeMap<>(closes.get(ticker))));
    return new Panel(market, kept);
  }

  /** A copy in which the fault has changed each stock, with random numbers seeded by its ticker. */
  public Panel bent(BiConsumer<NavigableMap<LocalDate, Double>, SplittableRandom> fault) {
    Panel copy = only(stocks());
    stocks()
        .forEach(
            ticker ->
                fault.accept(copy.closes.get(ticker), new SplittableRandom(ticker.hashCode())));
    return copy;
  }

  /** A copy with only the market's last date of each period. */
  public Panel lastOfEach(Function<LocalDate, ?> period) {
    Map<Object, LocalDate> last = new HashMap<>();
    closes.get(market).keySet().forEach(date -> last.put(period.apply(date), date));
    Set<LocalDate> dates = Set.copyOf(last.values());
    Panel copy = only(stocks());
    copy.closes.values().forEach(prices -> prices.keySet().retainAll(dates));
    return copy;
  }

  public Path write(Path csv) throws IOException {
    try (Writer out = Files.newBufferedWriter(csv)) {
      out.write("ticker,date,close\n");
      for (var series : closes.entrySet()) {
        for (var close : series.getValue().entrySet()) {
          out.write(series.getKey() + "," + close.getKey() + "," + close.getValue() + "\n");
        }
      }
    }
    return csv;
  }

  /** Runs {@code walkforward} with these further options, into the folder {@code name}. */
  public Scores walk(Workspace work, String name, String options) throws IOException {
    return Scores.walk(work, name, write(work.path(name + ".csv")), market, options);
  }

  private void add(List<String> header, Stream<String[]> rows) {
    int ticker = header.indexOf("ticker");
    if (ticker >= 0) {
      int date = header.indexOf("date");
      int close = header.indexOf("close");
      rows.forEach(row -> put(row[ticker], LocalDate.parse(row[date]), row[close]));
    } else {
      rows.forEach(
          row -> {
            LocalDate date = LocalDate.parse(row[0]);
            IntStream.range(1, row.length).forEach(i -> put(header.get(i), date, row[i]));
          });
    }
  }

  private void put(String ticker, LocalDate date, String close) {
    NavigableMap<LocalDate, Double> prices =
        closes.computeIfAbsent(ticker, unused -> new TreeMap<>());
    if (!close.isEmpty()) {
      prices.put(date, Double.valueOf(close));
    }
  }
}
