package org.tailrisk.series;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tailrisk.estimate.Flag;

/**
 * The flags of one series.
 *
 * @param days the day of the latest cause of each flag that has one
 * @param marketWide those whose latest cause is a jump that the market made too
 */
public record Flags(Set<Flag> all, Map<Flag, Integer> days, Set<Flag> marketWide)
    implements Serializable {
  /** A fault of the data that is older than this hardly moves a forecast. */
  public static final int RECENT_DAYS = 365;

  public Flags {
    all = Set.copyOf(all);
    days = Map.copyOf(days);
    marketWide = Set.copyOf(marketWide);
  }

  /** Whether a fault with its latest cause on one day is long past on another. */
  public static boolean isOld(String code, long cause, long day) {
    return cause <= day - RECENT_DAYS && !code.equals(Flag.MARKET_ENDED.label());
  }

  /** Whether a flag is neither old on a day nor market-wide. */
  public boolean isPressing(Flag flag, int day) {
    return has(flag)
        && !marketWide.contains(flag)
        && !isOld(flag.label(), days.getOrDefault(flag, day), day);
  }

  static Flags dated(Map<Flag, Integer> days) {
    return new Flags(days.keySet(), days, Set.of());
  }

  public boolean has(Flag flag) {
    return all.contains(flag);
  }

  public Flags with(Set<Flag> more) {
    Set<Flag> both = new HashSet<>(all);
    both.addAll(more);
    return new Flags(both, days, marketWide);
  }

  /** With one more flag, whose latest cause was on a day. */
  Flags with(Flag flag, int day) {
    Map<Flag, Integer> dated = new HashMap<>(days);
    dated.put(flag, day);
    return new Flags(with(Set.of(flag)).all, dated, marketWide);
  }

  /** Those whose latest cause was after a day. */
  public Set<Flag> after(int day) {
    return days.keySet().stream()
        .filter(flag -> days.getOrDefault(flag, day) > day)
        .collect(Collectors.toSet());
  }

  /** Such as {@code spike 2020-03-16,stale_prices 2021-01-08}. */
  public String describeDays() {
    return new TreeMap<>(days)
        .entrySet().stream()
            .map(entry -> entry.getKey().label() + " " + LocalDate.ofEpochDay(entry.getValue()))
            .collect(Collectors.joining(","));
  }
}
