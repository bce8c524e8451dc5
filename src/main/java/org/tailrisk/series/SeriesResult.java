package org.tailrisk.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.PairAnalysis;
import org.tailrisk.estimate.Reason;
import org.tailrisk.estimate.SeriesAnalysis;
import org.tailrisk.estimate.Settings;
import org.tailrisk.stats.Sample;

/** Everything that is known of one ticker as of one date. */
public final class SeriesResult {
  private final History history;
  private final Losses losses;
  private final Settings settings;
  private final List<Reject> rejects;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private final Map<Flag, Integer> flagDays;
  private final List<Estimate> estimates = new ArrayList<>();
  private final @Nullable ValueKind looksLike;
  private Verdict verdict;
  private @Nullable SeriesAnalysis analysis;
  private Market.@Nullable Pairing pairing;
  private @Nullable PairAnalysis pair;
  private int k;

  private SeriesResult(History history, int asOf, LossRules rules, Settings settings) {
    this.history = history;
    this.settings = settings;
    losses = Losses.of(history, rules);
    rejects = history.rejects();
    looksLike = KindCheck.contradiction(history, losses, rules.values());
    flagDays = DataChecks.of(losses, rules);
    flags.addAll(flagDays.keySet());
    flagRejects();
    if (looksLike == null && KindCheck.unusualScale(losses, rules.values())) {
      flags.add(Flag.UNUSUAL_SCALE);
    }
    verdict = estimate(asOf, rules);
  }

  /** Analyses a history that holds nothing later than the as-of day. */
  public static SeriesResult of(History history, int asOf, LossRules rules, Settings settings) {
    return new SeriesResult(history, asOf, rules, settings);
  }

  /** Adds the marginal expected shortfall against a market, which is null if the input lacks it. */
  public void pairWith(String name, @Nullable Market market, int asOf, LossRules rules) {
    if (analysis == null) {
      return;
    }
    if (market == null || !market.stateOn(asOf).seen()) {
      withoutMarket(0, Reason.UNKNOWN_MARKET, "its market " + name + " is not in the input");
      return;
    }
    if (!market.stateOn(asOf).plausible()) {
      withoutMarket(
          0, Reason.MARKET_TAIL_UNUSABLE, "the values of " + name + " are not " + rules.values());
      return;
    }
    pairing = market.pair(history, losses);
    int common = pairing.firm().size();
    if (common < rules.minObservations()) {
      withoutMarket(common, Reason.NO_MARKET_OVERLAP, common + " losses in common with " + name);
      return;
    }
    boolean allPaired = Arrays.equals(pairing.firm().values(), losses.values());
    SeriesAnalysis firm =
        allPaired ? analysis : SeriesAnalysis.of(Sample.of(pairing.firm().values()), settings);
    pair = firm.against(pairing.market());
    int pairK = pair.k();
    estimates.addAll(pair.estimates(pairK));
    flags.addAll(pair.flags(pairK));
    if (Losses.differInFrequency(losses.spacing(), market.stateOn(asOf).spacing())) {
      flags.add(Flag.OTHER_FREQUENCY);
    }
    if (market.stateOn(asOf).ended()) {
      flags.add(Flag.MARKET_ENDED);
    }
  }

  /** Records why a series that should have a marginal expected shortfall has none. */
  private void withoutMarket(int common, Reason reason, String detail) {
    estimates.addAll(PairAnalysis.unavailable(common, reason, settings));
    cannotRank(reason, detail);
  }

  /** Records why a live series is not ranked, unless a reason is known already. */
  public void cannotRank(Reason reason, String detail) {
    if (verdict.reason() == null) {
      verdict = new Verdict(Status.OK, reason, detail);
    }
  }

  /** The estimates at another k, for a series that was analysed. */
  public List<Estimate> estimatesAt(int otherK) {
    List<Estimate> rows = analysis == null ? new ArrayList<>() : analysis.estimates(otherK);
    if (pair != null) {
      rows.addAll(pair.estimates(otherK));
    }
    return rows;
  }

  public @Nullable Estimate find(Measure measure, Estimator estimator, CiMethod method) {
    for (Estimate row : estimates) {
      if (row.measure() == measure && row.estimator() == estimator && row.ciMethod() == method) {
        return row;
      }
    }
    return null;
  }

  public History history() {
    return history;
  }

  public Losses losses() {
    return losses;
  }

  public List<Reject> rejects() {
    return rejects;
  }

  public Set<Flag> flags() {
    return flags;
  }

  /** The day of the latest cause of each flag that has one. */
  public Map<Flag, Integer> flagDays() {
    return flagDays;
  }

  public List<Estimate> estimates() {
    return estimates;
  }

  /** The kind of the values, where it contradicts the declared one. */
  public @Nullable ValueKind looksLike() {
    return looksLike;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Null for a skipped series. */
  public @Nullable SeriesAnalysis analysis() {
    return analysis;
  }

  public Market.@Nullable Pairing pairing() {
    return pairing;
  }

  public @Nullable PairAnalysis pair() {
    return pair;
  }

  public int k() {
    return k;
  }

  private void flagRejects() {
    // Rows from before a window say nothing of the losses in it.
    int firstDay = losses.firstUsed() == 0 ? Reject.UNDATED : history.days()[losses.firstUsed()];
    for (Reject reject : rejects) {
      Flag flag = reject.reason().flag();
      if (flag != null && (reject.day() >= firstDay || reject.day() == Reject.UNDATED)) {
        flags.add(flag);
      }
    }
    if (losses.gaps() > 0) {
      flags.add(Flag.GAPS);
    }
  }

  private Verdict estimate(int asOf, LossRules rules) {
    if (looksLike != null) {
      return Verdict.skipped(
          Reason.WRONG_KIND_OF_VALUES,
          "the values look like " + looksLike + ", not " + rules.values());
    }
    Verdict objection = SeriesJudge.screen(losses, rules);
    if (objection != null) {
      return objection;
    }
    SeriesAnalysis candidate = SeriesAnalysis.of(Sample.of(losses.values()), settings);
    k = candidate.k();
    Reason failure = candidate.failure(k);
    if (failure != null) {
      return SeriesJudge.unusableTail(failure, candidate.sample(), k);
    }
    analysis = candidate;
    estimates.addAll(candidate.estimates(k));
    flags.addAll(candidate.flags(k));
    if (SeriesJudge.ended(history, losses, asOf)) {
      String detail = "the last usable value is of " + LocalDate.ofEpochDay(history.lastDay());
      return new Verdict(Status.ENDED, Reason.ENDED, detail);
    }
    return Verdict.OK;
  }
}
