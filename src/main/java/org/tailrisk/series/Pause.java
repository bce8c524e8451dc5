package org.tailrisk.series;

import java.io.Serializable;

/**
 * A long time between two prices of a series.
 *
 * @param loss from the one price to the other
 * @param closure whether the exchange was closed, so that the loss is kept; across a gap it is
 *     dropped
 */
public record Pause(int from, int to, double loss, boolean closure) implements Serializable {}
