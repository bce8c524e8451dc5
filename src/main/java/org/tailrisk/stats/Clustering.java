package org.tailrisk.stats;

import java.util.Arrays;

/**
 * The variance of sums over a sample's worst days, which come in clusters.
 *
 * <p>Time is cut into cells of a quarter of ⌊ln²n⌋ days, and a block is any run of cells on the
 * circle. Overlapping blocks waste no days.
 */
public final class Clustering {
  private static final int CELLS_PER_BLOCK = 4;
  private static final int LONG_BLOCK = 3;

  private final Sample sample;
  private final int cellLength;
  private final int blockCells;
  private final double[] cells;
  private int[] cellOfRank = new int[0];

  private Clustering(Sample sample, int cellLength, int blockCells) {
    this.sample = sample;
    this.cellLength = cellLength;
    this.blockCells = blockCells;
    cells = new double[(sample.size() + cellLength - 1) / cellLength];
  }

  public static Clustering of(Sample sample) {
    int block = Blocks.defaultBig(sample.size());
    return new Clustering(sample, Math.max(1, block / CELLS_PER_BLOCK), CELLS_PER_BLOCK);
  }

  /** With cells of one day: slower, but a rolling window does not move the days among cells. */
  public static Clustering daily(Sample sample) {
    return new Clustering(sample, 1, Blocks.defaultBig(sample.size()));
  }

  /** How many times the variance of the number of worst days exceeds that of independent days. */
  public double factor(int days) {
    return Math.max(1, countVariance(days, false) / days);
  }

  /** The larger of {@link #factor} and the same from blocks three times as long. */
  public double persistentFactor(int days) {
    return Math.max(1, countVariance(days, true) / days);
  }

  /** The variance of the sum of values that belong to the worst days, by rank. */
  double varianceOfSum(double[] values) {
    clearCells(values.length);
    double ifIndependent = 0;
    for (int rank = 0; rank < values.length; rank++) {
      cells[cellOfRank[rank]] += values[rank];
      ifIndependent += values[rank] * values[rank];
    }
    return Math.max(ifIndependent, varianceOfTotal(blockCells));
  }

  /** Student's quantile for 1.5·n/⌊ln²n⌋ degrees of freedom, by Fisher's expansion around z. */
  public double studentQuantile(double z) {
    double degrees = 1.5 * cells.length / blockCells;
    double square = z * z;
    return z
        * (1
            + (square + 1) / (4 * degrees)
            + (5 * square * square + 16 * square + 3) / (96 * degrees * degrees));
  }

  private double countVariance(int days, boolean persistent) {
    clearCells(days);
    for (int rank = 0; rank < days; rank++) {
      cells[cellOfRank[rank]]++;
    }
    double variance = varianceOfTotal(blockCells);
    return persistent ? Math.max(variance, varianceOfTotal(LONG_BLOCK * blockCells)) : variance;
  }

  private double varianceOfTotal(int wantedLength) {
    int count = cells.length;
    int length = Math.max(1, Math.min(wantedLength, count / 2));
    double block = 0;
    for (int cell = count - length; cell < count; cell++) {
      block += cells[cell];
    }
    double sum = 0;
    double squares = 0;
    for (int cell = 0; cell < count; cell++) {
      block += cells[cell] - cells[cell < length ? cell - length + count : cell - length];
      sum += block;
      squares += block * block;
    }
    return (squares - sum * sum / count) / length * count / (count - length);
  }

  private void clearCells(int ranks) {
    Arrays.fill(cells, 0);
    int known = cellOfRank.length;
    if (known < ranks) {
      cellOfRank = Arrays.copyOf(cellOfRank, Math.min(sample.positives(), 2 * ranks));
      for (int rank = known; rank < cellOfRank.length; rank++) {
        cellOfRank[rank] = sample.time(rank) / cellLength;
      }
    }
  }
}
