package org.tailrisk.engine.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.FlagDefinition;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.Interval;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.reference.Metadata;
import org.tailrisk.series.Market;
import org.tailrisk.series.Role;
import org.tailrisk.series.SeriesResult;
import org.tailrisk.series.Status;
import org.tailrisk.systemic.Capital;
import org.tailrisk.systemic.Covar;
import org.tailrisk.systemic.FirmRisk;
import org.tailrisk.systemic.MarketExposure;
import org.tailrisk.systemic.SriskInputs;
import org.tailrisk.systemic.SystemRisk;
import org.tailrisk.systemic.SystemicSettings;
import org.tailrisk.table.Rows;
import org.tailrisk.table.RunRow;
import org.tailrisk.table.SystemicRow;

/** The table {@code systemic}: beta and CoVaR on the executors, and SRISK on the driver. */
record SystemicMeasures(SystemicSettings settings)
    implements MeasureFamily, TickerMeasure<MarketExposure> {
  /** The flags of a forecast that concern its beta. */
  private static final Set<Flag> OF_BETA = Set.of(Flag.RECENT_JUMP, Flag.ASYNCHRONOUS_MARKET);

  @Override
  public List<TickerMeasure<?>> tickerMeasures() {
    return List.of(this);
  }

  @Override
  public Step<MarketExposure> forTask() {
    // A market has a row only where it is measured against another.
    return ticker ->
        ticker.role() == Role.MARKET && ticker.view().marketName() == null
            ? null
            : exposure(ticker);
  }

  @Override
  public List<Rows<?>> tables(DateContext date) throws IOException {
    if (!date.hasMarkets()) {
      SystemicChecks.check(date, List.of());
      return List.of();
    }
    FirmAmounts amounts = new FirmAmounts(date);
    List<FirmRisk> firms = new ArrayList<>();
    for (MarketExposure exposure : date.overview().results(MarketExposure.class).values()) {
      Capital capital = amounts.capital(exposure.ticker(), settings.separateAccountsShare());
      firms.add(FirmRisk.of(exposure, capital, settings));
    }
    SystemicChecks.check(date, firms);
    List<SystemicRow> rows = new ArrayList<>();
    for (SystemRisk.Placed placed :
        SystemRisk.rank(firms, earlier(date, amounts.currency()), settings.capitalRatio())) {
      Metadata.Entry about = date.known(Metadata.class).of(placed.firm().ticker());
      rows.add(SystemicRow.of(placed, about.name(), about.sector()));
    }
    return rows.isEmpty() ? List.of() : List.of(SystemicRow.TABLE.rows(rows));
  }

  private MarketExposure exposure(TickerContext ticker) {
    SeriesResult series = ticker.series();
    TickerForecast found = ticker.earlier().get(TickerForecast.class);
    RiskForecast forecast = found == null ? null : found.forecast();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    series.flags().all().stream().filter(SystemicMeasures::bearsOnComovement).forEach(flags::add);
    if (forecast != null) {
      forecast.flags().stream().filter(OF_BETA::contains).forEach(flags::add);
    }
    Covar covar = Covar.NONE;
    Market.Pairing paired = series.view().pairing();
    if (series.verdict().status() == Status.OK && series.pair() != null && paired != null) {
      covar = Covar.of(paired.firm().values(), paired.market().losses(), settings.covarLevel());
      if (Covar.restsOnFewDays(paired.firm().size(), settings.covarLevel())) {
        flags.add(Flag.FEW_COVAR_DAYS);
      }
    }
    return new MarketExposure(
        series.ticker(),
        series.view().marketName(),
        forecast == null ? Interval.NONE : forecast.beta(),
        covar,
        whyNoBeta(forecast, series),
        flags);
  }

  /** Cautions about the far tail do not, since beta and CoVaR extrapolate nothing. */
  static boolean bearsOnComovement(Flag flag) {
    return FlagDefinition.of(flag).kind() == FlagDefinition.Kind.DATA_FAULT
        || flag == Flag.OTHER_CLOSING_HOUR
        || flag == Flag.OTHER_FREQUENCY
        || flag == Flag.UNPRICED_HOLDINGS;
  }

  private static @Nullable Reason whyNoBeta(@Nullable RiskForecast forecast, SeriesResult series) {
    if (forecast == null) {
      Reason own = series.verdict().reason();
      return own == null ? Reason.NO_FORECAST : own;
    }
    return forecast.beta().isPresent() ? null : forecast.reason();
  }

  /** The figures of the previous date, where its SRISK meant the same. */
  private Map<String, SriskInputs> earlier(DateContext date, @Nullable String currency)
      throws IOException {
    Map<String, SriskInputs> earlier = new HashMap<>();
    for (SystemicRow row : date.previousRows(SystemicRow.TABLE)) {
      TickerSummary now = date.overview().byTicker().get(row.ticker());
      if (row.sriskRank() != null && now != null && Objects.equals(row.market(), now.market())) {
        earlier.put(row.ticker(), row.inputs());
      }
    }
    if (earlier.isEmpty()) {
      return earlier;
    }
    RunRow before = date.previousRows(RunRow.TABLE).get(0);
    String difference;
    if (!before.hasSriskOf(settings)) {
      difference = "had another crisis size, capital ratio or share of separate accounts";
    } else if (!Objects.equals(before.currency(), currency)) {
      difference = before.currency() == null ? "named no currency" : "was in " + before.currency();
    } else {
      return earlier;
    }
    date.warn("srisk_change is empty: the run of " + date.previousDate() + " " + difference + ".");
    return Map.of();
  }
}
