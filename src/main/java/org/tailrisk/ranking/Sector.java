package org.tailrisk.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * The ranked tickers of one sector, riskiest first.
 *
 * @param name null for the tickers without a sector
 * @param rank by median score
 */
public record Sector(@Nullable String name, int rank, List<Ranked> members) {

  /** Riskiest first; none where no ticker has a sector. */
  public static List<Sector> of(List<Ranked> ranking) {
    Map<String, List<Ranked>> groups = new TreeMap<>();
    for (Ranked ranked : ranking) {
      groups
          .computeIfAbsent(
              Objects.requireNonNullElse(ranked.about().sector(), ""), s -> new ArrayList<>())
          .add(ranked);
    }
    if (groups.keySet().equals(Set.of(""))) {
      return List.of();
    }
    List<Sector> sorted =
        groups.values().stream()
            .map(members -> new Sector(members.get(0).about().sector(), /* rank= */ 0, members))
            .sorted(
                Comparator.comparingDouble(
                    sector -> -sector.median(ranked -> ranked.standing().score().value())))
            .toList();
    return IntStream.range(0, sorted.size())
        .mapToObj(i -> new Sector(sorted.get(i).name, i + 1, sorted.get(i).members))
        .toList();
  }

  /** Over the members that have the value; NaN where none has. */
  public double median(ToDoubleFunction<Ranked> value) {
    return new Median().evaluate(known(value));
  }

  /** Over the members that have the value; NaN where none has. */
  public double sum(ToDoubleFunction<Ranked> value) {
    double[] known = known(value);
    return known.length == 0 ? Double.NaN : Arrays.stream(known).sum();
  }

  private double[] known(ToDoubleFunction<Ranked> value) {
    return members.stream().mapToDouble(value).filter(Double::isFinite).toArray();
  }
}
