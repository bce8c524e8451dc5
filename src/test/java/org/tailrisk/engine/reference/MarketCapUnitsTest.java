package org.tailrisk.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.reference.AmountUnit;

class MarketCapUnitsTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"1,units", "1e6,millions"})
  void anOpenScaleIsSharedWithAWarning(double scale, String words) {
    AmountUnit stated = new AmountUnit(scale, "USD");
    assertThat(shared(stated, new AmountUnit(Double.NaN, "USD"))).isEqualTo(stated);
    assertThat(warnings).singleElement().asString().contains("taken to be in " + words);
  }

  @Test
  void oneFilesCurrencyIsNotLentToAnother() {
    AmountUnit open = new AmountUnit(1e6, null);
    assertThat(shared(new AmountUnit(1e6, "EUR"), open)).isEqualTo(open);
    assertThat(warnings).singleElement().asString().contains("EUR", "not used");
  }

  @Test
  void filesThatAgreeNeedNoWarning() {
    assertThat(shared(AmountUnit.UNSTATED)).isEqualTo(AmountUnit.UNSTATED);
    assertThat(shared(new AmountUnit(1e3, "EUR"))).isEqualTo(new AmountUnit(1e3, "EUR"));
    assertThat(warnings).isEmpty();
  }

  private AmountUnit shared(AmountUnit... units) {
    return MarketCapUnits.shared(Set.of(units), "caps", /* converted= */ false, warnings::add);
  }
}
