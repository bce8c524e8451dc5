package org.tailrisk.series;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.stats.volatility.Tuning;

/**
 * What was known of one series at the end of a day. Nothing later can be reached from it, so
 * nothing that is computed from it can look ahead.
 *
 * <p>Each part is worked out when it is first asked for, so a reader pays only for what it needs.
 * Not thread-safe.
 */
public final class SeriesView {
  private final Timeline timeline;
  private final int day;
  private @Nullable History history;
  private @Nullable Losses losses;
  private @Nullable DatedLosses allLosses;
  private Market.@Nullable Pairing pairing;
  private @Nullable DataChecks checks;

  SeriesView(Timeline timeline, int day) {
    this.timeline = timeline;
    this.day = day;
  }

  public String ticker() {
    return timeline.history().ticker();
  }

  /** The epoch day at whose end this was known. */
  public int day() {
    return day;
  }

  public LossRules rules() {
    return timeline.rules();
  }

  /** The same series as it was known on an earlier day. */
  public SeriesView earlier(int earlierDay) {
    if (earlierDay > day) {
      throw new IllegalArgumentException("day " + earlierDay + " is not known on day " + day);
    }
    return timeline.on(earlierDay);
  }

  public History history() {
    if (history == null) {
      history = timeline.history().upTo(day);
    }
    return history;
  }

  /** The losses within the window. */
  public Losses losses() {
    if (losses == null) {
      losses = timeline.lossesInWindow(this);
    }
    return losses;
  }

  /** Those before the window too, for a model that moves the window itself. */
  public DatedLosses allLosses() {
    if (allLosses == null) {
      allLosses = timeline.lossesUpTo(day);
    }
    return allLosses;
  }

  /** Whether it was wiped out, or its values stop well before the day. */
  public boolean hasEnded() {
    return history().endsWipedOut()
        || LossRules.isLongPause((long) day - history().lastDay(), losses().spacing());
  }

  /** The faults of its data. */
  public DataChecks checks() {
    if (checks == null) {
      checks = DataChecks.of(this, Tuning.STANDARD);
    }
    return checks;
  }

  /** The day of the latest cause of each fault in some of its losses. */
  Map<Flag, Integer> priceFaults(Losses some, Tuning tuning) {
    Map<Flag, Integer> faults = PriceFaults.of(some, rules(), timeline.jumpsIn(some, tuning));
    if (timeline.role() == Role.VOLATILITY_INDEX) {
      // It can double in a day, and fall back within the week.
      faults.remove(Flag.SUSPECTED_SPLIT);
      faults.remove(Flag.SPIKE);
    }
    return faults;
  }

  /** What was done to its values, and the losses that were dropped, by date. */
  public List<ValueChange> changes() {
    return Stream.concat(
            history().changes().stream(),
            losses().pauses().stream().filter(pause -> !pause.closure()).map(ValueChange::ofGap))
        .sorted(ValueChange.ORDER)
        .toList();
  }

  public @Nullable String marketName() {
    return timeline.marketName();
  }

  /** Whether it is a market, and has none itself. */
  public boolean isMarket() {
    return timeline.role() == Role.MARKET;
  }

  public boolean isPortfolio() {
    return timeline.role() == Role.PORTFOLIO;
  }

  /** A market's implied volatility; null where the user named none. */
  public @Nullable VolatilityIndex volatilityIndex() {
    VolatilityIndex index = timeline.volatilityIndex();
    return index == null ? null : index.upTo(day);
  }

  /** Why it has no market to be measured against on this day; null if it has one. */
  public @Nullable Reason marketObjection() {
    Market market = timeline.market();
    if (market == null || !market.stateOn(day).seen()) {
      return marketName() == null ? Reason.NO_MARKET : Reason.UNKNOWN_MARKET;
    }
    return market.stateOn(day).plausible() ? null : Reason.MARKET_TAIL_UNUSABLE;
  }

  /** Its market on the same day; null where there is an {@link #marketObjection objection}. */
  public @Nullable SeriesView market() {
    Market market = usableMarket();
    return market == null ? null : market.timeline().on(day);
  }

  /** Its own and its market's losses over the same days; null without a {@link #market}. */
  public Market.@Nullable Pairing pairing() {
    Market market = usableMarket();
    if (pairing == null && market != null) {
      pairing = market.pair(history(), losses());
    }
    return pairing;
  }

  @Nullable Market usableMarket() {
    return marketObjection() == null ? timeline.market() : null;
  }
}
