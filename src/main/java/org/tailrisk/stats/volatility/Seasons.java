package org.tailrisk.stats.volatility;

/**
 * How often the coming period has brought a surprise before. Firms report on the same weekday,
 * thirteen or fifty-two weeks apart, and their largest moves come then.
 *
 * <p>A period is known by its eve, the day of the loss before it, so no calendar of trading days is
 * needed.
 */
final class Seasons {
  private static final int WEEK = 7;
  private static final int QUARTER = 13 * WEEK;
  private static final int YEAR = 4 * QUARTER;

  private final Tuning.Season tuning;
  private final double[] byQuarter = new double[QUARTER];
  private final double[] byYear = new double[YEAR];
  private int eve = Integer.MIN_VALUE;
  private int dayOfYear;
  private int dayOfQuarter;
  private double expected;
  private int markedDay;
  private double markedQuarter;
  private double markedYear;

  Seasons(Tuning.Season tuning) {
    this.tuning = tuning;
  }

  /** The mean surprise of such periods, in variances. */
  double expected() {
    return expected;
  }

  /** Takes in the coming period's squared loss over its usual variance. */
  void add(int day, double squaredShock) {
    // Longer periods do not fall on the same days each quarter.
    if (day <= eve + WEEK) {
      double surprise = 0;
      if (squaredShock > tuning.ordinary()) {
        surprise = Math.min(squaredShock - tuning.ordinary(), tuning.greatest());
      }
      byQuarter[dayOfQuarter] += tuning.quarterRate() * (surprise - byQuarter[dayOfQuarter]);
      byYear[dayOfYear] += tuning.yearRate() * (surprise - byYear[dayOfYear]);
    }
    skipTo(day);
  }

  /** Passes over a period that says nothing. */
  void skipTo(int day) {
    eve = day;
    dayOfYear = Math.floorMod(day, YEAR);
    dayOfQuarter = dayOfYear % QUARTER;
    expected = expectedAt(dayOfYear, dayOfQuarter);
  }

  /** The mean surprise of the periods that follow such a day. */
  double expectedAfter(int day) {
    int ofYear = Math.floorMod(day, YEAR);
    return expectedAt(ofYear, ofYear % QUARTER);
  }

  private double expectedAt(int ofYear, int ofQuarter) {
    // Fifty-two weeks are a day short of a year, so now and then a report moves a week later.
    double weekEarlier = byYear[ofYear < WEEK ? ofYear + YEAR - WEEK : ofYear - WEEK];
    return byQuarter[ofQuarter]
        + tuning.yearWeight() * byYear[ofYear]
        + tuning.weekWeight() * weekEarlier;
  }

  /** Notes the state before a loss that may prove false. */
  void mark() {
    markedDay = dayOfYear;
    markedQuarter = byQuarter[dayOfQuarter];
    markedYear = byYear[dayOfYear];
  }

  /** Forgets the loss that followed the last mark. */
  void undo() {
    byQuarter[markedDay % QUARTER] = markedQuarter;
    byYear[markedDay] = markedYear;
  }
}
