package org.tailrisk.evidence;

import static org.tailrisk.evidence.Markdown.number;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tailrisk.testing.Fixtures;

/** Walks forward through real prices, as they are. */
final class RealMarkets {
  /** The first year of US stocks that the design did not see. */
  private static final int UNSEEN_FROM = 2020;

  private RealMarkets() {}

  static void printPanels(Workspace work) throws IOException {
    Map<String, Scores> columns = new LinkedHashMap<>();
    for (String name : List.of("us", "us_banks", "india", "japan", "multiasset")) {
      Scores scores =
          Scores.walk(
              work,
              name,
              Fixtures.realData("panels/" + name + ".csv.gz"),
              "INDEX",
              "--day-range none");
      columns.put(name, scores);
      if (name.startsWith("us")) {
        columns.put(name + " from " + UNSEEN_FROM, scores.where("year >= " + UNSEEN_FROM));
      }
    }
    Scores.table("Forecasts in five markets.", columns).print();
    printChallengers(columns);
  }

  static void printSp500(Workspace work) throws IOException {
    Panel panel = Panel.sp500();
    Scores all = panel.walk(work, "sp500", "--from 2004-01-01");
    Scores early = all.where("year <= 2011");
    Map<String, Scores> columns = new LinkedHashMap<>();
    columns.put("all", all);
    columns.put("tuning half, to 2011", early.of(panel.every(2, 1)));
    columns.put("other half, to 2011", early.of(panel.every(2, 0)));
    columns.put("all, to 2011", early);
    columns.put("all, from 2012", all.where("year >= 2012"));
    Scores.table("Forecasts of the S&P 500's stocks from 2004.", columns).print();
    printChallengers(Map.of("all", all));
    Markdown mes = new Markdown("MES at the higher levels.", "level", "realised over predicted");
    Stream.of(0.99, 0.999).forEach(level -> mes.row(level, number(all.realised("mes", level), 2)));
    mes.print();
  }

  private static void printChallengers(Map<String, Scores> samples) {
    Markdown table =
        new Markdown(
            "Exceedances of VaR at 0.999, over those expected.",
            "sample",
            "`forecast`",
            "`mcneil_frey`",
            "`historical`",
            "`riskmetrics`");
    samples.forEach(
        (name, scores) ->
            table.row(
                Stream.concat(
                        Stream.of(name),
                        Stream.of("forecast", "mcneil_frey", "historical", "riskmetrics")
                            .map(model -> number(scores.exceedances(model, 0.999), 1)))
                    .toList()));
    table.print();
  }
}
