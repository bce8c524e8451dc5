package org.tailrisk.estimate;

import static org.tailrisk.evidence.Markdown.number;
import static org.tailrisk.evidence.Markdown.perCent;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Panel;
import org.tailrisk.stats.PairedSample;
import org.tailrisk.stats.Sample;

/** The long-run estimates of the S&amp;P 500's stocks with a full history, within their sample. */
public record RealStocks(List<double[]> stocks, double[] index) {
  /** One estimator's MES against each stock's mean loss on the market's worst days. */
  record MesFit(double medianRatio, double rankCorrelation) {}

  public static RealStocks read() throws IOException {
    Panel panel = Panel.sp500();
    Map<LocalDate, Double> market = panel.closes().get(panel.market());
    return new RealStocks(
        panel.stocks().stream()
            .map(panel.closes()::get)
            .filter(prices -> prices.keySet().equals(market.keySet()))
            .map(RealStocks::losses)
            .toList(),
        losses(market));
  }

  public void print() {
    Markdown exceeded =
        new Markdown(
            "The VaR of " + stocks.size() + " stocks.", "level", "exceedances over those expected");
    Stream.of(0.99, 0.999).forEach(level -> exceeded.row(level, number(exceedanceRatio(level), 2)));
    exceeded.print();
    Markdown mes =
        new Markdown(
            "MES on the market's 10 worst days.",
            "estimator",
            "median MES over the actual loss",
            "rank correlation with it");
    mesFits(10)
        .forEach(
            (estimator, fit) ->
                mes.row(
                    estimator.label(), number(fit.medianRatio, 2), number(fit.rankCorrelation, 2)));
    mes.print();
  }

  public void printChangesOfK() {
    double[] changes = changesOfK();
    new Markdown("The automatic k from one night to the next.", "changes", "none", "largest")
        .row(
            number(changes.length, 0),
            perCent(
                (double) Arrays.stream(changes).filter(change -> change == 0).count()
                    / changes.length,
                0),
            perCent(StatUtils.max(changes), 1))
        .print();
  }

  Map<Estimator, MesFit> mesFits(int worstDays) {
    Sample market = Sample.of(index);
    double[] realised =
        stocks.stream()
            .map(stock -> PairedSample.of(Sample.of(stock), market))
            .mapToDouble(pair -> pair.marginalShortfall(market.largest(worstDays)))
            .toArray();
    Level level = Level.of(1 - (double) worstDays / index.length);
    Map<Estimator, MesFit> fits = new EnumMap<>(Estimator.class);
    Qmes.byEstimator(stocks, index, Settings.defaults().withAlpha(level))
        .forEach(
            (estimator, values) -> {
              double[] ratios = new double[values.length];
              Arrays.setAll(ratios, i -> values[i] / realised[i]);
              fits.put(
                  estimator,
                  new MesFit(
                      StatUtils.percentile(ratios, 50),
                      new SpearmansCorrelation().correlation(values, realised)));
            });
    return fits;
  }

  double exceedanceRatio(double level) {
    long exceedances = 0;
    for (double[] losses : stocks) {
      double valueAtRisk =
          TailRisk.of(losses, Settings.defaults().withAlpha(Level.of(level)))
              .get(Measure.VAR, Estimator.CALIBRATED, CiMethod.CALIBRATED)
              .value();
      exceedances += Arrays.stream(losses).filter(loss -> loss > valueAtRisk).count();
    }
    return exceedances / ((1 - level) * stocks.size() * index.length);
  }

  /** Relative, for every tenth stock over the last 250 nights of a window of 2,500 days. */
  double[] changesOfK() {
    DoubleStream.Builder changes = DoubleStream.builder();
    for (int stock = 0; stock < stocks.size(); stock += 10) {
      double[] losses = stocks.get(stock);
      int[] ks =
          IntStream.rangeClosed(losses.length - 250, losses.length)
              .map(end -> AutoK.of(Sample.of(Arrays.copyOfRange(losses, end - 2500, end))))
              .toArray();
      for (int day = 1; day < ks.length; day++) {
        changes.add(Math.abs((double) ks[day] / ks[day - 1] - 1));
      }
    }
    return changes.build().toArray();
  }

  private static double[] losses(Map<LocalDate, Double> prices) {
    double[] closes = prices.values().stream().mapToDouble(Double::doubleValue).toArray();
    double[] losses = new double[closes.length - 1];
    Arrays.setAll(losses, t -> Math.log(closes[t] / closes[t + 1]));
    return losses;
  }
}
