package org.tailrisk.job;

import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.ranking.Standing;
import org.tailrisk.series.Status;
import org.tailrisk.series.ValueKind;

/**
 * What the driver learns of one ticker on one date.
 *
 * @param values how many of its values were accepted
 * @param spacing the median number of days between them
 * @param standing null for a ticker that is not ranked
 */
record TickerSummary(
    String ticker,
    Status status,
    @Nullable Reason reason,
    Set<Flag> flags,
    @Nullable ValueKind looksLike,
    int values,
    double spacing,
    @Nullable Standing standing)
    implements Serializable {}
