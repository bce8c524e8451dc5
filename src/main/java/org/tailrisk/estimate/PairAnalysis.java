package org.tailrisk.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.stats.PairedSample;
import org.tailrisk.stats.Sample;

/** Internal: every estimate of a firm against its market, at any k. Not thread-safe. */
public final class PairAnalysis {
  private final SeriesAnalysis firm;
  private final SeriesAnalysis whole;
  private final PairedSample pair;
  private final Settings settings;
  private final CalibratedMesRows calibrated;

  PairAnalysis(SeriesAnalysis firm, SeriesAnalysis whole, PairedSample pair, Settings settings) {
    this.firm = firm;
    this.pair = pair;
    this.whole = whole;
    this.settings = settings;
    calibrated = new CalibratedMesRows(pair, whole.calibrated(), settings);
  }

  /** The rows of {@link #estimates} for a pair of n losses that cannot be analysed. */
  public static List<Estimate> unavailable(int n, Reason reason, Settings settings) {
    // An empty pair yields every row, each without a value.
    Sample empty = Sample.of(new double[Math.max(n, 2)]);
    return SeriesAnalysis.of(empty, settings).against(empty).estimates(1).stream()
        .map(
            row ->
                new Estimate(
                    row.measure(),
                    row.estimator(),
                    row.ciMethod(),
                    row.tailLevel(),
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    n,
                    0,
                    reason))
        .toList();
  }

  /** The k of the settings, or the automatic one. */
  public int k() {
    Integer fixed = settings.k();
    return fixed == null ? calibrated.automaticK() : fixed;
  }

  /** The estimates at {@link #k}, to stand beside the firm's own at its own k. */
  public List<Estimate> estimates() {
    return estimates(k(), whole.k());
  }

  /**
   * The estimates to stand beside the firm's own at this same k. They are the same rows in the same
   * order at every k, each with a value or a reason.
   */
  public List<Estimate> estimates(int k) {
    return estimates(k, k);
  }

  private List<Estimate> estimates(int k, int ownK) {
    List<Estimate> out = new ArrayList<>(24);
    TailFit firmFit = firm.fit(k);
    TailFit marketFit = TailFit.of(pair.market(), k, settings);
    EstimateCollector rows = new EstimateCollector(out, firmFit);
    new MesRows(rows, firmFit, marketFit, firm.uncertainty().at(firmFit), settings).add(pair);
    calibrated.add(rows, k, ownK);
    return out;
  }

  /**
   * The calibrated QMES of {@link #estimates()} before its cap, over the firm's own ES. Above 1 the
   * cap holds. NaN where either is missing.
   */
  public double qmesOverShortfall() {
    return calibrated.qmesOverShortfall(k(), whole.k());
  }

  /**
   * Each paired day's share in the sampling error of the log of the calibrated QMES of {@link
   * #estimates()}: centred, in time order. Null where there is no estimate.
   */
  public double @Nullable [] qmesInfluence() {
    // A capped QMES is the firm's ES, and errs as that does.
    double[] ofCap =
        qmesOverShortfall() > 1 ? firm.calibrated().shortfallInfluence(firm.k()) : null;
    return ofCap == null ? calibrated.uncappedInfluence(k()) : ofCap;
  }

  /** The cautions that hold for the estimates at k. */
  public Set<Flag> flags(int k) {
    Set<Flag> flags = firm.flags(k);
    if (k < pair.positives()) {
      if (!pair.tailDependent(k)) {
        flags.add(Flag.NO_TAIL_DEPENDENCE);
      }
      if (pair.market().hill(k) >= 0.5) {
        flags.add(Flag.INFINITE_VARIANCE);
      }
      if (pair.market().largest(k - 1) == pair.market().largest(k)) {
        flags.add(Flag.THRESHOLD_TIES);
      }
    }
    return flags;
  }
}
