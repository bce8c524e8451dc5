package org.tailrisk.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.Settings;
import org.tailrisk.estimate.TailRisk;
import org.tailrisk.testing.Fixtures;
import org.tailrisk.testing.SharedSpark;

@ExtendWith(SharedSpark.class)
class TailRiskFunctionsTest {
  private static SparkSession spark;
  private static TailRisk expected;

  @BeforeAll
  static void register(SparkSession session) {
    spark = session;
    TailRiskFunctions.register(spark);
    Path input = Fixtures.reference("simulated_losses.csv");
    spark
        .read()
        .option("header", true)
        .option("inferSchema", true)
        .csv(input.toString())
        .createOrReplaceTempView("days");
    spark
        .sql("SELECT sort_array(collect_list(struct(date, FIRM, MARKET))) AS d FROM days")
        .selectExpr("d.FIRM AS x", "d.MARKET AS y")
        .createOrReplaceTempView("pair");
    expected =
        TailRisk.of(
            Fixtures.column(input, "FIRM"),
            Fixtures.column(input, "MARKET"),
            Settings.defaults().withK(100));
  }

  private static Object select(String expression) {
    return spark.sql("SELECT " + expression + " FROM pair").first().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tailrisk_hill(x, 100) | TAIL_INDEX | HILL
      tailrisk_hill(concat(x, array(null, double('NaN'))), 100L) | TAIL_INDEX | HILL
      tailrisk_expectile(x, 100, 0.9995) | EXPECTILE | LAWS
      tailrisk_var(x, 100, 0.999) | VAR | WEISSMAN
      tailrisk_es(x, 100, null) | ES | WEISSMAN
      tailrisk_xmes(x, y, 100, 0.9995) | XMES | LAWS
      tailrisk_qmes(x, y, 100, 0.999) | QMES | WEISSMAN
      filter(tailrisk_estimates(x, y, 100, null, null), e -> e.measure = 'qmes' AND e.estimator = 'qb')[0].estimate | QMES | QB
      """)
  void givesTheLibrarysValue(String expression, Measure measure, Estimator estimator) {
    assertThat(select(expression))
        .isEqualTo(expected.get(measure, estimator, CiMethod.IID).value());
  }

  @Test
  void theBlockVarianceIsThatOfTheDependentInterval() {
    Estimate hill = expected.get(Measure.TAIL_INDEX, Estimator.HILL, CiMethod.D);
    assertThat((double) select("tailrisk_block_variance(x, 100)"))
        .isCloseTo(
            100 * Math.pow((hill.upper() - hill.value()) / 1.959963984540054, 2),
            withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tailrisk_hill(null, 5)",
        "tailrisk_hill(array(), null)",
        "tailrisk_block_variance(array(), null)",
        "tailrisk_var(array(-1, -2, -3), 1, null)",
        "tailrisk_qmes(x, null, 5, null)"
      })
  void isNullWhereNothingCanBeEstimated(String expression) {
    assertThat(select(expression)).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tailrisk_var(x, 100, 99) | between 0.5 and 1",
        "tailrisk_hill(x, 1.5) | whole number",
        "tailrisk_qmes(x, slice(y, 1, 9), 5, null) | do not pair"
      })
  void aWrongArgumentFailsTheQuery(String expression, String message) {
    assertThatThrownBy(() -> select(expression)).hasStackTraceContaining(message);
  }
}
