package org.tailrisk.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Estimate;

/** Ranks the tickers of one date. */
public final class Ranking {
  private Ranking() {}

  /** A ticker's place on the latest earlier date, and what it was ranked by. */
  public record Earlier(int rank, String rankedBy, @Nullable String market) {}

  /** Riskiest first, and by ticker among equals. */
  public static List<Ranked> of(
      Collection<Standing> standings,
      Function<String, Firm> firms,
      Map<String, Earlier> earlier,
      double confidence,
      boolean logLosses) {
    List<Standing> sorted = new ArrayList<>(standings);
    sorted.sort(
        Comparator.comparingDouble((Standing s) -> -s.score().value())
            .thenComparing(Standing::ticker));
    RankSets sets =
        RankSets.of(
            sorted.stream().mapToDouble(s -> Math.log(s.score().value())).toArray(),
            sorted.stream().map(Standing::blockErrors).toArray(float[][]::new),
            confidence);
    double[] crashLosses =
        sorted.stream()
            .mapToDouble(s -> crashLoss(s, firms.apply(s.ticker()), logLosses))
            .toArray();
    double totalLoss = Arrays.stream(crashLosses).filter(Double::isFinite).sum();

    RankCounter overall = new RankCounter();
    Map<String, RankCounter> bySector = new HashMap<>();
    List<Ranked> ranking = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      Standing standing = sorted.get(i);
      Firm about = firms.apply(standing.ticker());
      double score = standing.score().value();
      int rank = overall.next(score);
      String sector = about.sector();
      ranking.add(
          new Ranked(
              standing,
              about,
              rank,
              sets.lower()[i],
              sets.upper()[i],
              sector == null
                  ? null
                  : bySector.computeIfAbsent(sector, s -> new RankCounter()).next(score),
              change(standing, rank, earlier.get(standing.ticker())),
              crashLosses[i],
              crashLosses[i] / totalLoss));
    }
    return ranking;
  }

  private static @Nullable Integer change(Standing standing, int rank, @Nullable Earlier earlier) {
    boolean comparable =
        earlier != null
            && earlier.rankedBy.equals(standing.score().measure().label())
            && Objects.equals(earlier.market, standing.market());
    return earlier != null && comparable ? earlier.rank - rank : null;
  }

  /** A log loss of 1.2 is the loss of 70%, not of 120%, of the market value. */
  private static double crashLoss(Standing standing, Firm about, boolean logLosses) {
    double loss = standing.mes(Estimate::value);
    return about.marketCap() * (logLosses ? -Math.expm1(-loss) : Math.min(1, loss));
  }
}
