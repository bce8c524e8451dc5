package org.tailrisk.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.systemic.Capital;

class KnownCapitalTest {
  private static final BalanceSheets SHEETS =
      new BalanceSheets(
          Map.of(
              "QUARTERLY",
              List.of(
                  sheet("2007-06-30", "2007-08-10", 200),
                  sheet("2007-03-31", "2007-05-10", 100),
                  sheet("2007-03-31", "2007-06-15", 110),
                  sheet("2007-03-31", "2007-09-01", 120)),
              "YEARLY",
              List.of(
                  sheet("2005-12-31", "2006-03-01", 100), sheet("2006-12-31", "2007-03-01", 200))));

  @ParameterizedTest
  @CsvSource({
    "QUARTERLY, 2007-05-10, 100, false",
    "QUARTERLY, 2007-06-14, 100, false",
    "QUARTERLY, 2007-06-15, 110, false",
    "QUARTERLY, 2007-09-05, 200, false",
    "QUARTERLY, 2007-12-26, 200, false",
    "QUARTERLY, 2007-12-27, 200, true",
    "YEARLY, 2008-02-28, 200, false",
    "YEARLY, 2008-10-01, 200, true"
  })
  void aDateSeesTheLatestPeriodAsItWasThenStated(
      String ticker, String date, double assets, boolean stale) {
    BalanceSheets.InForce books = SHEETS.on(ticker, day(date));
    assertThat(books.sheet().assets()).isEqualTo(assets);
    assertThat(books.stale()).isEqualTo(stale);
  }

  @Test
  void nothingIsKnownBeforeItsDate() {
    assertThat(SHEETS.on("QUARTERLY", day("2007-05-09"))).isNull();
    MarketCapHistory caps =
        new MarketCapHistory(new int[] {10, 11, 41}, new double[] {1, 2, 3}, null);
    assertThat(caps.on(9)).isNull();
    assertThat(caps.on(18)).isEqualTo(new MarketCap(2, LocalDate.ofEpochDay(11), false, 2, null));
    assertThat(List.of(caps.on(19).stale(), caps.on(76).stale(), caps.on(77).stale()))
        .containsExactly(true, false, true);
    assertThat(caps.before(new int[] {10, 11, 12, 41, 42})).containsExactly(0, 1, 2, 2, 3);
  }

  /** The first three are like Lehman on its last day, Fannie Mae in 2012, and a software firm. */
  @ParameterizedTest
  @CsvSource({
    "145, 35000, 640000, 26000, , false",
    "300, 450, 3200000, -130000, , false",
    "20000, 20000, 1700, -1500, , false",
    "4e7, 4e7, 640000, 26000, , true",
    "40, 40, 640000, 26000, , true",
    "4e10, 4e10, 640000, 26000, UNITS_DISAGREE, true",
    "300, 450, 3.2e12, -1.3e11, UNITS_DISAGREE, true",
    "0, 35000, 640000, 26000, ZERO_MARKET_CAP, false"
  })
  void distressIsToldFromAnotherUnit(
      double cap, double high, double assets, double equity, Reason objection, boolean inDoubt) {
    Capital capital =
        KnownCapital.of(
            new MarketCap(cap, LocalDate.EPOCH, false, high, null),
            1,
            new BalanceSheets.InForce(new BalanceSheet(0, 0, assets, equity, 0, null), false),
            1,
            0.4);
    assertThat(capital.objection()).isEqualTo(objection);
    assertThat(capital.unitsInDoubt()).isEqualTo(inDoubt);
    assertThat(capital.debt()).isEqualTo(assets - equity);
  }

  @Test
  void whatIsMissingOrUndatedIsNamed() {
    BalanceSheets.InForce insurer =
        new BalanceSheets.InForce(new BalanceSheet(0, 0, 1000, 100, 500, null), true);
    Capital capital = KnownCapital.of(MarketCap.undated(150, null), 1, insurer, 1, 0.4);
    assertThat(capital.debt()).isEqualTo(600);
    assertThat(capital.flags()).containsExactly(Flag.STALE_BALANCE_SHEET, Flag.UNDATED_MARKET_CAP);
    assertThat(KnownCapital.of(null, 1, insurer, 1, 0.4).objection())
        .isEqualTo(Reason.NO_MARKET_CAP);
    assertThat(KnownCapital.of(MarketCap.undated(150, null), 1, null, 1, 0.4).objection())
        .isEqualTo(Reason.NO_BALANCE_SHEET);
  }

  private static BalanceSheet sheet(String date, String published, double assets) {
    return new BalanceSheet(day(date), day(published), assets, 10, 0, null);
  }

  private static int day(String date) {
    return (int) LocalDate.parse(date).toEpochDay();
  }
}
