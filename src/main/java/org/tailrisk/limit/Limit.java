package org.tailrisk.limit;

import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Labelled;

/**
 * The most that one figure of a portfolio or ticker may be.
 *
 * @param name the user's own name for it
 * @param portfolio a portfolio, a ticker or {@link #EVERY}
 * @param currency the one that the user stated, if any
 * @param reference the portfolio or ticker that a {@link Unit#MULTIPLE} is of
 */
public record Limit(
    @Nullable String name,
    String portfolio,
    Risk risk,
    double size,
    Unit unit,
    @Nullable String currency,
    @Nullable String reference) {

  /** Stands for each portfolio, or each scenario, of a date. */
  public static final String EVERY = "*";

  /** What a limit is on. */
  public sealed interface Risk {}

  /** A forecast of the loss over so many periods. */
  public record Forecast(Statistic statistic, int horizon, double level) implements Risk {}

  /** The loss in a scenario, or in {@link #EVERY} one. */
  public record Stress(String scenario) implements Risk {}

  /** The figures of a forecast that can be limited. */
  public enum Statistic implements Labelled {
    VALUE_AT_RISK,
    EXPECTED_SHORTFALL,
    STRESSED_EXPECTED_SHORTFALL,
    EXPECTILE
  }

  /** What the size of a limit counts. */
  public enum Unit implements Labelled {
    /** A share of the net value. */
    SHARE,
    /** Money. */
    AMOUNT,
    /** A multiple of the reference's figure, both as shares of net value. */
    MULTIPLE
  }

  Limit on(String subject, Risk one, @Nullable String itsReference) {
    return new Limit(name, subject, one, size, unit, currency, itsReference);
  }
}
