package org.tailrisk.backtest;

import java.io.Serializable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The sums behind one model's tests, for one ticker or pooled over many in any order. */
public final class ScoreSums implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double SIGNIFICANCE = 0.05;
  private static final int ENOUGH_EXCEEDANCES = 5;
  private static final int ENOUGH_EPISODES = Period.BATCHES / 2;

  private final ExactSum expected = new ExactSum();
  private final ExactSum scores = new ExactSum();
  private final BitSet episodes = new BitSet();
  private final MeanTest calibration;
  private final MeanTest comparison;
  private final @Nullable CoverageTests coverage;
  private double overlap = 1;
  private int tickers;
  private long days;
  private long exceedances;
  private int firstDay = Integer.MAX_VALUE;
  private int lastDay = Integer.MIN_VALUE;

  /** An empty pool. */
  public ScoreSums() {
    this(new MeanTest(), new MeanTest(), /* coverage= */ null);
  }

  private ScoreSums(MeanTest calibration, MeanTest comparison, @Nullable CoverageTests coverage) {
    this.calibration = calibration;
    this.comparison = comparison;
    this.coverage = coverage;
  }

  /** Collects one ticker's days, in order. */
  public static final class Days {
    private final Period period;
    private final int horizon;
    private final MeanTest.Terms identificationValues = new MeanTest.Terms();
    private final MeanTest.Terms differences = new MeanTest.Terms();
    private final BitSet episodes = new BitSet();
    private final boolean[] exceeded;
    private int count;
    private int exceedances;
    private int firstDay;
    private int lastDay;
    private int batch;
    private double probabilities;
    private double scores;

    public Days(Period period, int capacity) {
      this(period, capacity, 1);
    }

    /** For losses that are each the total of so many periods, and so overlap. */
    public Days(Period period, int capacity, int horizon) {
      this.period = period;
      this.horizon = horizon;
      exceeded = new boolean[capacity];
    }

    /** Adds a day whose forecast has the tail probability p. */
    public void add(int day, boolean isExceeded, double p, double score) {
      batch = period.batch(day);
      firstDay = count == 0 ? day : firstDay;
      lastDay = day;
      exceeded[count++] = isExceeded;
      if (isExceeded) {
        exceedances++;
        episodes.set(batch);
      }
      probabilities += p;
      scores += score;
    }

    /** Records the last day's identification value, and its variance under a right forecast. */
    public void addIdentification(double identificationValue, double variance) {
      identificationValues.add(batch, identificationValue, variance);
    }

    /** Gives the last day its score less that of another model, and the least variance of that. */
    public void difference(double term, double variance) {
      differences.add(batch, term, variance);
    }

    /**
     * Null without a day.
     *
     * @param dependence how much clustering inflates the variance of the terms
     * @param quantile whether the level says how often the forecast should be exceeded
     */
    public @Nullable ScoreSums sums(double dependence, boolean quantile) {
      if (count == 0) {
        return null;
      }
      // Overlap multiplies the variance of a count of exceedances by this under a normal law, and
      // by more under a heavy tail.
      double overlap = (2 * horizon + 3) / 5.0;
      ScoreSums sums =
          new ScoreSums(
              MeanTest.of(identificationValues, dependence * overlap),
              MeanTest.of(differences, dependence * overlap),
              quantile ? CoverageTests.of(withoutOverlap(), probabilities / count) : null);
      sums.overlap = overlap;
      sums.tickers = 1;
      sums.days = count;
      sums.exceedances = exceedances;
      sums.firstDay = firstDay;
      sums.lastDay = lastDay;
      sums.episodes.or(episodes);
      sums.expected.add(probabilities);
      sums.scores.add(scores);
      return sums;
    }

    /** The classic tests need independent days, so they get spans that follow each other. */
    private boolean[] withoutOverlap() {
      boolean[] apart = new boolean[(count + horizon - 1) / horizon];
      for (int span = 0; span < apart.length; span++) {
        apart[span] = exceeded[span * horizon];
      }
      return apart;
    }
  }

  /**
   * Adds another ticker or pool. The coverage tests are left out: tickers exceed their VaR on the
   * same days.
   */
  public void add(ScoreSums other) {
    expected.add(other.expected);
    scores.add(other.scores);
    calibration.add(other.calibration);
    comparison.add(other.comparison);
    episodes.or(other.episodes);
    overlap = Math.max(overlap, other.overlap);
    tickers += other.tickers;
    days += other.days;
    exceedances += other.exceedances;
    firstDay = Math.min(firstDay, other.firstDay);
    lastDay = Math.max(lastDay, other.lastDay);
  }

  public int tickers() {
    return tickers;
  }

  public long days() {
    return days;
  }

  public int firstDay() {
    return firstDay;
  }

  public int lastDay() {
    return lastDay;
  }

  public long exceedances() {
    return exceedances;
  }

  public double expectedExceedances() {
    return expected.value();
  }

  /** Null for a pool, and for a measure that is no quantile. */
  public @Nullable CoverageTests coverage() {
    return coverage;
  }

  public double calibrationStatistic() {
    return calibration.statistic(lossesFellShort());
  }

  public double calibrationPValue() {
    return calibration.pValue(lossesFellShort());
  }

  public double meanScore() {
    return scores.value() / days;
  }

  /** NaN where no day was compared. */
  public double scoreDifference() {
    return comparison.mean();
  }

  /** NaN with too little evidence. See {@link MeanTest#statistic} for the argument. */
  public double comparisonPValue(boolean assumeFullDependence) {
    return hasEnoughEvidence() ? comparison.pValue(assumeFullDependence) : Double.NaN;
  }

  public Conclusion conclusion() {
    boolean fellShort = lossesFellShort();
    if (calibrationPValue() < SIGNIFICANCE) {
      return fellShort ? Conclusion.OVERSTATES_RISK : Conclusion.UNDERSTATES_RISK;
    }
    boolean rejectedIfIndependent =
        coverage == null
            ? calibration.significantIfIndependent()
            : coverage.kupiec() < SIGNIFICANCE;
    if (rejectedIfIndependent && fellShort) {
      return Conclusion.FEWER_THAN_EXPECTED;
    }
    if (rejectedIfIndependent && exceedances >= ENOUGH_EXCEEDANCES * overlap) {
      return Conclusion.CLUSTERED_EXCESS;
    }
    return hasEnoughEvidence() ? Conclusion.NOT_REJECTED : Conclusion.TOO_FEW_EXCEEDANCES;
  }

  /** Whether the losses fell short of the forecasts. */
  boolean lossesFellShort() {
    return calibration.mean() < 0;
  }

  /**
   * More tickers do not mean more crises. So a pool needs enough exceedances per ticker, or
   * exceedances in many batches of the calendar.
   */
  public boolean hasEnoughEvidence() {
    return Math.max(expected.value(), (double) exceedances) / tickers
            >= ENOUGH_EXCEEDANCES * overlap
        || episodes.cardinality() >= ENOUGH_EPISODES;
  }
}
