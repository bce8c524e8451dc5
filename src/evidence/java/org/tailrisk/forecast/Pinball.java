package org.tailrisk.forecast;

/** The scores of a VaR over any number of losses. */
public final class Pinball {
  private final double probability;
  private double loss;
  private int days;
  private int exceedances;

  public Pinball(double probability) {
    this.probability = probability;
  }

  public void add(double realised, double valueAtRisk) {
    int exceeded = realised > valueAtRisk ? 1 : 0;
    loss += (realised - valueAtRisk) * (exceeded - probability);
    exceedances += exceeded;
    days++;
  }

  /** Over the number expected. */
  public double exceedances() {
    return exceedances / (probability * days);
  }

  public double over(Pinball other) {
    return loss / other.loss;
  }
}
