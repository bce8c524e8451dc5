package org.tailrisk.limit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.portfolio.Appraisal;
import org.tailrisk.reference.Portfolio;

/**
 * Compares the figures of a date with their limits.
 *
 * @param portfolios the holdings of each portfolio, in the order in which to list them
 * @param scenarios the names of the date's scenarios
 */
public record LimitCheck(
    Map<String, Appraisal> portfolios, List<String> scenarios, Figures figures) {

  /** The figures of a date. */
  public interface Figures {
    /** That of a portfolio or ticker, or the reason why it has none. */
    RiskFigure of(String name, Limit.Risk risk);
  }

  /** At least one for each limit, so that one which matches nothing is a breach too. */
  public List<LimitUse> uses(RiskLimits limits) {
    List<LimitUse> uses = new ArrayList<>();
    for (Limit limit : limits.all()) {
      String reference = limit.reference() == null ? null : inTables(limit.reference());
      for (String subject : subjects(limit, reference)) {
        risks(limit).forEach(risk -> uses.add(use(limit.on(subject, risk, reference))));
      }
    }
    return uses;
  }

  private List<String> subjects(Limit limit, @Nullable String reference) {
    List<String> others =
        limit.portfolio().equals(Limit.EVERY)
            ? portfolios.keySet().stream().filter(name -> !name.equals(reference)).toList()
            : List.of();
    return others.isEmpty() ? List.of(inTables(limit.portfolio())) : others;
  }

  private List<Limit.Risk> risks(Limit limit) {
    return limit.risk().equals(new Limit.Stress(Limit.EVERY)) && !scenarios.isEmpty()
        ? scenarios.stream().<Limit.Risk>map(Limit.Stress::new).toList()
        : List.of(limit.risk());
  }

  /** A limit on a fund means its holdings, also where the input has the fund's own prices. */
  private String inTables(String name) {
    String renamed = Portfolio.apartFromTicker(name);
    return !portfolios.containsKey(name) && portfolios.containsKey(renamed) ? renamed : name;
  }

  private LimitUse use(Limit limit) {
    RiskFigure own = figures.of(limit.portfolio(), limit.risk());
    Appraisal held = portfolios.get(limit.portfolio());
    double share = ofNetValue(own, held);
    double amount = held == null ? Double.NaN : own.share() * held.baseValue();
    Set<Flag> flags = new HashSet<>(own.flags());
    double referenceShare = Double.NaN;
    if (limit.reference() != null) {
      RiskFigure other = figures.of(limit.reference(), limit.risk());
      referenceShare = ofNetValue(other, portfolios.get(limit.reference()));
      // A fault that swells the reference's figure would hide a breach.
      flags.addAll(other.flags());
    }
    // Shares here are of net value, whatever those of the other tables are.
    flags.remove(Flag.SHARE_OF_GROSS_VALUE);
    String currency = held == null ? null : held.currency();
    Reason reason =
        own.reason() != null
            ? own.reason()
            : objection(limit, share, amount, currency, referenceShare);
    double figure =
        switch (limit.unit()) {
          case SHARE -> share;
          case AMOUNT -> amount;
          case MULTIPLE -> share / referenceShare;
        };
    return new LimitUse(
        limit,
        reason == null ? figure : Double.NaN,
        share,
        amount,
        currency,
        referenceShare,
        held == null ? Double.NaN : held.unpricedShare(),
        reason,
        flags);
  }

  /** Why a figure that exists cannot be put in the unit of its limit, if so. */
  private static @Nullable Reason objection(
      Limit limit, double share, double amount, @Nullable String currency, double referenceShare) {
    boolean inMoney = limit.unit() == Limit.Unit.AMOUNT;
    if (Double.isNaN(inMoney ? amount : share)) {
      return inMoney ? Reason.NO_AMOUNT : Reason.NO_NET_VALUE;
    }
    if (limit.currency() != null
        && !limit.currency().equals(currency)
        && (inMoney || currency != null)) {
      return Reason.OTHER_CURRENCY;
    }
    return limit.unit() == Limit.Unit.MULTIPLE && !(referenceShare > 0)
        ? Reason.NO_REFERENCE_FIGURE
        : null;
  }

  /** A hedged book's own shares are of its gross value, and would understate this one. */
  private static double ofNetValue(RiskFigure figure, @Nullable Appraisal held) {
    if (held == null || Double.isNaN(held.baseValue())) {
      return figure.share();
    }
    return held.value() > 0 ? figure.share() * (held.baseValue() / held.value()) : Double.NaN;
  }
}
