package org.tailrisk.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrisk.testing.Fixtures;

/** The library alone against the independent implementation; the job's tests cover real data. */
class ReferenceValuesTest {
  @Test
  void matchesTheSimulatedCase() {
    Path input = Fixtures.reference("simulated_losses.csv");
    double[] market = Fixtures.column(input, "MARKET");
    Settings settings = Settings.defaults().withK(100);
    Map<String, TailRisk> results =
        Map.of(
            "FIRM", TailRisk.of(Fixtures.column(input, "FIRM"), market, settings),
            "MARKET", TailRisk.of(market, settings));

    for (Map<String, String> expected :
        Fixtures.rows(Fixtures.reference("simulated_expected.csv"))) {
      String method = expected.get("ci_method");
      List<Estimate> rows =
          results.get(expected.get("ticker")).estimates().stream()
              .filter(row -> row.measure().label().equals(expected.get("measure")))
              .filter(row -> row.estimator().label().equals(expected.get("estimator")))
              .filter(row -> method.isEmpty() || row.ciMethod().label().equals(method))
              .toList();
      assertThat(rows).as("%s", expected).isNotEmpty();
      double percent = expected.get("estimator").equals("ml") ? 1e-4 : 1e-7;
      for (Estimate row : rows) {
        assertClose(row.value(), expected, "estimate", percent);
        if (!method.isEmpty()) {
          assertClose(row.lower(), expected, "ci_lower", percent);
          assertClose(row.upper(), expected, "ci_upper", percent);
        }
      }
    }
  }

  private static void assertClose(
      double actual, Map<String, String> expected, String column, double percent) {
    assertThat(actual)
        .as("%s of %s", column, expected)
        .isCloseTo(Double.parseDouble(expected.get(column)), withinPercentage(percent));
  }
}
