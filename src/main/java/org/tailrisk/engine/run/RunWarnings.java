package org.tailrisk.engine.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.tailrisk.engine.input.InputRequest;
import org.tailrisk.engine.reference.MarketCaps;
import org.tailrisk.estimate.Flag;
import org.tailrisk.ranking.Standing;
import org.tailrisk.reference.Metadata;
import org.tailrisk.series.Losses;
import org.tailrisk.series.Pause;
import org.tailrisk.series.Role;
import org.tailrisk.series.Status;
import org.tailrisk.series.ValueKind;

/** What the user should be told of a date's data and ranking. */
final class RunWarnings {
  /** The flags of values that are in the estimates as they were given. */
  private static final List<Flag> USED_AS_GIVEN =
      List.of(
          Flag.SUSPECTED_SPLIT,
          Flag.SPIKE,
          Flag.STALE_PRICES,
          Flag.UNUSUAL_SCALE,
          Flag.BEYOND_TOTAL_LOSS,
          Flag.MARKET_ENDED);

  private final DateContext date;
  private final DateOverview overview;
  private final InputRequest input;
  private final Metadata metadata;
  private final Collection<Standing> standings;

  private RunWarnings(DateContext date) {
    this.date = date;
    overview = date.overview();
    input = date.request().input();
    metadata = date.known(Metadata.class);
    standings = overview.results(Standing.class).values();
  }

  static void addTo(DateContext date) {
    RunWarnings warnings = new RunWarnings(date);
    warnings.ofData();
    warnings.ofPauses();
    warnings.ofFrequencies();
    warnings.ofRanking();
    warnings.ofMetadata();
  }

  private void ofData() {
    TickerLists.byReason(
            overview.matching(
                ticker ->
                    ticker.status() != Status.ENDED
                        && ticker.role() != Role.PORTFOLIO
                        && ticker.role() != Role.VOLATILITY_INDEX),
            input.rules())
        .forEach(line -> date.warn("Not ranked: " + line + "."));
    if (2 * overview.count(Status.ENDED) > overview.byTicker().size()) {
      date.warn(
          "Most series end well before this date: "
              + TickerLists.ends(overview.matching(ticker -> ticker.status() == Status.ENDED))
              + ". Check the feed and stray late dates, or give option 'as-of'.");
    }
    for (Flag flag : USED_AS_GIVEN) {
      List<TickerSummary> flagged = overview.matching(ticker -> ticker.flags().has(flag));
      List<TickerSummary> pressing =
          overview.matching(
              ticker -> ticker.flags().isPressing(flag, (int) overview.date().toEpochDay()));
      int others = flagged.size() - pressing.size();
      if (!flagged.isEmpty()) {
        date.warn(
            "Flagged "
                + flag.label()
                + ", and used as given: "
                + (pressing.isEmpty()
                    ? ""
                    : TickerLists.names(pressing) + (others == 0 ? "" : "; and "))
                + (others == 0 ? "" : others + " series where it is old or market-wide")
                + ".");
      }
    }
    if (overview.rejectShare() > 0) {
      date.warn("Some values were rejected:" + overview.rejects().describe());
    }
  }

  private void ofPauses() {
    List<String> dropped = new ArrayList<>();
    Pause latest = null;
    for (TickerSummary ticker : overview.byTicker().values()) {
      Pause gap = ticker.extent().droppedFromTail();
      if (gap != null) {
        dropped.add(
            String.format(
                Locale.ROOT, "%s %.1f%% %s", ticker.ticker(), 100 * gap.loss(), span(gap)));
      }
      Pause closure = ticker.extent().lastClosure();
      if (closure != null && (latest == null || closure.to() > latest.to())) {
        latest = closure;
      }
    }
    if (!dropped.isEmpty()) {
      date.warn(
          "Dropped across gaps in the data, though they would be among their series' largest losses: "
              + TickerLists.abridged(dropped)
              + ". Supply the missing prices, or the risk may be understated.");
    }
    if (latest != null) {
      date.warn(
          "Losses across closures of the exchange are kept, as one period's each. The latest pause taken for a closure is "
              + span(latest)
              + ".");
    }
  }

