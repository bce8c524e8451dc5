package org.tailrisk.stats.dependence;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tailrisk.stats.Sample;

/**
 * The variance of sums over a sample's worst days, which come in clusters.
 *
 * <p>Time is cut into cells of a quarter of ⌊ln²n⌋ days, and a block is any run of cells on the
 * circle. Overlapping blocks waste no days.
 */
public final class Clustering {
  private static final int CELLS_PER_BLOCK = 4;
  private static final int SLOW_BLOCK_MULTIPLE = 3;

  private final Sample sample;
  private final int cellLength;
  private final int blockCells;
  private final WindowCounts usual;
  private final WindowCounts slow;
  private final double[] sums;

  private int[] cellOfRank = new int[0];

  private Clustering(Sample sample, int cellLength, int blockCells) {
    this.sample = sample;
    this.cellLength = cellLength;
    this.blockCells = blockCells;
    sums = new double[(sample.size() + cellLength - 1) / cellLength];
    usual = new WindowCounts(sums.length, boundedLength(blockCells));
    slow = new WindowCounts(sums.length, boundedLength(SLOW_BLOCK_MULTIPLE * blockCells));
  }

  public static Clustering of(Sample sample) {
    int block = Blocks.defaultBig(sample.size());
    return new Clustering(sample, Math.max(1, block / CELLS_PER_BLOCK), CELLS_PER_BLOCK);
  }

  /** With cells of one day: slower, but a rolling window does not move the days among cells. */
  public static Clustering daily(Sample sample) {
    return new Clustering(sample, /* cellLength= */ 1, Blocks.defaultBig(sample.size()));
  }

  /** How many times the variance of the number of worst days exceeds that of independent days. */
  public double factor(int days) {
    return factor(usual, days);
  }

  /** As {@link #factor}, from blocks three times as long. */
  public double slowFactor(int days) {
    return factor(slow, days);
  }

  private double factor(WindowCounts counts, int days) {
    findCells(days);
    return Math.max(1, counts.varianceOfTotal(cellOfRank, days) / days);
  }

  /** The variance of the sum of values that belong to the worst days, by rank. */
  public double varianceOfSum(int days, IntToDoubleFunction values) {
    findCells(days);
    Arrays.fill(sums, 0);
    double ifIndependent = 0;
    for (int rank = 0; rank < days; rank++) {
      double value = values.applyAsDouble(rank);
      sums[cellOfRank[rank]] += value;
      ifIndependent += value * value;
    }
    return Math.max(ifIndependent, varianceOfTotal(sums, boundedLength(blockCells)));
  }

  /** Student's quantile for 1.5·n/⌊ln²n⌋ degrees of freedom, by Fisher's expansion around z. */
  public double studentQuantile(double z) {
    double degrees = 1.5 * sums.length / blockCells;
    double square = z * z;
    return z
        * (1
            + (square + 1) / (4 * degrees)
            + (5 * square * square + 16 * square + 3) / (96 * degrees * degrees));
  }

  private int boundedLength(int length) {
    return Math.max(1, Math.min(length, sums.length / 2));
  }

  private static double varianceOfTotal(double[] cells, int length) {
    int count = cells.length;
    double block = 0;
    for (int cell = count - length; cell < count; cell++) {
      block += cells[cell];
    }
    double sum = 0;
    double squares = 0;
    for (int cell = 0, leaving = count - length; cell < count; cell++) {
      block += cells[cell] - cells[leaving];
      leaving = leaving + 1 == count ? 0 : leaving + 1;
      sum += block;
      squares += block * block;
    }
    return varianceOfTotal(sum, squares, length, count);
  }

  /** From the sum and the squares of all the blocks of so many cells. */
  static double varianceOfTotal(double sum, double squares, int length, int count) {
    return (squares - sum * sum / count) / length * count / (count - length);
  }

  private void findCells(int ranks) {
    int known = cellOfRank.length;
    if (known < ranks) {
      cellOfRank = Arrays.copyOf(cellOfRank, Math.min(sample.positives(), 2 * ranks));
      for (int rank = known; rank < cellOfRank.length; rank++) {
        cellOfRank[rank] = sample.time(rank) / cellLength;
      }
    }
  }
}
