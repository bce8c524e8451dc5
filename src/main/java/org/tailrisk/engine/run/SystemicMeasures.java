package org.tailrisk.engine.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.input.Markets;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.ForecastFlag;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.reference.BalanceSheets;
import org.tailrisk.reference.KnownCapital;
import org.tailrisk.reference.Metadata;
import org.tailrisk.series.Market;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.Status;
import org.tailrisk.systemic.Capital;
import org.tailrisk.systemic.Covar;
import org.tailrisk.systemic.Exposure;
import org.tailrisk.systemic.FirmRisk;
import org.tailrisk.systemic.SriskInputs;
import org.tailrisk.systemic.SystemRisk;
import org.tailrisk.systemic.SystemicFlag;
import org.tailrisk.systemic.SystemicReason;
import org.tailrisk.systemic.SystemicSettings;
import org.tailrisk.table.Rows;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SystemicRow;

/** The table {@code systemic}: beta and CoVaR on the executors, and SRISK on the driver. */
record SystemicMeasures(SystemicSettings settings) implements MeasureFamily<Exposure> {
  /** The flags of a forecast that concern its beta. */
  private static final Set<ForecastFlag> OF_BETA =
      Set.of(ForecastFlag.RECENT_JUMP, ForecastFlag.STALE_PRICES, ForecastFlag.ASYNCHRONOUS_MARKET);

  @Override
  public TickerStep<Exposure> forTask(RunPlan plan) {
    return ticker -> hasRow(ticker.series().ticker(), plan.markets()) ? exposure(ticker) : null;
  }

  @Override
  public List<Rows<?>> tables(DateContext date) throws IOException {
    MarketCaps.Known caps = date.marketCaps();
    BalanceSheets sheets = date.input().balanceSheets();
    int day = (int) date.date().toEpochDay();
    List<FirmRisk> firms = new ArrayList<>();
    for (Exposure exposure : date.overview().results(Exposure.class).values()) {
      Capital capital =
          KnownCapital.of(
              caps.byTicker().get(exposure.ticker()),
              sheets.on(exposure.ticker(), day),
              settings.separateAccountsShare());
      firms.add(FirmRisk.of(exposure, capital, settings));
    }
    SystemicChecks.check(date, firms);
    List<SystemicRow> rows = new ArrayList<>();
    for (SystemRisk.Placed placed :
        SystemRisk.rank(firms, earlier(date), settings.capitalRatio())) {
      Metadata.Entry about = date.input().metadata().of(placed.firm().ticker());
      rows.add(SystemicRow.of(placed, about.name(), about.sector()));
    }
    return rows.isEmpty() ? List.of() : List.of(SystemicRow.TABLE.rows(rows));
  }

  /** A market has a row only where it is measured against another. */
  private static boolean hasRow(String ticker, Markets markets) {
    return !markets.names().isEmpty()
        && (markets.of(ticker) != null || !markets.names().contains(ticker));
  }

  private Exposure exposure(TickerContext ticker) {
    SeriesResult series = ticker.series();
    TickerForecast found = ticker.earlier().get(TickerForecast.class);
    RiskForecast forecast = found == null ? null : found.forecast();
    List<Labelled> flags = new ArrayList<>();
    series.flags().all().stream()
        .filter(SystemicMeasures::bearsOnComovement)
        .sorted()
        .forEach(flags::add);
    if (forecast != null) {
      forecast.flags().stream().filter(OF_BETA::contains).sorted().forEach(flags::add);
    }
    Covar covar = Covar.NONE;
    Market.Pairing paired = series.pairing();
    if (series.verdict().status() == Status.OK && series.pair() != null && paired != null) {
      covar = Covar.of(paired.firm().values(), paired.market().losses(), settings.covarLevel());
      if (Covar.restsOnFewDays(paired.firm().size(), settings.covarLevel())) {
        flags.add(SystemicFlag.FEW_COVAR_DAYS);
      }
    }
    return new Exposure(
        series.ticker(),
        series.market(),
        forecast == null ? Interval.NONE : forecast.beta(),
        covar,
        whyNoBeta(forecast, series),
        List.copyOf(flags));
  }

  /** Cautions about the far tail do not, since beta and CoVaR extrapolate nothing. */
  static boolean bearsOnComovement(Flag flag) {
    return FlagDefinition.of(flag).kind() == FlagDefinition.Kind.DATA_FAULT
        || flag == Flag.OTHER_CLOSING_HOUR
        || flag == Flag.OTHER_FREQUENCY
        || flag == Flag.UNPRICED_HOLDINGS;
  }

  private static @Nullable Labelled whyNoBeta(
      @Nullable RiskForecast forecast, SeriesResult series) {
    if (forecast == null) {
      Reason own = series.verdict().reason();
      return own == null ? SystemicReason.NO_FORECAST : own;
    }
    return forecast.beta().isPresent() ? null : forecast.reason();
  }

  /** The figures of the previous date, where its SRISK meant the same. */
  private Map<String, SriskInputs> earlier(DateContext date) throws IOException {
    Map<String, SriskInputs> earlier = new HashMap<>();
    for (SystemicRow row : date.previousRows(SystemicRow.TABLE)) {
      if (row.sriskRank() != null
          && Objects.equals(row.market(), date.input().markets().of(row.ticker()))) {
        earlier.put(row.ticker(), row.inputs());
      }
    }
    if (!earlier.isEmpty() && !date.previousRows(RunRow.TABLE).get(0).hasSriskOf(settings)) {
      date.warn(
          "srisk_change is empty: the run of "
              + date.previousDate()
              + " had another crisis size, capital ratio or share of separate accounts.");
      return Map.of();
    }
    return earlier;
  }
}
