package org.tailrisk.series;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.stats.volatility.BetaFilter;
import org.tailrisk.stats.volatility.Tuning;

/**
 * What is wrong with one series' data. The faults are flagged, and none is repaired.
 *
 * @param rejects the rows that were not used
 * @param looksLike the kind of the values, where it contradicts the declared one
 */
public record DataChecks(Flags flags, List<Reject> rejects, @Nullable ValueKind looksLike) {
  /** The beta filter has all but forgotten the pairs before these. */
  private static final int PAIRS_FOR_CLOSING_HOURS = 2500;

  static DataChecks of(SeriesView series, Tuning tuning) {
    History history = series.history();
    Losses losses = series.losses();
    ValueKind declared = series.rules().values();
    List<Reject> rejects = history.rejects();
    ValueKind looksLike = KindCheck.contradiction(history, losses, declared);
    Flags flags = Flags.dated(series.priceFaults(losses, tuning));
    for (Pause pause : losses.pauses()) {
      flags = pause.closure() ? flags : flags.with(Flag.GAPS, pause.to());
    }
    if (looksLike == null && KindCheck.unusualScale(losses, declared)) {
      flags = flags.with(Set.of(Flag.UNUSUAL_SCALE));
    }
    // Rows from before a window say nothing of the losses in it.
    int firstDay = losses.firstUsed() == 0 ? Reject.UNDATED : history.days()[losses.firstUsed()];
    flags = withRejects(flags, rejects, firstDay);
    return new DataChecks(
        looksLike == null ? withMarket(flags, series, tuning) : flags, rejects, looksLike);
  }

  private static Flags withRejects(Flags found, List<Reject> rejects, int firstDay) {
    Set<Flag> all = new HashSet<>(found.all());
    Map<Flag, Integer> days = new HashMap<>(found.days());
    for (Reject reject : rejects) {
      Flag flag = reject.reason().flag();
      if (flag != null && (reject.day() >= firstDay || reject.day() == Reject.UNDATED)) {
        all.add(flag);
        if (reject.day() != Reject.UNDATED && reject.weight() > 0) {
          days.merge(flag, reject.day(), Math::max);
        }
      }
    }
    return new Flags(all, days, found.marketWide());
  }

  private static Flags withMarket(Flags found, SeriesView series, Tuning tuning) {
    Market market = series.usableMarket();
    Market.Pairing paired = series.pairing();
    if (market == null
        || paired == null
        || paired.firm().size() < series.rules().minObservations()) {
      return found;
    }
    Market.State state = market.stateOn(series.day());
    Set<Flag> more = EnumSet.noneOf(Flag.class);
    if (Losses.differInFrequency(series.losses().spacing(), state.spacing())) {
      more.add(Flag.OTHER_FREQUENCY);
    }
    if (closesAtAnotherHour(paired, tuning)) {
      more.add(Flag.OTHER_CLOSING_HOUR);
    }
    Set<Flag> marketWide = EnumSet.noneOf(Flag.class);
    for (Flag jump : List.of(Flag.SPIKE, Flag.SUSPECTED_SPLIT)) {
      Integer day = found.days().get(jump);
      if (day != null
          && PriceFaults.isMarketWide(day, series.losses(), market.timeline().lossesUpTo(day))) {
        marketWide.add(jump);
      }
    }
    Flags flags = new Flags(found.all(), found.days(), marketWide).with(more);
    return state.ended() ? flags.with(Flag.MARKET_ENDED, state.lastDay()) : flags;
  }

  /** By the rule with which the forecast's beta takes in the market's move of another period. */
  private static boolean closesAtAnotherHour(Market.Pairing paired, Tuning tuning) {
    double[] firm = paired.firm().values();
    int first = Math.max(0, firm.length - PAIRS_FOR_CLOSING_HOURS);
    return BetaFilter.areAsynchronous(tuning.beta(), firm, paired.market().losses(), first);
  }
}
