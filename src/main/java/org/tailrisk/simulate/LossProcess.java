package org.tailrisk.simulate;

/** A running simulation of one series, or of a series and its market. */
@FunctionalInterface
interface LossProcess {
  /** Writes the next day's loss into {@code day[0]}, and the market's, if any, into {@code [1]}. */
  void advance(double[] day);
}
