package org.tailrisk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrisk.testing.Prices;

/**
 * Prices, market values, balance sheets and weights of a few firms, all in one folder. Beside them
 * are series worked out by hand, which the portfolios and the value-weighted market must equal.
 */
final class SystemicInputs {
  static final int DAYS = 600;

  /** The day at whose close the portfolio DATED moves from A to B and C. */
  static final int SWITCH = 400;

  private static final Map<String, Double> SHARES = Map.of("A", 10.0, "B", 30.0, "C", 20.0);
  private static final String SHEETS =
      """
      A,2025-06-30,20000,1000,,2025-08-10
      A,2025-09-30,22000,900,,2025-11-05
      A,2025-06-30,20500,-100,,2025-10-15
      A,2025-06-30,99000,5000,,2025-11-01
      B,2025-06-30,60000,3000,10000,
      B,2025-09-30,90000,3000,10000,
      C,2024-06-30,3000,2000,,
      HALTED,2025-06-30,3000,200,,
      """;

  private final Prices prices = new Prices(DAYS, "A", "B", "C", "HALTED");

  SystemicInputs() {
    addByHand("HAND_FIXED", day -> Map.of("A", 0.7, "B", 0.5, "C", -0.2));
    addByHand("HAND_DATED", day -> day <= SWITCH ? Map.of("A", 1.0) : Map.of("B", 0.6, "C", 0.4));
    addByHand(
        "HAND_MARKET",
        day -> {
          double total = SHARES.keySet().stream().mapToDouble(firm -> cap(firm, day - 1)).sum();
          return SHARES.keySet().stream()
              .collect(Collectors.toMap(firm -> firm, firm -> cap(firm, day - 1) / total));
        });
    prices.set("HALTED", DAYS - 100, "");
    prices.set("HALTED", DAYS - 10, "");
  }

  LocalDate date(int day) {
    return prices.date(day);
  }

  double cap(String ticker, int day) {
    return SHARES.get(ticker) * price(ticker, day);
  }

  /** Writes what was known at the end of a date, and returns the options that read it. */
  String write(Path folder, LocalDate last, double capUnit) throws IOException {
    Prices.write(
        folder.resolve("prices.csv"),
        prices.rows().stream().filter(row -> !row.date().isAfter(last)).toList());
    // The series that are no firms have a value of 0, and so no weight in the market.
    List<String> caps =
        new ArrayList<>(List.of("Date,MARKET,HAND_FIXED,HAND_DATED,HAND_MARKET,A,B,C"));
    for (int day = 0; day < DAYS && !date(day).isAfter(last); day++) {
      int t = day;
      caps.add(
          Stream.of("A", "B", "C")
              .map(firm -> Double.toString(capUnit * cap(firm, t)))
              .collect(Collectors.joining(",", date(day) + ",0,0,0,0,", "")));
    }
    Files.write(folder.resolve("caps.csv"), caps);
    List<String> sheets =
        new ArrayList<>(List.of("ticker,date,assets,equity,separate_accounts,published"));
    SHEETS.lines().filter(line -> !knownFrom(line).isAfter(last)).forEach(sheets::add);
    Files.write(folder.resolve("books.csv"), sheets);
    Files.writeString(
        folder.resolve("weights.csv"),
        """
        portfolio,ticker,weight,date
        FIXED,A,0.7,
        FIXED,B,0.5,
        FIXED,C,-0.2,
        GAPPY,A,0.6,
        GAPPY,HALTED,0.3,
        GAPPY,ABSENT,0.1,
        DATED,A,1,%s
        DATED,B,0.6,%s
        DATED,C,0.4,%2$s
        """
                .formatted(date(0), date(SWITCH))
            + (last.isBefore(date(DAYS - 1))
                ? ""
                : "DATED,A,3,%s\nDATED,C,-2,%1$s\nNEW,A,1,%1$s\n".formatted(date(DAYS - 1))));
    Files.writeString(
        folder.resolve("firms.csv"),
        "ticker,sector,market_cap\nA,Banks,7\nB,Banks,7\nC,Shops,7\nHALTED,Shops,7\n");
    return ("--input %s/prices.csv --metadata %1$s/firms.csv --market-caps %1$s/caps.csv"
            + " --balance-sheets %1$s/books.csv --portfolios %1$s/weights.csv")
        .formatted(folder);
  }

  private static LocalDate knownFrom(String sheet) {
    String[] cells = sheet.split(",", -1);
    return cells[5].isEmpty() ? LocalDate.parse(cells[1]).plusDays(60) : LocalDate.parse(cells[5]);
  }

  private void addByHand(String name, IntFunction<Map<String, Double>> weightsOn) {
    prices.addLosses(
        name,
        day ->
            day == 0
                ? 0
                : -Math.log1p(
                    weightsOn.apply(day).entrySet().stream()
                        .mapToDouble(
                            held ->
                                held.getValue()
                                    * (price(held.getKey(), day) / price(held.getKey(), day - 1)
                                        - 1))
                        .sum()));
  }

  private double price(String ticker, int day) {
    int series = List.of("MARKET", "A", "B", "C").indexOf(ticker);
    return Double.parseDouble(prices.rows().get(series * DAYS + day).value());
  }
}
