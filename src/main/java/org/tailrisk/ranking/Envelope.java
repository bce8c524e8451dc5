package org.tailrisk.ranking;

import java.util.Arrays;

/** Finds max over k of (u[k] − x)/(s[k] + y), for one set of points and many (x, y) with y > 0. */
final class Envelope {
  private double[] s = new double[16];
  private double[] u = new double[16];
  private int size;

  /** Takes the points in order of rising s, and keeps only their upper convex hull. */
  void add(double pointS, double pointU) {
    if (size > 0 && pointS == s[size - 1]) {
      if (pointU <= u[size - 1]) {
        return;
      }
      size--;
    }
    while (size >= 2
        && (u[size - 1] - u[size - 2]) * (pointS - s[size - 2])
            <= (pointU - u[size - 2]) * (s[size - 1] - s[size - 2])) {
      size--;
    }
    if (size == s.length) {
      s = Arrays.copyOf(s, 2 * size);
      u = Arrays.copyOf(u, 2 * size);
    }
    s[size] = pointS;
    u[size++] = pointU;
  }

  /** The slope of the tangent to the hull from (−y, x). Along the hull it rises and then falls. */
  double steepestSlope(double x, double y) {
    int i = 0;
    while (i + 1 < size && (u[i + 1] - x) * (s[i] + y) > (u[i] - x) * (s[i + 1] + y)) {
      i++;
    }
    return (u[i] - x) / (s[i] + y);
  }
}