  private static String span(Pause pause) {
    return "from " + LocalDate.ofEpochDay(pause.from()) + " to " + LocalDate.ofEpochDay(pause.to());
  }

  private void ofFrequencies() {
    List<TickerSummary> live = overview.matching(ticker -> ticker.status() == Status.OK);
    double closest = live.stream().mapToDouble(TickerSummary::spacing).min().orElse(1);
    List<TickerSummary> sparse =
        live.stream()
            .filter(ticker -> Losses.differInFrequency(ticker.spacing(), closest))
            .toList();
    if (!sparse.isEmpty()) {
      date.warn(
          "Frequencies are mixed, so the ranks are not like with like. Losses span longer periods in "
              + TickerLists.names(sparse)
              + ".");
    }
  }

  private void ofRanking() {
    List<TickerSummary> benchmarks =
        overview.matching(
            ticker ->
                ticker.role() == Role.MARKET
                    && (ticker.market() != null
                        || metadata.of(ticker.ticker()).marketCap() != null));
    if (!benchmarks.isEmpty()) {
      date.warn("Not ranked, since they serve as markets: " + TickerLists.names(benchmarks) + ".");
    }
    List<TickerSummary> shifted =
        overview.matching(ticker -> ticker.flags().has(Flag.OTHER_CLOSING_HOUR));
    if (!shifted.isEmpty()) {
      date.warn(
          "Flagged other_closing_hour: "
              + TickerLists.names(shifted)
              + ". They move a day apart from their market, so their long-run MES is too low. Give them a market that closes when they do.");
    }
    int above = overview.matching(ticker -> ticker.flags().has(Flag.MES_ABOVE_ES)).size();
    if (above > standings.size() / 10) {
      date.warn(
          "MES came out well above the ticker's own ES, and was capped at it, for "
              + above
              + " of "
              + standings.size()
              + " tickers. The market's tail may be overestimated, and with it every MES.");
    }
    if (input.rules().values() == ValueKind.LOSSES
        && count(standing -> standing.valueAtRisk().value() > 1) > standings.size() / 2) {
      date.warn(
          "These losses do not look like fractions. Per cents, crash_loss, loss_share and the portfolios' amounts take them to be.");
    }
    if (standings.isEmpty()) {
      date.warn("No series could be ranked.");
    }
    if (standings.stream().mapToDouble(standing -> standing.score().tailLevel()).distinct().count()
        > 1) {
      date.warn(
          "With option 'alpha=1/n' the level differs between tickers, and a longer history ranks as riskier."
              + " Give option 'alpha' a fixed level to rank like with like.");
    }
  }

  private void ofMetadata() {
    long described = count(standing -> metadata.byTicker().containsKey(standing.ticker()));
    if (input.metadata() != null && described < standings.size()) {
      date.warn((standings.size() - described) + " of the ranked tickers are not in the metadata.");
    }
    MarketCaps.Known caps = date.known(MarketCaps.class);
    long valued = count(standing -> caps.byTicker().containsKey(standing.ticker()));
    FirmAmounts amounts = new FirmAmounts(date);
    amounts.warn();
    long converted = count(standing -> !Double.isNaN(amounts.marketCap(standing.ticker())));
    if (converted > 0 && converted < standings.size()) {
      date.warn(
          "loss_share is a share of the " + converted + " ranked tickers that have a market_cap.");
    }
    boolean dated = !input.references().marketCaps().isEmpty();
    if (dated && valued == 0 && !standings.isEmpty()) {
      date.warn(
          "No ranked ticker has a value in option 'market-caps' by this date. Tickers are exact.");
    }
    if (!dated && valued > 0 && date.request().schedule().every() != null) {
      date.warn(
          "The metadata have no dates: the same market_cap is used for every date. Give dated values with option 'market-caps'.");
    }
  }

  private long count(Predicate<Standing> condition) {
    return standings.stream().filter(condition).count();
  }
}
