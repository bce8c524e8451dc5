package org.tailrisk.stress;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.Interval;
import org.tailrisk.reference.Currencies;
import org.tailrisk.reference.ExchangeRates.Pair;
import org.tailrisk.reference.RateHistory;
import org.tailrisk.series.SeriesView;
import org.tailrisk.series.SpanFaults;

/** The scenarios of one day, ready to be applied to any series. Not thread-safe. */
public final class StressTest {
  private static final int DEFAULT_FALLS = 3;
  private static final Pattern PAIR = Pattern.compile("([A-Za-z]{3})/?([A-Za-z]{3})");

  /** About as far back as the regression reaches in daily data. */
  private static final int RECENT_DAYS = 3 * 365;

  private final ScenarioData data;
  private final Map<String, PricePath> whole;
  private final int day;
  private final double z;
  private final List<Scenario> scenarios;
  private final Map<String, PricePath> known = new HashMap<>();
  private final Map<String, ShockedSeries> shocked = new HashMap<>();
  private final Map<Pair, List<ScenarioLoss>> currencies = new HashMap<>();

  StressTest(ScenarioData data, Map<String, PricePath> whole, int day) {
    this.data = data;
    this.whole = whole;
    this.day = day;
    z = Math.sqrt(2) * Erf.erfInv(data.confidence());
    Scenarios given = data.given();
    scenarios = given == null ? List.copyOf(worstFalls(DEFAULT_FALLS)) : given.all();
  }

  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** The market's worst falls of at most six months that do not overlap, the worst first. */
  public List<Scenario.Replay> worstFalls(int most) {
    PricePath market = series(data.market());
    return market == null ? List.of() : WorstFalls.of(market, most);
  }

  /** Why a scenario can be applied to nothing, if so. */
  public @Nullable Reason refusal(Scenario scenario) {
    if (scenario instanceof Scenario.Replay replay) {
      return replay.to() > day ? Reason.ENDS_AFTER_DATE : null;
    }
    return shocked((Scenario.Shock) scenario).reason();
  }

  /** What the user must know of a scenario, as the end of a sentence about it. */
  public @Nullable String warning(Scenario scenario) {
    if (scenario instanceof Scenario.Shock shock) {
      return shocked(shock).warning();
    }
    return refusal(scenario) == null ? null : "has no figures: it ends after the date of the run";
  }

  /** A series' loss in each scenario. {@code beta} is that of its forecast, if it has one. */
  public List<ScenarioLoss> of(SeriesView series, Interval beta) {
    if (series.checks().looksLike() != null) {
      return all(Reason.WRONG_KIND_OF_VALUES);
    }
    // A market serves as its own, so that the closures of its exchange do not pass for gaps.
    String itself = series.ticker().equals(data.market()) ? data.market() : null;
    Subject subject =
        new Subject(
            PricePath.of(series.history(), data.rules().values()),
            series.marketObjection() == null ? series.marketName() : itself,
            beta,
            series.losses().size() > 0 && series.hasEnded());
    return each(
        scenario -> {
          if (scenario instanceof Scenario.Replay replay) {
            ScenarioLoss loss = subject.replay(replay);
            return loss.isPresent()
                ? loss.flagged(SpanFaults.of(series, replay.from(), replay.to()))
                : loss;
          }
          Scenario.Shock shock = (Scenario.Shock) scenario;
          Double own = shock.returns().get(series.ticker());
          return own != null
              ? ScenarioLoss.exactly(0 - own)
              : subject.follow(shock).flagged(SpanFaults.since(series, day - RECENT_DAYS));
        });
  }

  /** The same reason for each scenario that has none of its own. */
  public List<ScenarioLoss> all(Reason reason) {
    return each(scenario -> ScenarioLoss.unavailable(reason));
  }

  /** What one currency loses against another in each scenario. */
  List<ScenarioLoss> ofCurrency(String currency, String against) {
    return currencies.computeIfAbsent(new Pair(currency, against), this::ofPair);
  }

  private List<ScenarioLoss> ofPair(Pair pair) {
    PricePath path = rates(pair);
    if (path == null) {
      return all(Reason.NO_EXCHANGE_RATE);
    }
    Subject subject = new Subject(path, data.market(), Interval.NONE, /* ended= */ false);
    return each(
        scenario -> {
          if (scenario instanceof Scenario.Replay replay) {
            return subject.replay(replay);
          }
          Scenario.Shock shock = (Scenario.Shock) scenario;
          for (Map.Entry<String, Double> one : shock.returns().entrySet()) {
            double change = one.getValue();
            Pair named = pair(one.getKey());
            if (pair.equals(named)
                || new Pair(/* base= */ pair.quote(), /* quote= */ pair.base()).equals(named)) {
              return ScenarioLoss.exactly(pair.equals(named) ? 0 - change : change / (1 + change));
            }
          }
          return subject.follow(shock);
        });
  }

