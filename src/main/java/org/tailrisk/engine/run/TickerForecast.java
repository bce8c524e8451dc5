package org.tailrisk.engine.run;

import java.io.Serializable;
import java.util.List;
import org.tailrisk.forecast.RiskForecast;

/**
 * One ticker's forecast, and how the forecast before it turned out.
 *
 * @param lastLoss its loss on the as-of date; NaN where it has none
 * @param lastValueAtRisk at each level, the VaR that was forecast for that loss; none without one
 */
public record TickerForecast(RiskForecast forecast, double lastLoss, List<Double> lastValueAtRisk)
    implements Serializable {}
