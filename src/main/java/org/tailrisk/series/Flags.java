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
 */
public record Flags(Set<Flag> all, Map<Flag, Integer> days) implements Serializable {
  public Flags {
    all = Set.copyOf(all);
    days = Map.copyOf(days);
  }

  static Flags dated(Map<Flag, Integer> days) {
    return new Flags(days.keySet(), days);
  }

  public boolean has(Flag flag) {
    return all.contains(flag);
  }

  public Flags with(Set<Flag> more) {
    Set<Flag> both = new HashSet<>(all);
    both.addAll(more);
    return new Flags(both, days);
  }

  /** With one more flag, whose latest cause was on a day. */
  Flags with(Flag flag, int day) {
    Map<Flag, Integer> dated = new HashMap<>(days);
    dated.put(flag, day);
    return new Flags(with(Set.of(flag)).all, dated);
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