  private List<ScenarioLoss> each(Function<Scenario, ScenarioLoss> loss) {
    List<ScenarioLoss> losses = new ArrayList<>(scenarios.size());
    for (Scenario scenario : scenarios) {
      Reason refusal = refusal(scenario);
      losses.add(refusal == null ? loss.apply(scenario) : ScenarioLoss.unavailable(refusal));
    }
    return losses;
  }

  private ShockedSeries shocked(Scenario.Shock shock) {
    return shocked.computeIfAbsent(
        shock.name(),
        unused -> ShockedSeries.of(shock, this::ratesOrSeries, day, data.rules().window()));
  }

  private @Nullable PricePath ratesOrSeries(String name) {
    Pair pair = pair(name);
    PricePath rates = pair == null ? null : rates(pair);
    return rates == null || rates.size() == 0 ? series(name) : rates;
  }

  private @Nullable PricePath series(@Nullable String name) {
    PricePath path = name == null ? null : whole.get(name);
    return name == null || path == null
        ? null
        : known.computeIfAbsent(name, unused -> path.upTo(day));
  }

  private @Nullable PricePath rates(Pair pair) {
    RateHistory rates = data.rates().between(pair.base(), pair.quote());
    return rates == null || rates.isFixed() ? null : PricePath.of(rates).upTo(day);
  }

  private static @Nullable Pair pair(String name) {
    Matcher codes = PAIR.matcher(name);
    if (!codes.matches()) {
      return null;
    }
    String base = Currencies.code(codes.group(1));
    String quote = Currencies.code(codes.group(2));
    return base == null || quote == null ? null : new Pair(base, quote);
  }

  /** A series that scenarios are applied to. */
  private final class Subject {
    private final PricePath path;
    private final @Nullable String marketName;
    private final @Nullable PricePath market;
    private final Interval beta;
    private final boolean ended;
    private @Nullable ShockRegression onMarket;

    Subject(PricePath path, @Nullable String marketName, Interval beta, boolean ended) {
      this.path = path;
      this.marketName = marketName;
      this.beta = beta;
      this.ended = ended;
      market = series(marketName);
    }

    ScenarioLoss replay(Scenario.Replay replay) {
      ReplayedSpan span = ReplayedSpan.of(path, market, replay.from(), replay.to());
      ScenarioLoss loss;
      if (span.missingDays() == 0) {
        loss = ScenarioLoss.ofLogReturns(span.own(), 0, 0, 0);
      } else if (ended || Double.isNaN(span.market())) {
        loss = ScenarioLoss.unavailable(ended ? Reason.ENDED : Reason.NOT_COVERED);
      } else {
        double share = (double) span.missingDays() / (replay.to() - replay.from());
        loss = followMarket(span.own(), span.market(), span.missingDays(), share);
      }
      return span.hasGaps() ? loss.flagged(Set.of(Flag.GAPS)) : loss;
    }

    ScenarioLoss follow(Scenario.Shock shock) {
      ShockedSeries series = shocked(shock);
      if (ended) {
        return ScenarioLoss.unavailable(Reason.ENDED);
      }
      if (shock.returns().size() == 1 && shock.returns().firstKey().equals(marketName)) {
        return followMarket(0, series.logReturns()[0], 0, 0);
      }
      return predicted(
          ShockRegression.of(path, series.paths(), data.rules().window()),
          0,
          series.logReturns(),
          0,
          0);
    }

    /** By the forecast's beta, as LRMES does, and without one by the regression's. */
    private ScenarioLoss followMarket(double own, double move, int days, double proxiedShare) {
      if (onMarket == null) {
        onMarket =
            ShockRegression.of(
                path, List.of(Objects.requireNonNull(market)), data.rules().window());
      }
      if (!beta.isPresent()) {
        return predicted(onMarket, own, new double[] {move}, days, proxiedShare);
      }
      double residual =
          onMarket.objection() == null ? onMarket.residualError(days, move) : Double.NaN;
      double margin = Math.hypot((beta.upper() - beta.lower()) / 2 * move, z * residual);
      return ScenarioLoss.ofLogReturns(own, beta.value() * move, margin, proxiedShare);
    }

    private ScenarioLoss predicted(
        ShockRegression fit, double own, double[] moves, int days, double proxiedShare) {
      Reason objection = fit.objection();
      return objection != null
          ? ScenarioLoss.unavailable(objection)
          : ScenarioLoss.ofLogReturns(
              own,
              fit.predict(moves),
              z * Math.hypot(fit.slopeError(moves), fit.residualError(days, moves)),
              proxiedShare);
    }
  }
}
