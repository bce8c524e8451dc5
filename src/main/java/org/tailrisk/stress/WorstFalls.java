package org.tailrisk.stress;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Finds a market's worst falls from a peak to a trough. */
final class WorstFalls {
  /** Six months, as in the crisis of SRISK. */
  static final int LONGEST_DAYS = 183;

  /** Between two indices of the path. */
  private record Fall(int peak, int trough, double remaining) {}

  private WorstFalls() {}

  /** The worst, then the worst that does not overlap it, and so on. Each is named by its dates. */
  static List<Scenario.Replay> of(PricePath path, int most) {
    PriorityQueue<Candidate> candidates =
        new PriorityQueue<>(
            Comparator.comparingDouble((Candidate one) -> one.fall.remaining)
                .thenComparingInt(Candidate::first));
    offer(candidates, path, 0, path.size() - 1);
    List<Scenario.Replay> falls = new ArrayList<>();
    while (falls.size() < most && !candidates.isEmpty()) {
      Candidate worst = candidates.remove();
      int from = path.day(worst.fall.peak);
      int to = path.day(worst.fall.trough);
      falls.add(
          new Scenario.Replay(
              LocalDate.ofEpochDay(from) + " to " + LocalDate.ofEpochDay(to), from, to));
      offer(candidates, path, worst.first, worst.fall.peak);
      offer(candidates, path, worst.fall.trough, worst.last);
    }
    return falls;
  }

  /** The worst fall within a range of indices. */
  private record Candidate(int first, int last, Fall fall) {}

  private static void offer(
      PriorityQueue<Candidate> candidates, PricePath path, int first, int last) {
    // The closes of the last six months that no later one has reached, the highest first.
    int[] peaks = new int[Math.max(0, last - first + 1)];
    int head = 0;
    int tail = 0;
    Fall worst = new Fall(first, first, 1);
    for (int t = first; t <= last; t++) {
      while (head < tail && path.day(t) - path.day(peaks[head]) > LONGEST_DAYS) {
        head++;
      }
      while (head < tail && path.level(peaks[tail - 1]) <= path.level(t)) {
        tail--;
      }
      peaks[tail++] = t;
      double remaining = path.level(t) / path.level(peaks[head]);
      if (remaining < worst.remaining) {
        worst = new Fall(peaks[head], t, remaining);
      }
    }
    if (worst.remaining < 1) {
      candidates.add(new Candidate(first, last, worst));
    }
  }
}
