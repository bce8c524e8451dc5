package org.tailrisk.stats.dependence;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tailrisk.stats.Sample;

/**
 * The sums of the worst losses in each block. When k rises from one call to the next, only the new
 * losses are added.
 */
final class BlockSums {
  final double[] counts;
  final double[] losses;
  final double[] logs;

  private final Sample sample;
  private final IntUnaryOperator blockOfTime;
  private int ranks;

  BlockSums(Sample sample, int blocks, IntUnaryOperator blockOfTime) {
    this.sample = sample;
    this.blockOfTime = blockOfTime;
    counts = new double[blocks];
    losses = new double[blocks];
    logs = new double[blocks];
  }

  /** The terms are added in one order, so the sums do not depend on earlier calls. */
  void sumAbove(double threshold) {
    if (ranks > 0 && sample.largest(ranks - 1) <= threshold) {
      List.of(counts, losses, logs).forEach(sums -> Arrays.fill(sums, 0));
      ranks = 0;
    }
    for (; ranks < sample.positives() && sample.largest(ranks) > threshold; ranks++) {
      int block = blockOfTime.applyAsInt(sample.time(ranks));
      counts[block]++;
      losses[block] += sample.largest(ranks);
      logs[block] += sample.logLargest(ranks);
    }
  }

  /** How many losses are summed. */
  int ranks() {
    return ranks;
  }
}
