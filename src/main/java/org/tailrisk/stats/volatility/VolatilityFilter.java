package org.tailrisk.stats.volatility;

import java.util.function.IntPredicate;

/**
 * The variance of the next loss, as a weighted sum of means of the earlier squared losses over
 * several horizons. Such sums come close to any GJR-GARCH(1,1) model, and also have a long memory.
 *
 * <p>Bad data have a bounded effect. A loss of z standard deviations beyond c counts as c²·(1 +
 * ln(z²/c²)) variances, not z². A jump that is soon undone is forgotten. A loss of zero is passed
 * over. A large loss counts in full as far as its day's range reaches. Not thread-safe.
 */
public final class VolatilityFilter {

  /** A loss of more standard deviations than this may be a false print. */
  public static final double JUMP = 6;

  /** A jump is undone if, within so many moves, another leaves less than this share of it. */
  private static final int UNDONE_WITHIN = 5;

  private static final double UNDONE_TO = 0.25;

  /** A square this small against the variance is rounding error in a price that stood still. */
  private static final double NEGLIGIBLE = 1e-14;

  /** The most variances by which a loss that counted in part can raise the upper limit. */
  private static final double GREATEST_UNCOUNTED = 150;

  private static final double UNCOUNTED_DECAY = 0.93;

  private final Tuning.Variance tuning;
  private final double fullSquare;
  private final Weights weights;
  private final Moves moves;
  private final Seasons seasons;
  private IntPredicate genuine = day -> false;
  private Means means;
  private Means beforeJump;
  private double jump;
  private double varianceOfJump;
  private boolean jumpIsBorneOut;
  private int movesSinceJump = UNDONE_WITHIN;
  private double uncountedSquares;

  /** What became of a loss. */
  public enum Outcome {
    ORDINARY,
    STILL,
    JUMP,
    /** The loss undid the last jump, and both are forgotten. */
    REVERSAL
  }

  public VolatilityFilter(Tuning constants, Weights weights, double firstVariance, Moves moves) {
    tuning = constants.variance();
    fullSquare = tuning.fullShock() * tuning.fullShock();
    seasons = new Seasons(constants.season());
    this.weights = weights;
    this.moves = moves;
    means = new Means(firstVariance);
    beforeJump = means;
  }

  /** Has the losses of some epoch days count in full, and never be taken for false prints. */
  public VolatilityFilter trusting(IntPredicate genuineDays) {
    genuine = genuineDays;
    return this;
  }

  /**
   * The variance of the next loss, up to a factor that is the same for all periods.
   *
   * @param marketVarianceRatio the market's variance over its recent mean; 1 without a market
   */
  public double variance(double marketVarianceRatio) {
    return variance(weights, marketVarianceRatio);
  }

  /** The same under other weights. */
  double variance(Weights other, double marketVarianceRatio) {
    return means.weighted(other)
        * ((1 + other.market() * (marketVarianceRatio - 1))
            * (1 + other.season() * seasons.expected()));
  }

  /** What the next period's place in the quarter multiplies its variance by. */
  public double season() {
    return 1 + weights.season() * seasons.expected();
  }

  /** What {@link #variance} is multiplied by in a period that follows such a day. */
  public double seasonAfter(int day) {
    return 1 + weights.season() * seasons.expectedAfter(day);
  }

  /**
   * The variance of an ordinary period if all the means that react quickly stood at the slow one.
   */
  public double slowVariance() {
    return weights.level() * means.level
        + (weights.last()
                + weights.fast()
                + weights.medium()
                + weights.slow()
                + weights.fastFalls()
                + weights.mediumFalls())
            * means.slow;
  }

  /** What the variance would gain if the recent large losses counted in full. */
  public double uncountedShockVariance() {
    return reaction() * uncountedSquares;
  }

  /** The share of a squared loss that enters the next variance, but for the slowest means. */
  public double reaction() {
    return weights.last()
        + tuning.fastRate() * (weights.fast() + weights.fastFalls())
        + tuning.mediumRate() * (weights.medium() + weights.mediumFalls());
  }

  /** Whether one of the last few moves was a jump that has not been undone. */
  private boolean justJumped() {
    return movesSinceJump < UNDONE_WITHIN;
  }

  /** Whether that jump is in doubt, since no range bears it out. */
  public boolean justJumpedInDoubt() {
    return justJumped() && !jumpIsBorneOut;
  }

  /** Takes in the next loss, whose {@link #variance} is given. */
  public Outcome add(int day, double loss, double variance) {
    return add(day, loss, Double.NaN, variance);
  }

