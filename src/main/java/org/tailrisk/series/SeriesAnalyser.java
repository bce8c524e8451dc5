package org.tailrisk.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Estimate;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.PairAnalysis;
import org.tailrisk.estimate.Reason;
import org.tailrisk.estimate.SeriesAnalysis;
import org.tailrisk.estimate.Settings;
import org.tailrisk.stats.Sample;

/** Estimates a series' long-run tail, and then its loss in a crash of its market. */
public final class SeriesAnalyser {
  private final SeriesView series;
  private final Settings settings;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private final List<Estimate> estimates = new ArrayList<>();
  private @Nullable SeriesAnalysis analysis;
  private @Nullable PairAnalysis pair;
  private int k;

  private SeriesAnalyser(SeriesView series, Settings settings) {
    this.series = series;
    this.settings = settings;
  }

  public static SeriesResult analyse(SeriesView series, Settings settings) {
    return new SeriesAnalyser(series, settings).result();
  }

  /** The result of a series that is not to be estimated. */
  public static SeriesResult skipped(SeriesView series, Reason reason, String detail) {
    return new SeriesResult(
        series, Verdict.skipped(reason, detail), series.checks().flags(), null, 0, null, List.of());
  }

  private SeriesResult result() {
    Verdict verdict = estimate();
    if (analysis != null && series.marketName() != null) {
      verdict = estimateAgainstMarket(analysis, verdict);
    }
    return new SeriesResult(
        series, verdict, series.checks().flags().with(flags), analysis, k, pair, estimates);
  }

  private Verdict estimate() {
    Verdict objection = SeriesJudge.screen(series);
    if (objection != null) {
      return objection;
    }
    SeriesAnalysis candidate = SeriesAnalysis.of(Sample.of(series.losses().values()), settings);
    k = candidate.k();
    Reason failure = candidate.failure(k);
    if (failure != null) {
      return SeriesJudge.unusableTail(failure, candidate.sample(), k);
    }
    analysis = candidate;
    estimates.addAll(candidate.estimates(k));
    flags.addAll(candidate.flags(k));
    if (SeriesJudge.hasLightTail(estimates)) {
      flags.add(Flag.LIGHT_TAIL);
    }
    if (series.hasEnded()) {
      String detail =
          "the last usable value is of " + LocalDate.ofEpochDay(series.history().lastDay());
      return new Verdict(Status.ENDED, Reason.ENDED, detail);
    }
    return Verdict.OK;
  }

  private Verdict estimateAgainstMarket(SeriesAnalysis own, Verdict verdict) {
    String name = series.marketName();
    Market.Pairing pairing = series.pairing();
    if (pairing == null) {
      return series.marketObjection() == Reason.UNKNOWN_MARKET
          ? withoutMes(
              verdict, 0, Reason.UNKNOWN_MARKET, "its market " + name + " is not in the input")
          : withoutMes(
              verdict,
              0,
              Reason.MARKET_TAIL_UNUSABLE,
              "the values of " + name + " are not " + series.rules().values());
    }
    int common = pairing.firm().size();
    if (common < series.rules().minObservations()) {
      return withoutMes(
          verdict, common, Reason.NO_MARKET_OVERLAP, common + " losses in common with " + name);
    }
    boolean allPaired = Arrays.equals(pairing.firm().values(), series.losses().values());
    SeriesAnalysis firm =
        allPaired ? own : SeriesAnalysis.of(Sample.of(pairing.firm().values()), settings);
    pair = firm.against(pairing.market(), own);
    estimates.addAll(pair.estimates());
    flags.addAll(pair.flags(pair.k()));
    return verdict;
  }

  private Verdict withoutMes(Verdict verdict, int common, Reason reason, String detail) {
    estimates.addAll(PairAnalysis.unavailable(common, reason, settings));
    return verdict.notRanked(reason, detail);
  }
}
