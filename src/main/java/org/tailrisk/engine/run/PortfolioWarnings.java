package org.tailrisk.engine.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.engine.input.SimilarTickers;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.portfolio.Appraisal;
import org.tailrisk.reference.Position;
import org.tailrisk.series.Role;
import org.tailrisk.table.Rows;

/**
 * What the user should be told of a date's portfolios: one warning of each kind, however many they
 * are.
 */
final class PortfolioWarnings {
  private static final int MOST_SUGGESTED = 8;

  private final DateContext date;
  private final Map<String, PortfolioRisk> portfolios;

  private PortfolioWarnings(DateContext date) {
    this.date = date;
    portfolios = date.overview().results(PortfolioRisk.class);
  }

  /** The family that appraises the portfolios and warns. It has no table of its own. */
  record Family(@Nullable ForecastSettings settings) implements MeasureFamily {
    @Override
    public List<TickerMeasure<?>> tickerMeasures() {
      return List.of(new PortfolioRisk.Appraiser(settings));
    }

    @Override
    public List<Rows<?>> tables(DateContext date) {
      addTo(date);
      return List.of();
    }
  }

  private static void addTo(DateContext date) {
    PortfolioWarnings warnings = new PortfolioWarnings(date);
    warnings.ofHoldings();
    warnings.ofPortfolios();
  }

  private void ofHoldings() {
    SortedSet<String> absent =
        holdings(
            line -> line.kind() == Position.Kind.SECURITY && series(line) == null,
            Appraisal.Line::ticker);
    List<String> tickers =
        date.overview().matching(one -> one.role() != Role.PORTFOLIO).stream()
            .map(TickerSummary::ticker)
            .toList();
    List<String> named = new ArrayList<>();
    for (String ticker : absent) {
      List<String> similar =
          named.size() < MOST_SUGGESTED ? SimilarTickers.nearest(tickers, ticker) : List.of();
      named.add(
          similar.isEmpty()
              ? ticker
              : ticker + " (did you mean " + String.join(" or ", similar) + "?)");
    }
    warn("The input lacks these holdings: ", named, "");
    warn(
        "Holdings were matched to tickers that are spelt another way: ",
        holdings(
            line -> !line.given().equals(line.ticker()),
            line -> line.given() + " to " + line.ticker()),
        "");
    warn(
        "These holdings have no recent price above zero, and are valued at their last: ",
        holdings(line -> !line.priced() && series(line) != null, Appraisal.Line::ticker),
        "");
    warn(
        "These holdings have a short or patchy history, which a cautious proxy fills: ",
        holdings(
            line -> line.priced() && line.flags().contains(Flag.UNPRICED_HOLDINGS),
            Appraisal.Line::ticker),
        "");
    warn(
        "Derivatives are not priced: ",
        holdings(line -> line.kind() == Position.Kind.DERIVATIVE, Appraisal.Line::ticker),
        "");
    warn(
        "The size of these holdings is not known, so they are left out of the value and the risk: ",
        holdings(line -> !line.priced() && Double.isNaN(line.weight()), Appraisal.Line::ticker),
        " Give their market values.");
    warn(
        "No exchange rate converts the holdings in ",
        holdings(
            line -> line.flags().contains(Flag.MIXED_CURRENCIES),
            line -> String.valueOf(line.currency())),
        " Give option 'currency' and option 'fx-rates'.");
    warn(
        "The prices or market values of these holdings name no currency, and are taken to be in their portfolio's: ",
        holdings(line -> line.flags().contains(Flag.ASSUMED_CURRENCY), Appraisal.Line::ticker),
        " If they are not, its figures are wrong. Give the file of holdings a column named currency. For market values you may instead give option 'column', as in 'Value=market_value in USD'.");
    warn(
        "The file of holdings and the input are far apart on the price of ",
        holdings(line -> line.flags().contains(Flag.PRICE_MISMATCH), Appraisal.Line::ticker),
        " The input's was used.");
    warn(
        "The portfolios take the doubtful values of these holdings as they are given: ",
        holdings(this::isDoubtful, Appraisal.Line::ticker),
        "");
  }

  private void ofPortfolios() {
    List<String> without = new ArrayList<>();
    List<String> wipedOut = new ArrayList<>();
    List<String> seasonal = new ArrayList<>();
    portfolios.forEach(
        (name, risk) -> {
          TickerSummary whole = date.overview().ticker(name);
          TickerForecast next = whole.results().get(TickerForecast.class);
          Reason reason =
              next == null
                  ? whole.verdict().reason()
                  : next.forecast().isPresent() ? null : next.forecast().reason();
          if (reason != null) {
            without.add(
                name
                    + (reason == Reason.UNPRICED
                        ? String.format(
                            Locale.ROOT,
                            " (%.0f%% of it lacks prices, more than option 'max-unpriced-share' allows)",
                            100 * risk.appraisal().unpricedShare())
                        : " (" + reason.label() + ")"));
          }
          if (Stream.of(Flag.NON_POSITIVE_PRICE, Flag.TOTAL_LOSS)
              .anyMatch(
                  flag ->
                      whole.flags().has(flag)
                          || (next != null && next.forecast().flags().contains(flag)))) {
            wipedOut.add(name);
          }
          if (next != null && next.forecast().flags().contains(Flag.SEASONAL_PEAK)) {
            seasonal.add(name);
          }
        });
    warn("These portfolios have no figures: ", without, "");
    warn(
        "These portfolios lose their whole value on some past day: ",
        wipedOut,
        " Such days are left out of their figures, which therefore understate their risk.");
    warn(
        "The calendar raises the next day's VaR by a quarter or more for ",
        seasonal,
        " They moved sharply on this day of earlier quarters or years. Unless a large holding reports then, the figure is likely to be too high.");
  }

  private boolean isDoubtful(Appraisal.Line line) {
    TickerSummary series = series(line);
    TickerForecast own = series == null ? null : series.results().get(TickerForecast.class);
    return series != null
        && (series.looksLike() != null
            || series.flags().has(Flag.SUSPECTED_SPLIT)
            || (own != null && own.forecast().flags().contains(Flag.SPIKE)));
  }

  private @Nullable TickerSummary series(Appraisal.Line line) {
    return line.kind() == Position.Kind.SECURITY
        ? date.overview().byTicker().get(line.ticker())
        : null;
  }

  private SortedSet<String> holdings(
      Predicate<Appraisal.Line> condition, Function<Appraisal.Line, String> words) {
    return portfolios.values().stream()
        .flatMap(risk -> risk.appraisal().lines().stream())
        .filter(condition)
        .map(words)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void warn(String what, Collection<String> cases, String advice) {
    if (!cases.isEmpty()) {
      date.warn(what + TickerLists.abridged(cases) + "." + advice);
    }
  }
}
