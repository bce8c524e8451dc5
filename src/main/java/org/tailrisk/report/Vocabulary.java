package org.tailrisk.report;

import static org.tailrisk.report.FindingDefinitions.byCode;

import java.util.Map;
import org.tailrisk.backtest.Conclusion;
import org.tailrisk.backtest.walkforward.Contender;
import org.tailrisk.estimate.CiMethod;
import org.tailrisk.estimate.Estimator;
import org.tailrisk.estimate.Measure;
import org.tailrisk.estimate.MeasureDefinition;
import org.tailrisk.estimate.Reason;
import org.tailrisk.series.RejectReason;

/** The tables' codes in words, for the page. A code without its words does not compile. */
final class Vocabulary {
  private Vocabulary() {}

  /** For each kind of code, the words by code. */
  static Map<String, Map<String, String>> all() {
    return Map.of(
        "measure",
        byCode(Measure.values(), measure -> MeasureDefinition.of(measure).title()),
        "meaning",
        byCode(Measure.values(), measure -> MeasureDefinition.of(measure).meaning()),
        "estimator",
        byCode(Estimator.values(), Vocabulary::of),
        "interval",
        byCode(CiMethod.values(), Vocabulary::of),
        "contender",
        byCode(Contender.values(), Contender::title),
        "method",
        byCode(Contender.values(), Contender::meaning),
        "conclusion",
        byCode(Conclusion.values(), Vocabulary::of),
        "rejection",
        byCode(RejectReason.values(), Vocabulary::of),
        "reason",
        byCode(Reason.values(), Vocabulary::of));
  }

  private static String of(Reason reason) {
    return switch (reason) {
      case TOO_SHORT -> "too short a history";
      case CONSTANT -> "constant values";
      case WRONG_KIND_OF_VALUES -> "the wrong kind of values";
      case ENDED -> "its data have ended";
      case THRESHOLD_NOT_POSITIVE -> "too few days with a loss";
      case FLAT_TAIL -> "its largest losses are all equal";
      case INFINITE_MEAN -> "a tail too heavy to have a mean";
      case INFINITE_VARIANCE -> "a tail too heavy for this interval";
      case EXPECTILE_NOT_POSITIVE -> "k is too large for its losses";
      case NOT_AN_EXTRAPOLATION -> "the level is not in the tail";
      case NO_LIKELIHOOD_MAXIMUM -> "the tail's likelihood has no maximum";
      case IRREGULAR_LIKELIHOOD -> "a tail too short for this interval";
      case TOO_FEW_BLOCKS -> "too short a history for an interval";
      case ZERO_VARIANCE -> "an estimated variance of zero";
      case NO_SECOND_ORDER -> "its bias cannot be estimated";
      case K_TOO_SMALL -> "k is too small for this interval";
      case OVERFLOW -> "numbers too large to compute with";
      case NO_MARKET -> "no market";
      case UNKNOWN_MARKET -> "its market is not in the input";
      case NO_MARKET_OVERLAP -> "too few dates in common with its market";
      case MARKET_TAIL_UNUSABLE -> "its market's own risk cannot be estimated";
      case NO_LOSS_IN_MARKET_TAIL -> "no loss on any of its market's worst days";
      case NO_FORECAST -> "forecasts are off, or lack the figure that is needed";
      case UNKNOWN_PORTFOLIO -> "no such portfolio or ticker";
      case UNKNOWN_SCENARIO -> "no such scenario";
      case LEVEL_NOT_FORECAST -> "its level is not among those of --forecast-levels";
      case NO_AMOUNT -> "the limit is an amount, and there are only shares";
      case NO_NET_VALUE -> "a net value of zero or less";
      case OTHER_CURRENCY -> "the portfolio is not known to be in the limit's currency";
      case NO_REFERENCE_FIGURE -> "its reference has no figure above zero";
      case NO_BALANCE_SHEET -> "no balance sheet";
      case NO_MARKET_CAP -> "no market value";
      case ZERO_MARKET_CAP -> "a market value of zero";
      case UNITS_DISAGREE -> "its market value and balance sheet are in different units";
      case ENDS_AFTER_DATE -> "the scenario ends after the date";
      case NOT_COVERED -> "no prices cover the scenario's dates";
      case UNKNOWN_SERIES -> "a shocked series is not in the input";
      case COLLINEAR_SHOCKS -> "the shocked series move nearly as one";
      case UNPRICED -> "prices are lacking";
      case NO_EXCHANGE_RATE -> "no exchange rate";
      case CANNOT_SPLIT -> "the holdings' risks cancel, or too few have prices";
    };
  }

  private static String of(RejectReason reason) {
    return switch (reason) {
      case UNREADABLE_DATE -> "The date cannot be read";
      case UNREADABLE_VALUE -> "The value cannot be read";
      case UNREADABLE_TICKER -> "The ticker cannot be read";
      case WRONG_COLUMN_COUNT -> "Too many or too few columns";
      case NON_POSITIVE_PRICE -> "A price of zero or less";
      case TOTAL_LOSS -> "A return of −100% or worse";
      case CONFLICTING_DUPLICATE -> "Different values for one date";
      case UNREADABLE_FILE -> "The file cannot be read";
      case NOT_DATA -> "A footer or a comment";
      case FUTURE_DATE -> "The date has not come yet";
      case OTHER_SECURITY -> "Another security under the same ticker";
      case OTHER_TABLE -> "Another table in the same file";
    };
  }

  private static String of(Conclusion conclusion) {
    return switch (conclusion) {
      case UNDERSTATES_RISK -> "Understated the risk";
      case OVERSTATES_RISK -> "Overstated the risk";
      case CLUSTERED_EXCESS -> "Too many, but in few episodes";
      case FEWER_THAN_EXPECTED -> "Too few, unless the period was calm";
      case NOT_REJECTED -> "No evidence against it";
      case TOO_FEW_EXCEEDANCES -> "Too few exceedances to conclude";
      case TOO_FEW_CRASH_DAYS -> "Too few crash days to conclude";
      case COMPARISON_ONLY -> "A comparison, not a test";
    };
  }

  private static String of(Estimator estimator) {
    return switch (estimator) {
      case HILL -> "Hill";
      case EXPECTILE_BASED -> "Expectile-based";
      case MOMENT -> "Moment";
      case ML -> "Maximum likelihood";
      case LAWS -> "LAWS";
      case QB -> "Quantile-based";
      case QB_THRESHOLD -> "Quantile-based threshold";
      case WEISSMAN -> "Weissman";
      case CALIBRATED -> "Calibrated";
    };
  }

  private static String of(CiMethod method) {
    return switch (method) {
      case IID -> "Independent days";
      case D -> "Dependent days";
      case D_ADJ -> "Bias-adjusted";
      case DREES -> "Drees";
      case CALIBRATED -> "Calibrated";
    };
  }
}
