package org.tailrisk.simulate;

import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;

/** Seeded independent innovations. A long simulation draws billions, so each is in closed form. */
final class Shocks {
  private final SplittableRandom random;

  Shocks(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Uniform on (0, 1), both ends excluded. */
  double uniform() {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1.0p-52;
  }

  double normal() {
    return random.nextGaussian();
  }

  /** Student's t, by Bailey's polar method. */
  double student(double degrees) {
    double u;
    double radius;
    do {
      u = 2 * uniform() - 1;
      double v = 2 * uniform() - 1;
      radius = u * u + v * v;
    } while (radius > 1);
    return u * Math.sqrt(degrees * (Math.pow(radius, -2 / degrees) - 1) / radius);
  }

  /** Student's t scaled to variance 1. */
  double unitStudent(double degrees) {
    return student(degrees) * Math.sqrt((degrees - 2) / degrees);
  }

  /** Writes a bivariate Student pair into {@code pair}. */
  void studentPair(int degrees, double correlation, double[] pair) {
    double chiSquare = 0;
    for (int i = 0; i < degrees; i++) {
      double z = normal();
      chiSquare += z * z;
    }
    double scale = Math.sqrt(degrees / chiSquare);
    double common = normal();
    pair[0] = scale * (correlation * common + Math.sqrt(1 - correlation * correlation) * normal());
    pair[1] = scale * common;
  }

  /** Writes the upper tail probabilities of a Gumbel copula pair (Marshall and Olkin's method). */
  void gumbelTails(double theta, double[] pair) {
    double index = 1 / theta;
    double angle = Math.PI * uniform();
    // Kanter's positive stable variable, already raised to the power `index`.
    double logFrailty =
        index * Math.log(Math.sin(index * angle))
            - Math.log(Math.sin(angle))
            + (1 - index) * Math.log(Math.sin((1 - index) * angle) / -Math.log(uniform()));
    for (int i = 0; i < 2; i++) {
      pair[i] = -Math.expm1(-Math.exp(index * Math.log(-Math.log(uniform())) - logFrailty));
    }
  }

  /** The upper tail probability of Student's t with three degrees of freedom. */
  static double student3Tail(double t) {
    double u = t / Math.sqrt(3);
    return 0.5 - (u / (1 + u * u) + Math.atan(u)) / Math.PI;
  }

  static double normalAtTail(double tail) {
    return Math.sqrt(2) * Erf.erfcInv(2 * awayFromZeroAndOne(tail));
  }

  /** The quantile of ±U^(−γ). */
  static double symmetricParetoAtTail(double tail, double gamma) {
    double p = awayFromZeroAndOne(tail);
    return p < 0.5 ? Math.pow(2 * p, -gamma) : -Math.pow(2 * (1 - p), -gamma);
  }

  /** The quantile of the law that is uniform on (−1, 0) or standard exponential, evenly. */
  static double uniformExponentialAtTail(double tail) {
    return tail < 0.5 ? -Math.log(2 * awayFromZeroAndOne(tail)) : 1 - 2 * tail;
  }

  // A probability rounded to 0 or 1 would put an infinity into a recursion for good.
  private static double awayFromZeroAndOne(double probability) {
    return Math.min(Math.max(probability, 1e-15), 1 - 1e-15);
  }
}
