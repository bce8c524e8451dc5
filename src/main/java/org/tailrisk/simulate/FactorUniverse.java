package org.tailrisk.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * A seeded universe of stocks. Each one's daily log loss is its beta times the market's, plus a
 * share of its sector's, plus its own; each of the three is a GARCH(1,1) series with Student
 * shocks. A stock's path depends on the seed and its number alone.
 */
public final class FactorUniverse {
  public static final String MARKET = "MARKET";

  private static final List<String> SECTORS =
      List.of(
          "Financials",
          "Technology",
          "Energy",
          "Real Estate",
          "Industrials",
          "Materials",
          "Health Care",
          "Utilities");
  private static final double[] SECTOR_BETAS = {1.45, 1.25, 1.15, 1.1, 1.0, 1.0, 0.75, 0.55};
  private static final double DRIFT = 0.0003;
  private static final int BURN_IN = 300;

  private final long seed;
  private final double[] market;
  private final double[][] sectors = new double[SECTORS.size()][];

  public FactorUniverse(long seed, int days) {
    this.seed = seed;
    market =
        new Garch(random(-1), /* volatility= */ 0.011, /* alpha= */ 0.08, /* persistence= */ 0.9)
            .next(days);
    Arrays.setAll(
        sectors,
        sector ->
            new Garch(
                    random(-2 - sector),
                    /* volatility= */ 0.006,
                    /* alpha= */ 0.06,
                    /* persistence= */ 0.91)
                .next(days));
  }

  /** The ticker of the stock with this number, from 0. */
  public static String ticker(int number) {
    return String.format(Locale.ROOT, "SIM%04d", number + 1);
  }

  public double marketLoss(int day) {
    return market[day];
  }

  public double sectorLoss(Stock stock, int day) {
    return sectors[stock.sector][day];
  }

  public Stock stock(int number) {
    return new Stock(number);
  }

  private SplittableRandom random(int stream) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + stream).split();
  }

  /** One stock, whose losses are drawn day after day. */
  public final class Stock {
    private final String ticker;
    private final int sector;
    private final double beta;
    private final double marketCap;
    private final double volatility;
    private final Garch own;
    private int day;

    private Stock(int number) {
      SplittableRandom random = random(number);
      ticker = FactorUniverse.ticker(number);
      sector = number % SECTORS.size();
      beta = SECTOR_BETAS[sector] * Math.exp(0.25 * random.nextGaussian());
      marketCap = Math.rint(1e4 * Math.exp(1.2 * random.nextGaussian())) * 1e6;
      volatility = random.nextDouble(0.008, 0.02);
      own = new Garch(random, /* volatility= */ 1, /* alpha= */ 0.06, /* persistence= */ 0.9);
    }

    public String ticker() {
      return ticker;
    }

    public String sector() {
      return SECTORS.get(sector);
    }

    /** Its true MES is this times the market's expected shortfall, so betas give the true ranks. */
    public double beta() {
      return beta;
    }

    public double marketCap() {
      return marketCap;
    }

    /** The stock's own part of its next loss, scaled to variance 1. */
    public double nextShock() {
      return own.next();
    }

    public double nextLoss() {
      double loss = beta * market[day] + sectorLoss(this, day) + volatility * nextShock();
      day++;
      return loss;
    }
  }

  /** The price after a day's loss. */
  public static double nextPrice(double price, double loss) {
    return price * Math.exp(DRIFT - loss);
  }

  private static final class Garch {
    private static final double DEGREES_OF_FREEDOM = 5;

    private final SplittableRandom random;
    // The next variance is omega + alpha·value² + persistence·variance.
    private final double omega;
    private final double alpha;
    private final double persistence;
    private double variance;

    Garch(SplittableRandom random, double volatility, double alpha, double persistence) {
      this.random = random;
      this.alpha = alpha;
      this.persistence = persistence;
      variance = volatility * volatility;
      omega = variance * (1 - alpha - persistence);
      next(BURN_IN);
    }

    double next() {
      double squares = 0;
      for (int i = 0; i < DEGREES_OF_FREEDOM; i++) {
        double normal = random.nextGaussian();
        squares += normal * normal;
      }
      double value =
          random.nextGaussian() * Math.sqrt(variance * (DEGREES_OF_FREEDOM - 2) / squares);
      variance = omega + alpha * value * value + persistence * variance;
      return value;
    }

    double[] next(int days) {
      double[] values = new double[days];
      Arrays.setAll(values, day -> next());
      return values;
    }
  }
}
