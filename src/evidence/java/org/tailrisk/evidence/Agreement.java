package org.tailrisk.evidence;

import static org.tailrisk.evidence.Markdown.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tailrisk.stats.volatility.Garch;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.Tables;

/** tailrisk's figures beside published ones, and those of a separate implementation. */
final class Agreement {
  private Agreement() {}

  static void printPaper(Workspace work) throws IOException {
    Tables indices =
        run(
            work,
            "index",
            Fixtures.realData("index_losses.csv"),
            "--values losses --k 200 --alpha 1/n");
    printBeside(
        "Table 1 of the paper.",
        indices,
        """
        ('SP500', 'tail_index', 'hill', 0.336), ('SP500', 'var', 'laws', 0.136),
        ('SP500', 'var', 'qb', 0.140), ('SP500', 'var', 'weissman', 0.140),
        ('DJIA', 'tail_index', 'hill', 0.344), ('DJIA', 'var', 'laws', 0.136),
        ('DJIA', 'var', 'qb', 0.139), ('DJIA', 'var', 'weissman', 0.139)
        """);
    Tables banks =
        run(
            work,
            "bank",
            Fixtures.realData("bank_returns.csv"),
            "--values returns --market MARKET --k 150 --alpha 1/n");
    printBeside(
        "Table 2 of the paper.",
        banks,
        """
        ('GS', 'tail_index', 'hill', 0.410), ('GS', 'qmes', 'laws', 0.342), ('GS', 'qmes', 'qb', 0.345),
        ('MS', 'tail_index', 'hill', 0.459), ('MS', 'qmes', 'laws', 0.590), ('MS', 'qmes', 'qb', 0.603)
        """);
  }

  /** The benchmark is that of Fiorentini, Calzolari and Panattoni (1996). */
  static void printGarch() {
    Garch fit =
        Garch.fit(
            Fixtures.column(Fixtures.realData("dem2gbp.csv"), "DEM2GBP"),
            Garch.Form.SYMMETRIC_WITH_MEAN);
    List<String> names = List.of("μ", "ω", "α", "β");
    double[] benchmark = {-0.00619041, 0.0107613, 0.153134, 0.805974};
    double[] fitted = {fit.mean(), fit.omega(), fit.alpha(), fit.beta()};
    Markdown table =
        new Markdown("The GARCH fit.", "parameter", "benchmark", "tailrisk", "relative difference");
    for (int i = 0; i < fitted.length; i++) {
      table.row(
          names.get(i),
          benchmark[i],
          number(fitted[i], 8),
          String.format(Locale.ROOT, "%.1e", fitted[i] / benchmark[i] - 1));
    }
    table.print();
  }

  /** Also prints how far the estimates lie from the expected values of that name. */
  private static Tables run(Workspace work, String name, Path input, String options)
      throws IOException {
    Tables tables = work.run("paper-" + name, "run --input {} " + options, input);
    Markdown.of(
            "The estimates from " + input.getFileName() + ", against the separate implementation.",
            tables,
            """
            SELECT if(estimator = 'ml', '`ml`', 'the others') AS estimators,
              format('{:.0e}', max(abs(ours.estimate / theirs.estimate - 1))) AS "largest relative difference"
            FROM estimates ours JOIN read_csv(%s) theirs USING (ticker, measure, estimator)
            GROUP BY ALL ORDER BY ALL
            """
                .formatted(Workspace.literal(Fixtures.reference(name + "_expected.csv"))))
        .print();
    return tables;
  }

  private static void printBeside(String caption, Tables tables, String published) {
    Markdown.of(
            caption,
            tables,
            """
            SELECT DISTINCT ticker, measure, estimator, paper, format('{:.3f}', estimate) AS tailrisk
            FROM (VALUES %s) published(ticker, measure, estimator, paper)
            LEFT JOIN estimates USING (ticker, measure, estimator) ORDER BY ALL
            """
                .formatted(published))
        .print();
  }
}
