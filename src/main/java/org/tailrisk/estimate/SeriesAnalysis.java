package org.tailrisk.estimate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.stats.PairedSample;
import org.tailrisk.stats.Sample;
import org.tailrisk.stats.dependence.Blocks;
import org.tailrisk.stats.tail.Calibration;
import org.tailrisk.stats.tail.SecondOrder;

/** Internal: every estimate of one series, at any k. Not thread-safe. */
public final class SeriesAnalysis {
  /** With fewer, a block variance is itself too uncertain to rely on. */
  private static final int ENOUGH_BLOCKS = 10;

  private final Sample sample;
  private final Settings settings;
  private final CalibratedRows calibrated;

  /** Made on demand: choosing its blocks is costly, and the calibrated rows do without. */
  private @Nullable Uncertainty uncertainty;

  private SeriesAnalysis(Sample sample, Settings settings) {
    this.sample = sample;
    this.settings = settings;
    calibrated = new CalibratedRows(sample, settings, Calibration.STANDARD);
  }

  public static SeriesAnalysis of(Sample sample, Settings settings) {
    return new SeriesAnalysis(sample, settings);
  }

  public Sample sample() {
    return sample;
  }

  public Blocks blocks() {
    return uncertainty().blocks();
  }

  /** How fast the tail approaches a power law, as the {@code d_adj} intervals estimate it. */
  public SecondOrder secondOrder() {
    return uncertainty().secondOrder();
  }

  /** The k of the settings, or the automatic one. */
  public int k() {
    Integer fixed = settings.k();
    return fixed == null ? calibrated.automaticK() : fixed;
  }

  /** Why nothing at all can be estimated at k, if so. */
  public @Nullable Reason failure(int k) {
    return fit(k).failure();
  }

  /** The same rows in the same order at every k, each with a value or a reason. */
  public List<Estimate> estimates(int k) {
    List<Estimate> out = new ArrayList<>(40);
    TailFit fit = fit(k);
    Uncertainty.AtK widths = uncertainty().at(fit);
    EstimateCollector rows = new EstimateCollector(out, fit);
    TailIndexRows.add(rows, sample, fit, uncertainty(), settings.z());
    SeriesRows.addIntermediate(rows, fit, blocks(), settings.z());
    SeriesRows.addExtreme(rows, fit, widths, settings);
    calibrated.add(rows, k);
    return out;
  }

  /** Only those rows of {@link #estimates} that depend on the levels alpha and tau. */
  public List<Estimate> extremeEstimates(int k) {
    List<Estimate> out = new ArrayList<>(24);
    TailFit fit = fit(k);
    EstimateCollector rows = new EstimateCollector(out, fit);
    SeriesRows.addExtreme(rows, fit, uncertainty().at(fit), settings);
    calibrated.add(rows, k);
    return out;
  }

  /** The calibrated expectile, VaR and ES alone, all at one level. */
  public List<Estimate> calibratedEstimates(Level level) {
    List<Estimate> out = new ArrayList<>();
    calibrated.at(level).add(new EstimateCollector(out, fit(k())), k());
    return out;
  }

  /**
   * Each day's share in the sampling error of the log of the calibrated VaR: centred, in time
   * order. Null where there is no estimate.
   */
  public double @Nullable [] varInfluence(int k) {
    return calibrated.varInfluence(k);
  }

  /** The cautions that hold for the estimates at k. */
  public Set<Flag> flags(int k) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    TailFit fit = fit(k);
    if (fit.failure() != null) {
      return flags;
    }
    if (fit.gamma() >= 1) {
      flags.add(Flag.INFINITE_MEAN);
    }
    if (fit.gamma() >= 0.5) {
      flags.add(Flag.INFINITE_VARIANCE);
    }
    if (blocks().longMemory()) {
      flags.add(Flag.LONG_MEMORY);
    }
    if (blocks().count() < ENOUGH_BLOCKS) {
      flags.add(Flag.FEW_BLOCKS);
    }
    if (blocks().dependenceFactor(k) == 0) {
      flags.add(Flag.ZERO_DEPENDENCE_FACTOR);
    }
    if (sample.largest(k - 1) == fit.threshold()) {
      flags.add(Flag.THRESHOLD_TIES);
    }
    return flags;
  }

  /** This series against a market whose losses span the same days. */
  public PairAnalysis against(Sample market) {
    return against(market, this);
  }

  /**
   * The same, where this series holds only the days that a firm shares with its market. The ES of
   * the {@code whole} series, which is the one shown beside the MES, then caps it.
   */
  public PairAnalysis against(Sample market, SeriesAnalysis whole) {
    return new PairAnalysis(this, whole, PairedSample.of(sample, market), settings);
  }

  Uncertainty uncertainty() {
    if (uncertainty == null) {
      uncertainty = new Uncertainty(sample, settings);
    }
    return uncertainty;
  }

  CalibratedRows calibrated() {
    return calibrated;
  }

  TailFit fit(int k) {
    return TailFit.of(sample, k, settings);
  }
}
