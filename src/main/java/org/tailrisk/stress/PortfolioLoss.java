package org.tailrisk.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.Interval;
import org.tailrisk.portfolio.Appraisal;
import org.tailrisk.reference.Position;

/**
 * What a portfolio would lose in one scenario: the sum of its holdings' parts, as shares of its
 * base value.
 *
 * @param parts one for each line of the appraisal
 * @param proxiedShare the share of its exposure for which proxies and stand-ins serve
 */
public record PortfolioLoss(
    Interval loss, double proxiedShare, @Nullable Reason reason, List<Part> parts) {

  /**
   * One holding.
   *
   * @param own its loss in the portfolio's currency; where that has a reason, the contribution is a
   *     stand-in's
   */
  public record Part(Appraisal.Line line, ScenarioLoss own, double contribution) {
    public double proxiedShare() {
      return own.isPresent() ? own.proxiedShare() : 1;
    }
  }

  /**
   * Sums the parts in the scenario of this index.
   *
   * @param whole what the scenario does to the portfolio's own series, which knows how far the
   *     holdings' errors cancel
   * @param ofTicker what any ticker of the input loses
   * @param marketLoss NaN where it is not known
   */
  public static PortfolioLoss of(
      StressTest test,
      int index,
      Appraisal held,
      ScenarioLoss whole,
      Function<String, ScenarioLoss> ofTicker,
      double marketLoss,
      double maxUnpricedShare) {
    List<Part> parts = new ArrayList<>();
    for (Appraisal.Line line : held.lines()) {
      ScenarioLoss own = ownLoss(line, held.currency(), test, index, ofTicker);
      parts.add(new Part(line, own, line.weight() * own.loss() + 0.0));
    }
    Reason objection = objection(parts, maxUnpricedShare);
    if (objection != null) {
      return unavailable(objection, parts);
    }
    parts = withStandIns(parts, marketLoss);
    boolean shock = test.scenarios().get(index) instanceof Scenario.Shock;

    double loss = total(parts, Part::contribution);
    double below = total(parts, part -> -Math.min(0, Math.min(atLower(part), atUpper(part))));
    double above = total(parts, part -> Math.max(0, Math.max(atLower(part), atUpper(part))));
    if (shock && whole.margin() >= 0) {
      double margin =
          whole.margin() * share(parts, part -> part.own.isPresent() ? 1 - part.own.loss() : 1);
      below = Math.min(below, margin);
      above = Math.min(above, margin);
    }
    return new PortfolioLoss(
        new Interval(loss, loss - below, loss + above),
        share(parts, Part::proxiedShare),
        null,
        parts);
  }

  /** No figures for it, or for any holding. */
  public static PortfolioLoss unavailable(Reason reason, Appraisal held) {
    return unavailable(
        reason,
        held.lines().stream()
            .map(line -> new Part(line, ScenarioLoss.unavailable(reason), Double.NaN))
            .toList());
  }

  private static PortfolioLoss unavailable(Reason reason, List<Part> parts) {
    return new PortfolioLoss(
        Interval.NONE,
        Double.NaN,
        reason,
        parts.stream().map(part -> new Part(part.line, part.own, Double.NaN)).toList());
  }

  /** Those of its holdings. */
  public Set<Flag> flags() {
    return parts.stream().flatMap(part -> part.own.flags().stream()).collect(Collectors.toSet());
  }

  private static ScenarioLoss ownLoss(
      Appraisal.Line line,
      @Nullable String base,
      StressTest test,
      int index,
      Function<String, ScenarioLoss> ofTicker) {
    ScenarioLoss loss;
    if (!line.priced()) {
      loss = ScenarioLoss.unavailable(Reason.UNPRICED);
    } else if (line.kind() == Position.Kind.CASH) {
      loss = ScenarioLoss.exactly(0);
    } else {
      loss = ofTicker.apply(line.ticker());
    }
    String currency = line.currency();
    if (base != null
        && currency != null
        && !currency.equals(base)
        && !line.flags().contains(Flag.MIXED_CURRENCIES)) {
      loss = loss.converted(test.ofCurrency(currency, base).get(index));
    }
    return loss.flagged(line.flags())
        .flagged(loss.isPresent() ? Set.of() : Set.of(Flag.UNPRICED_HOLDINGS));
  }

  /** Where no holding has a figure, the first one's reason says more than that prices lack. */
  private static @Nullable Reason objection(List<Part> parts, double maxUnpricedShare) {
    if (parts.stream().noneMatch(PortfolioLoss::isMeasured)) {
      return parts.stream()
          .map(part -> part.own.reason())
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    double lacking = share(parts, part -> part.own.isPresent() ? 0 : 1);
    return lacking > maxUnpricedShare + 1e-12 ? Reason.UNPRICED : null;
  }

  private static boolean isMeasured(Part part) {
    return part.own.isPresent() && part.line.exposure() > 0;
  }

  /**
   * A holding without a figure loses, whether long or short, by as much as the others move on
   * average, or as the market moves if that is more.
   */
  private static List<Part> withStandIns(List<Part> parts, double marketLoss) {
    double others =
        share(
            parts.stream().filter(PortfolioLoss::isMeasured).toList(),
            part -> Math.abs(part.own.loss()));
    double fall = Math.abs(marketLoss) > others ? Math.abs(marketLoss) : others;
    return parts.stream()
        .map(
            part ->
                part.own.isPresent()
                    ? part
                    : new Part(part.line, part.own, part.line.exposure() * fall))
        .toList();
  }

  /** A portfolio that is shocked itself loses just that, and its holdings share the difference. */
  public PortfolioLoss shockedItself(double exactLoss) {
    if (reason != null) {
      return this;
    }
    double exposure = total(parts, part -> part.line.exposure());
    double more = exposure > 0 ? (exactLoss - loss.value()) / exposure : 0;
    return new PortfolioLoss(
        Interval.exactly(exactLoss),
        proxiedShare,
        null,
        parts.stream()
            .map(
                part ->
                    new Part(part.line, part.own, part.contribution + more * part.line.exposure()))
            .toList());
  }

  /** How far a part moves if its holding loses its lower limit. A stand-in may be wholly wrong. */
  private static double atLower(Part part) {
    return part.own.isPresent()
        ? part.line.weight() * (part.own.lower() - part.own.loss())
        : -part.contribution;
  }

  private static double atUpper(Part part) {
    return part.own.isPresent()
        ? part.line.weight() * (part.own.upper() - part.own.loss())
        : part.contribution;
  }

  /** Over the holdings whose size is known. */
  private static double total(List<Part> parts, ToDoubleFunction<Part> value) {
    return parts.stream().filter(PortfolioLoss::isSized).mapToDouble(value).sum();
  }

  /** The mean by exposure. A holding of unknown size counts as one of average size. */
  private static double share(List<Part> parts, ToDoubleFunction<Part> value) {
    double usual =
        parts.stream()
            .mapToDouble(part -> part.line.exposure())
            .filter(exposure -> exposure > 0)
            .average()
            .orElse(1);
    double sum = 0;
    double exposures = 0;
    for (Part part : parts) {
      double exposure = isSized(part) ? part.line.exposure() : usual;
      sum += exposure * value.applyAsDouble(part);
      exposures += exposure;
    }
    return exposures == 0 ? 0 : sum / exposures;
  }

  private static boolean isSized(Part part) {
    return Double.isFinite(part.line.exposure());
  }
}
