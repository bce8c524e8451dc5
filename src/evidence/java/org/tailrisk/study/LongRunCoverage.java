package org.tailrisk.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.testing.Tables;

/** Runs the study of docs/evidence/long-run.md, and prints what that page says of it. */
public final class LongRunCoverage {
  private static final String CALIBRATED =
      " FROM study WHERE estimator = 'calibrated' AND k IS NULL";
  private static final String AT_THE_USUAL_LEVEL = CALIBRATED + " AND tail_level = 0.9995";
  private static final String MISSES =
      """
      count(*) AS cases, format('{:.1f}%', 100 * avg(miss_rate)) AS "mean misses",
      format('{:.0f}%', 100 * max(miss_rate)) AS worst, count(*) FILTER (miss_rate > 0.08) AS "cases over 8%"
      """;
  private static final long TRUTH_DAYS_A_SAMPLE = 20_000;

  /** What {@code study} asks for at the level 0.9999. */
  private static final long FEWEST_TRUTH_DAYS = 5_000_000;

  private LongRunCoverage() {}

  public static void print(Workspace work) throws IOException {
    int samples = work.samplesOr(1000);
    Tables study =
        work.run(
            "study",
            "study --models all --n 1000,2500,5000,10000 --k auto --samples {} --truth-days {} --seed 2",
            samples,
            Math.max(FEWEST_TRUTH_DAYS, samples * TRUTH_DAYS_A_SAMPLE));
    Markdown.of(
            "Misses of the calibrated intervals at 0.9995.",
            study,
            """
            SELECT if(model_group = 'held_out', 'held out', 'set the constants') AS models,
              if(measure LIKE '%mes', 'MES', 'VaR, ES, expectile') AS measures,
              if(measure LIKE '%mes', NULL, n) AS days,
            """
                + MISSES
                + ", if(measures = 'MES', NULL, count(*) FILTER (abs(bias) > 0.15)) AS \"cases with a mean error over 0.15\""
                + AT_THE_USUAL_LEVEL
                + " GROUP BY 1, 2, 3 ORDER BY 1 DESC, 2 DESC, 3")
        .print();
    Markdown.of(
            "At 0.9999.",
            study,
            "SELECT if(model = 'laplace', '`laplace`', 'the others') AS models, "
                + MISSES
                + CALIBRATED
                + " AND tail_level = 0.9999 GROUP BY 1 ORDER BY 1")
        .print();
    Markdown.of(
            "The known failures, at 0.9995.",
            study,
            """
            SELECT model, measure, n AS days, format('{:+.0f}%', 100 * (exp(bias) - 1)) AS error,
              format('{:.0f}%', 100 * miss_rate) AS misses, format('{:.1f}', exp(median_width)) AS "upper over lower limit"
            """
                + AT_THE_USUAL_LEVEL
                + """
                 AND (measure = 'es' AND model IN ('laplace', 'iid_t6', 'downside_pair', 'ar', 'ar_heavy', 'frechet', 'regime_t9')
                  OR model = 'garch_t'
                  OR measure = 'qmes' AND model IN ('gaussian_pair', 'negative_pair', 'factor_pair'))
                ORDER BY model, measure, n
                """)
        .print();
    Markdown.of(
            "Misses of the `d_adj` intervals of `laws`, on the reference models with 2,500 days.",
            study,
            """
            SELECT measure, format('{:.0f}%', 100 * min(miss_rate)) AS fewest, format('{:.0f}%', 100 * max(miss_rate)) AS most
            FROM study WHERE model_group = 'reference' AND n = 2500 AND tail_level = 0.9995
              AND estimator = 'laws' AND ci_method = 'd_adj' AND measure IN ('expectile', 'xmes')
            GROUP BY 1 ORDER BY 1
            """)
        .print();
    Markdown.of(
            "Standard errors of the true values.",
            study,
            """
            SELECT format('{:.1f}%', 100 * median(truth_standard_error / truth)) AS median,
              format('{:.1f}%', 100 * max(truth_standard_error / truth)) AS largest
            """
                + AT_THE_USUAL_LEVEL)
        .print();
    Path picture = work.path("coverage.svg");
    Files.writeString(
        picture, new CoveragePicture(study.rows("SELECT *" + AT_THE_USUAL_LEVEL)).draw());
    System.out.println("The picture is " + picture + ".");
  }
}
