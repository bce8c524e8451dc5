package org.tailrisk.systemic;

import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Reason;
import org.tailrisk.forecast.Interval;

/**
 * What a firm's prices say of its tie to its market.
 *
 * @param beta that of the forecast
 * @param reason why there is no beta; null if there is one
 * @param flags the cautions about its series, its beta and its CoVaR
 */
public record MarketExposure(
    String ticker,
    @Nullable String market,
    Interval beta,
    Covar covar,
    @Nullable Reason reason,
    Set<Flag> flags)
    implements Serializable {}
