package org.tailrisk.evidence;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;

/** Walks forward through real prices with faults put in, or with fewer dates. */
final class DirtyData {
  private static final String PERIOD = "--from 2004-01-01";
  private static final int DAYS_TO_A_FALSE_PRINT = 500;
  private static final int DAYS_TO_A_SPLIT = 2000;
  private static final int DAYS_TO_A_HALT = 1000;
  private static final int DAYS_OF_A_HALT = 21;
  private static final double PRICE_LIMIT = 0.07;

  private DirtyData() {}

  static void print(Workspace work) throws IOException {
    Panel all = Panel.sp500();
    // The constants were set on the stocks at odd places, so none of these is among them.
    List<String> stocks = all.every(8, 0);
    Panel panel = all.only(stocks.stream().limit(work.samplesOr(stocks.size())).toList());
    Scores clean = panel.walk(work, "clean", PERIOD);
    Scores misprinted = panel.bent(DirtyData::misprint).walk(work, "false-prints", PERIOD);
    Map<String, Scores> columns = new LinkedHashMap<>();
    columns.put("clean", clean);
    columns.put("false prints", misprinted);
    columns.put("thin trading", panel.bent(DirtyData::thin).walk(work, "thin-trading", PERIOD));
    columns.put(
        "price limit",
        panel.bent((prices, random) -> limit(prices)).walk(work, "price-limit", PERIOD));
    columns.put(
        "weekly",
        panel
            .lastOfEach(date -> date.with(DayOfWeek.MONDAY))
            .walk(work, "weekly", PERIOD + " --min-observations 150"));
    columns.put(
        "monthly",
        panel.lastOfEach(YearMonth::from).walk(work, "monthly", PERIOD + " --min-observations 60"));
    Scores.table("Forecasts from faulty prices, scored against those prices.", columns).print();
    printAgainstTrueLosses(misprinted, clean);
  }

  /**
   * A false print is 1.25 to 2 times too high or too low. A missed split halves all later prices.
   */
  static void misprint(NavigableMap<LocalDate, Double> prices, SplittableRandom random) {
    double shares = 1;
    for (var day : prices.entrySet()) {
      shares *= random.nextInt(DAYS_TO_A_SPLIT) == 0 ? 2 : 1;
      double error =
          random.nextInt(DAYS_TO_A_FALSE_PRINT) == 0
              ? Math.pow(random.nextDouble(1.25, 2), random.nextBoolean() ? 1 : -1)
              : 1;
      day.setValue(day.getValue() * error / shares);
    }
  }

  /** The last price stands on 10 to 70% of a stock's days, and throughout a halt. */
  static void thin(NavigableMap<LocalDate, Double> prices, SplittableRandom random) {
    double idleShare = random.nextDouble(0.1, 0.7);
    double last = prices.firstEntry().getValue();
    int haltLeft = 0;
    for (var day : prices.entrySet()) {
      haltLeft = random.nextInt(DAYS_TO_A_HALT) == 0 ? DAYS_OF_A_HALT : Math.max(0, haltLeft - 1);
      if (haltLeft == 0 && random.nextDouble() >= idleShare) {
        last = day.getValue();
      }
      day.setValue(last);
    }
  }

  /** What the limit holds back is made up on the following days. */
  static void limit(NavigableMap<LocalDate, Double> prices) {
    double last = prices.firstEntry().getValue();
    for (var day : prices.entrySet()) {
      last = Math.max(last * (1 - PRICE_LIMIT), Math.min(last * (1 + PRICE_LIMIT), day.getValue()));
      day.setValue(last);
    }
  }

  /** The tables hold no challenger's daily figures, so the yardstick is the clean forecast. */
  private static void printAgainstTrueLosses(Scores bent, Scores clean) {
    Markdown.of(
            "The forecasts from false prints, scored against the true losses.",
            bent.tables(),
            """
            SELECT tail_level AS level,
              format('{:.2f}', avg((error > 0)::INT) / (1 - tail_level)) AS "exceedances over those expected",
              format('{:.2f}', sum(error * ((error > 0)::INT - (1 - tail_level)))
                / sum(clean_error * ((clean_error > 0)::INT - (1 - tail_level))))
                AS "pinball loss over that from clean prices"
            FROM (SELECT tail_level, clean.loss - bent.value_at_risk AS error,
                    clean.loss - clean.value_at_risk AS clean_error
                  FROM walkforward bent JOIN read_parquet(%s) clean USING (ticker, date, tail_level)
                  WHERE ticker <> %s)
            GROUP BY tail_level ORDER BY tail_level
            """
                .formatted(
                    Workspace.literal(clean.tables().folder() + "/walkforward/*/*.parquet"),
                    Workspace.literal(clean.market())))
        .print();
  }
}
