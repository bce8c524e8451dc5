package org.tailrisk.simulate;

/** One model's losses in time order. {@code market} is empty for a model that has none. */
@SuppressWarnings("ArrayRecordComponent") // Handed on to the estimators without a copy.
public record SimulatedPath(double[] losses, double[] market) {}
