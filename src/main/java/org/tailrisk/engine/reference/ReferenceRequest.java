package org.tailrisk.engine.reference;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the reference data are. Market values, portfolios and corrections stand apart, because
 * series are built from them.
 */
public record ReferenceRequest(
    List<String> marketCaps,
    @Nullable String portfolios,
    @Nullable String corrections,
    double maxUnpricedShare,
    List<ReferenceFile> others) {
  /** Every path. They often lie in the folder of the prices, and are no prices. */
  public List<String> paths() {
    return Stream.of(
            marketCaps.stream(),
            Stream.ofNullable(portfolios),
            Stream.ofNullable(corrections),
            others.stream().flatMap(file -> file.paths().stream()))
        .flatMap(paths -> paths)
        .toList();
  }
}
