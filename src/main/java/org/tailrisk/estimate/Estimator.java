package org.tailrisk.estimate;

/** How a measure is estimated. */
public enum Estimator implements Labelled {
  HILL,
  EXPECTILE_BASED,
  MOMENT,
  ML,
  LAWS,
  QB,
  QB_THRESHOLD,
  WEISSMAN,
  CALIBRATED
}
