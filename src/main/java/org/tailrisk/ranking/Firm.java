package org.tailrisk.ranking;

import org.jspecify.annotations.Nullable;

/**
 * What the ranking shows of a ticker beside its estimates.
 *
 * @param marketCap in the reporting currency; NaN where it or its rate is unknown
 */
public record Firm(@Nullable String name, @Nullable String sector, double marketCap) {}
