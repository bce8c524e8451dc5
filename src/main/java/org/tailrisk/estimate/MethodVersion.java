package org.tailrisk.estimate;

/** Internal: the versions of the project's own methods, which {@code runs} records. */
public final class MethodVersion {
  /** That of the releases that did not record it. */
  public static final int FIRST = 1;

  /** Raised whenever the same data give other calibrated figures. */
  public static final int LONG_RUN = 2;

  /** Raised whenever the same data give other forecasts. */
  public static final int FORECAST = 2;

  private MethodVersion() {}
}
