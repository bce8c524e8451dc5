package org.tailrisk.simulate;

/** One model's losses in time order. {@code market} is empty for a model that has none. */
public record SimulatedPath(double[] losses, double[] market) {}