  /** The same with the logarithm of the period's high over its low, or NaN. */
  public Outcome add(int day, double loss, double range, double variance) {
    double square = loss * loss;
    if (square <= NEGLIGIBLE * variance || !Moves.isMove(loss)) {
      seasons.skipTo(day);
      return Outcome.STILL;
    }
    uncountedSquares *= UNCOUNTED_DECAY;
    if (square > fullSquare * variance || justJumped()) {
      return genuine.test(day)
          ? addGenuine(day, loss, variance)
          : addUnusual(day, loss, range, variance);
    }
    count(day, loss, square, variance);
    return Outcome.ORDINARY;
  }

  /** Writes the derivative of the logarithm of the variance in each weight. */
  void slopes(double marketVarianceRatio, double[] slopes) {
    double inverse = 1 / means.weighted(weights);
    slopes[0] = means.level * inverse;
    slopes[1] = means.last * inverse;
    slopes[2] = means.fast * inverse;
    slopes[3] = means.medium * inverse;
    slopes[4] = means.slow * inverse;
    slopes[5] = means.fastFalls * inverse;
    slopes[6] = means.mediumFalls * inverse;
    slopes[Weights.MARKET] =
        (marketVarianceRatio - 1) / (1 + weights.market() * (marketVarianceRatio - 1));
    slopes[Weights.SEASON] = seasons.expected() / (1 + weights.season() * seasons.expected());
  }

  private Outcome addGenuine(int day, double loss, double variance) {
    if (justJumped()) {
      movesSinceJump++;
      // It must stay if the jump before it is forgotten.
      beforeJump.add(loss * loss, loss, tuning);
    }
    count(day, loss, loss * loss, variance);
    return Outcome.ORDINARY;
  }

  private Outcome addUnusual(int day, double loss, double range, double variance) {
    if (justJumped()) {
      movesSinceJump++;
      double left = Math.abs(moves.combine(jump, loss));
      // A false close can set its own day's low too, but not the range of the day that undoes it.
      boolean real = jumpIsBorneOut && RangeFilter.bearsOut(range, loss, varianceOfJump);
      if (!real && left < UNDONE_TO * Math.min(Math.abs(jump), Math.abs(loss))) {
        means = beforeJump;
        seasons.undo();
        seasons.skipTo(day);
        movesSinceJump = UNDONE_WITHIN;
        uncountedSquares = 0;
        return Outcome.REVERSAL;
      }
    }
    double square = loss * loss;
    boolean jumped = square > JUMP * JUMP * variance;
    if (jumped) {
      beforeJump = new Means(means);
      seasons.mark();
      jump = loss;
      varianceOfJump = variance;
      jumpIsBorneOut = RangeFilter.bearsOut(range, loss, variance);
      movesSinceJump = 0;
    }
    double counted = bounded(square, fullSquare * variance);
    if (range * range > counted) {
      counted = Math.min(square, range * range);
    }
    uncountedSquares += Math.min(square - counted, GREATEST_UNCOUNTED * variance);
    count(day, loss, counted, variance);
    return jumped ? Outcome.JUMP : Outcome.ORDINARY;
  }

  /** A square as it counts: in full up to a limit, and beyond that by its logarithm. */
  static double bounded(double square, double full) {
    return square > full ? full * (1 + Math.log(square / full)) : square;
  }

  /** A large loss on a day that often has one says less of the days to come. */
  private void count(int day, double loss, double counted, double variance) {
    double season = season();
    means.add(counted * (1 / season), loss, tuning);
    seasons.add(day, loss * loss * season / variance);
  }

  /** The means of the squared losses, named as in {@link Weights}. */
  private static final class Means {
    private double count;
    private double level;
    private double last;
    private double fast;
    private double medium;
    private double slow;
    private double fastFalls;
    private double mediumFalls;

    Means(double variance) {
      count = Moves.FIRST;
      level = last = fast = medium = slow = fastFalls = mediumFalls = variance;
    }

    Means(Means other) {
      count = other.count;
      level = other.level;
      last = other.last;
      fast = other.fast;
      medium = other.medium;
      slow = other.slow;
      fastFalls = other.fastFalls;
      mediumFalls = other.mediumFalls;
    }

    double weighted(Weights w) {
      return (w.level() * level + w.last() * last + (w.fast() * fast + w.medium() * medium))
          + (w.slow() * slow + (w.fastFalls() * fastFalls + w.mediumFalls() * mediumFalls));
    }

    void add(double square, double loss, Tuning.Variance tuning) {
      // Without a branch: the sign of a loss is a coin toss for the branch predictor.
      double fall = square + Math.copySign(square, loss);
      double evenRate = 1 / ++count;
      level += evenRate * (square - level);
      last = square;
      fast += tuning.fastRate() * (square - fast);
      medium += tuning.mediumRate() * (square - medium);
      slow += (evenRate > tuning.slowRate() ? evenRate : tuning.slowRate()) * (square - slow);
      fastFalls += tuning.fastRate() * (fall - fastFalls);
      mediumFalls += tuning.mediumRate() * (fall - mediumFalls);
    }
  }
}
