package org.tailrisk.systemic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.tailrisk.forecast.Interval;
import org.tailrisk.systemic.SystemRisk.Placed;

class SriskTest {

  @Test
  void aFirmsFiguresFollowTheFormulas() {
    FirmRisk firm = firm("A", 2, 100, 2000);
    assertThat(firm.lrmes().value()).isCloseTo(0.64, within(1e-12));
    assertThat(firm.srisk().value()).isCloseTo(160 - 92 * 0.36, within(1e-12));
    assertThat(firm.srisk().lower()).isCloseTo(160 - 92 * 0.6, within(1e-12));
    assertThat(firm.srisk().upper()).isCloseTo(160 - 92 * 0.216, within(1e-12));
    assertThat(firm.capital().leverage()).isEqualTo(21);
    assertThat(firm("HEDGE", -1, 100, 0).lrmes().value()).isCloseTo(-2.0 / 3, within(1e-12));
  }

  @Test
  void onlyShortfallsCountTowardsTheTotal() {
    List<Placed> system =
        SystemRisk.rank(
            List.of(
                firm("UNKNOWN", Double.NaN, 100, 2000),
                firm("SURPLUS", 0, 100, 0),
                firm("TWIN_B", 0, 100, 1400),
                firm("TWIN_A", 0, 100, 1400),
                firm("LARGE", 0, 100, 1900)),
            Map.of(),
            0.08);
    assertThat(SystemRisk.total(DoubleStream.of(60, -92, Double.NaN, 40)))
        .isCloseTo(100, within(1e-12));
    assertThat(system)
        .extracting(placed -> placed.firm().ticker() + " " + placed.rank())
        .containsExactly("LARGE 1", "TWIN_A 2", "TWIN_B 2", "SURPLUS 4", "UNKNOWN null");
    assertThat(system.stream().limit(4).mapToDouble(Placed::share).toArray())
        .containsExactly(new double[] {0.6, 0.2, 0.2, 0}, within(1e-12));
    assertThat(SystemRisk.total(DoubleStream.of(Double.NaN))).isNaN();
  }

  @Test
  void aChangeIsSplitIntoPartsThatSumToIt() {
    SriskInputs before = new SriskInputs(2000, 100, 0.4);
    SriskInputs after = new SriskInputs(2100, 60, 0.6);
    SriskChange change = SriskChange.between(before, after, 0.08);
    assertThat(new double[] {change.debt(), change.marketCap(), change.risk()})
        .containsExactly(new double[] {8, 0.92 * 0.5 * 40, 0.92 * 80 * 0.2}, within(1e-12));
    assertThat(change.total()).isCloseTo(after.srisk(0.08) - before.srisk(0.08), within(1e-12));
  }

  @Test
  void settingsInPerCentAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SystemicSettings(0.4, 8, 0.4, 0.95))
        .withMessageContaining("8% is 0.08");
  }

  private static FirmRisk firm(String ticker, double beta, double marketCap, double debt) {
    return FirmRisk.of(
        new MarketExposure(
            ticker, "M", new Interval(beta, beta - 1, beta + 1), Covar.NONE, null, Set.of()),
        new Capital(marketCap, null, debt, null, null, Set.of()),
        SystemicSettings.DEFAULTS);
  }
}
