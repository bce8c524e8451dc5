package org.tailrisk.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.tailrisk.series.Field;
import org.tailrisk.series.History;
import org.tailrisk.series.LossRules;
import org.tailrisk.series.Market;
import org.tailrisk.series.Timeline;
import org.tailrisk.series.ValueKind;
import org.tailrisk.series.VolatilityIndex;
import org.tailrisk.testing.Fixtures;

/**
 * One ticker's closes, and the logarithm of each day's high over its low. A panel of them is walked
 * without Spark, and so in a tenth of the time of {@code walkforward}.
 */
public record Bars(String ticker, int[] days, double[] closes, double[] ranges) {
  /** The first day of the panel us that no constant was set on. */
  public static final int HELD_OUT = (int) LocalDate.of(2015, 1, 1).toEpochDay();

  private static final LossRules PRICES =
      new LossRules(ValueKind.PRICES, true, Integer.MAX_VALUE, 250);

  /**
   * The market comes first. A row has a ticker, a date, perhaps an open, high and low, and a close.
   */
  public static List<Bars> panel(String name) throws IOException {
    Map<String, List<double[]>> rows = new LinkedHashMap<>(Map.of("INDEX", new ArrayList<>()));
    try (InputStream bytes = Files.newInputStream(Fixtures.realData("panels/" + name + ".csv.gz"));
        BufferedReader reader =
            new BufferedReader(new InputStreamReader(new GZIPInputStream(bytes), UTF_8))) {
      reader
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .filter(cells -> price(cells[cells.length - 1]) > 0)
          .forEach(
              cells -> {
                double range =
                    cells.length < 6 ? Double.NaN : Math.log(price(cells[3]) / price(cells[4]));
                rows.computeIfAbsent(cells[0], unused -> new ArrayList<>())
                    .add(
                        new double[] {
                          LocalDate.parse(cells[1]).toEpochDay(),
                          price(cells[cells.length - 1]),
                          range > 0 && Double.isFinite(range) ? range : Double.NaN
                        });
              });
    }
    return rows.entrySet().stream()
        .map(
            one ->
                new Bars(
                    one.getKey(),
                    one.getValue().stream().mapToInt(row -> (int) row[0]).toArray(),
                    one.getValue().stream().mapToDouble(row -> row[1]).toArray(),
                    one.getValue().stream().mapToDouble(row -> row[2]).toArray()))
        .toList();
  }

  public static History vix() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Fixtures.realData("panels/VIX.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    return History.of(
        "VIX",
        rows.stream().mapToInt(row -> (int) LocalDate.parse(row[0]).toEpochDay()).toArray(),
        rows.stream().mapToDouble(row -> price(row[1])).toArray());
  }

  /** The first is the market of the others. The volatility index may be null. */
  public static List<Timeline> timelines(List<Bars> panel, History volatilityIndex) {
    Timeline market =
        Timeline.ofMarket(
            panel.get(0).history(),
            PRICES,
            volatilityIndex == null ? null : VolatilityIndex.of(volatilityIndex, PRICES));
    Timeline.Benchmark benchmark = new Timeline.Benchmark("INDEX", new Market(market));
    return Stream.concat(
            Stream.of(market),
            panel.stream().skip(1).map(bars -> new Timeline(bars.history(), PRICES, benchmark)))
        .toList();
  }

  /**
   * With other ranges, which the fault makes from each true one, with random numbers seeded by the
   * ticker.
   */
  public Bars bent(RangeFault fault) {
    SplittableRandom random = new SplittableRandom(ticker.hashCode());
    return new Bars(
        ticker,
        days,
        closes,
        IntStream.range(0, days.length)
            .mapToDouble(t -> fault.bend(ranges[t], days[t], random))
            .toArray());
  }

  private History history() {
    return new History(
        ticker,
        days,
        closes,
        new int[0],
        new int[0],
        List.of(),
        List.of(),
        Map.of(Field.DAY_RANGE, ranges),
        new TreeMap<>(),
        List.of());
  }

  private static double price(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
