package org.tailrisk.stats;

import java.util.Arrays;

/** A shared table of ln i, which every series would otherwise work out again. */
public final class IntegerLogs {
  private static final double[] TABLE = new double[1 << 14];

  static {
    Arrays.setAll(TABLE, Math::log);
  }

  private IntegerLogs() {}

  public static double log(int i) {
    return i < TABLE.length ? TABLE[i] : Math.log(i);
  }
}
