package org.tailrisk.evidence;

import static org.tailrisk.evidence.Markdown.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.testing.Fixtures;

/** Walks forward through real prices, over ten and twenty days. */
final class HorizonEvidence {
  /** The last year of American stocks that the constants were set on. */
  private static final int TUNED_TO = 2014;

  /**
   * A day is calm, or rough, when its one-day VaR is in the lowest, or highest, fifth of the last
   * 500.
   */
  private static final String IN_REGIME =
      """
      WITH days AS (
        SELECT ticker, date, value_at_risk, count(*) OVER last AS known, quantile_cont(value_at_risk, [0.2, 0.8]) OVER last AS fifths
        FROM walkforward WHERE horizon = 1 AND tail_level = 0.99 AND ticker <> 'INDEX'
        WINDOW last AS (PARTITION BY ticker ORDER BY date ROWS 499 PRECEDING))
      SELECT 100 * avg((loss > span.value_at_risk)::int) FILTER (days.value_at_risk <= fifths[1]),
        100 * avg((loss > span.value_at_risk)::int) FILTER (days.value_at_risk >= fifths[2])
      FROM walkforward span JOIN days USING (ticker, date)
      WHERE known = 500 AND tail_level = 0.99 AND %s""";

  private HorizonEvidence() {}

  static void print(Workspace work) throws IOException {
    Map<String, Scores> samples = new LinkedHashMap<>();
    for (String name : List.of("us", "us_banks", "india", "japan", "multiasset")) {
      Scores scores =
          Scores.walk(
              work,
              "horizons-" + name,
              Fixtures.realData("panels/" + name + ".csv.gz"),
              "INDEX",
              "--horizons 10,20 --forecast-levels 0.975,0.99");
      if (name.equals("us")) {
        samples.put("`us` to " + TUNED_TO, scores.where("year <= " + TUNED_TO));
        samples.put("`us` from " + (TUNED_TO + 1), scores.where("year > " + TUNED_TO));
      }
      samples.put("`" + name + "`", scores);
    }
    for (int horizon : List.of(10, 20)) {
      Markdown table =
          new Markdown(
              "Over " + horizon + " days.",
              "sample",
              "exceedances at 0.975",
              "at 0.99",
              "calm",
              "rough",
              "`root_time` at 0.99",
              "pinball over `root_time`",
              "over `historical`",
              "ES");
      samples.forEach(
          (name, scores) -> table.row(cells(name, scores.where("horizon = " + horizon))));
      table.print();
    }
  }

  private static List<String> cells(String name, Scores scores) {
    String rows = scores.condition().replace("year", "year(date)");
    List<@Nullable Double> figures = new ArrayList<>();
    figures.add(scores.exceedances("forecast", 0.975));
    figures.add(scores.exceedances("forecast", 0.99));
    scores
        .tables()
        .rows(IN_REGIME.formatted(rows))
        .get(0)
        .values()
        .forEach(ratio -> figures.add(((Number) ratio).doubleValue()));
    figures.add(scores.exceedances("root_time", 0.99));
    figures.add(scores.pinball("root_time", 0.99));
    figures.add(scores.pinball("historical", 0.99));
    figures.add(scores.realised("es", 0.975));
    return Stream.concat(Stream.of(name), figures.stream().map(figure -> number(figure, 2)))
        .toList();
  }
}
