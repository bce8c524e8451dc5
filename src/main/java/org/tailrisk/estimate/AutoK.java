package org.tailrisk.estimate;

import org.tailrisk.stats.PairedSample;
import org.tailrisk.stats.Sample;

/** Chooses how many of the largest losses form the tail. */
final class AutoK {
  private AutoK() {}

  static int of(Sample sample) {
    return of(sample.size(), sample.positives());
  }

  static int of(PairedSample pair) {
    return of(pair.firm().size(), pair.positives());
  }

  private static int of(int n, int positives) {
    return Math.max(1, Math.min((int) Math.round(3 * Math.sqrt(n)), positives - 1));
  }
}
