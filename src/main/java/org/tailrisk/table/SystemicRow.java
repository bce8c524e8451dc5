package org.tailrisk.table;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.systemic.FirmRisk;
import org.tailrisk.systemic.SriskInputs;
import org.tailrisk.systemic.SystemRisk;

/**
 * One ticker's SRISK and CoVaR. Money is in the run's currency, on the scale of the market values.
 */
public record SystemicRow(
    @Meaning("The series.") String ticker,
    @Meaning("Its name in the metadata.") @Nullable String name,
    @Meaning("Its sector in the metadata.") @Nullable String sector,
    @Meaning("Its benchmark.") @Nullable String market,
    @Meaning("Its rank by srisk; 1 is the largest.") @Nullable Integer sriskRank,
    @Meaning("The capital that it would lack in a crisis; negative for a surplus.") double srisk,
    @Meaning("The lower limit of srisk, from that of beta.") double sriskLower,
    @Meaning("The upper limit of srisk.") double sriskUpper,
    @Meaning("Its share of the sum of the positive SRISKs; 0 for a surplus.") double sriskShare,
    @Meaning("srisk over market_cap.") double sriskToMarketCap,
    @Meaning("The beta of its forecast.") double beta,
    @Meaning("The share of its market value that it would lose in the crisis.") double lrmes,
    @Meaning("The lower limit of lrmes.") double lrmesLower,
    @Meaning("The upper limit of lrmes.") double lrmesUpper,
    @Meaning("Its latest market value.") double marketCap,
    @Meaning("The date of that value; null for the metadata's.") @Nullable LocalDate marketCapDate,
    @Meaning("Its liabilities, less the separate accounts that do not count.") double debt,
    @Meaning("debt plus market_cap, over market_cap.") double leverage,
    @Meaning("The end of the period of the balance sheet used.")
        @Nullable LocalDate balanceSheetDate,
    @Meaning("srisk less that of the previous date.") double sriskChange,
    @Meaning("The part of srisk_change that is due to debt.") double sriskChangeDebt,
    @Meaning("The part that is due to the market value.") double sriskChangeMarketCap,
    @Meaning("The part that is due to lrmes.") double sriskChangeRisk,
    @Meaning("The market's value at risk on a day when the ticker is at its own.") double covar,
    @Meaning("How much higher that is than on the ticker's median day.") double deltaCovar,
    @Meaning("Why it has no SRISK, as a code.") @Nullable String reason,
    @Meaning("Its flags, separated by commas.") String flags) {

  /** The table {@code systemic}. */
  public static final Table<SystemicRow> TABLE =
      new Table<>("systemic", SystemicRow.class, "One row for each ticker other than the markets.");

  public static SystemicRow of(
      SystemRisk.Placed placed, @Nullable String name, @Nullable String sector) {
    FirmRisk firm = placed.firm();
    return new SystemicRow(
        firm.ticker(),
        name,
        sector,
        firm.exposure().market(),
        placed.rank(),
        firm.srisk().value(),
        firm.srisk().lower(),
        firm.srisk().upper(),
        placed.share(),
        firm.sriskToMarketCap(),
        firm.exposure().beta().value(),
        firm.lrmes().value(),
        firm.lrmes().lower(),
        firm.lrmes().upper(),
        firm.capital().marketCap(),
        firm.capital().marketCapDate(),
        firm.capital().debt(),
        firm.capital().leverage(),
        firm.capital().balanceSheetDate(),
        placed.change().total(),
        placed.change().debt(),
        placed.change().marketCap(),
        placed.change().risk(),
        firm.exposure().covar().value(),
        firm.exposure().covar().delta(),
        Labelled.orNull(firm.reason()),
        Flag.join(firm.flags()));
  }

  /** What the next date measures its change from. */
  public SriskInputs inputs() {
    return new SriskInputs(debt, marketCap, lrmes);
  }

  /** The sum of some rows' positive SRISKs; NaN where none has an SRISK. */
  public static double total(List<SystemicRow> rows) {
    return SystemRisk.total(rows.stream().mapToDouble(SystemicRow::srisk));
  }
}
