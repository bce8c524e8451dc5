package org.tailrisk.job;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrisk.estimate.Settings;

/**
 * What {@code run} and {@code backfill} are asked to do.
 *
 * @param pathKs the further values of k to write estimates for; none for no such table
 * @param detailTop how many of the riskiest tickers get the evidence that the report plots
 * @param options every option by name, as the user would write it
 */
public record RunRequest(
    String command,
    InputRequest input,
    String output,
    Schedule schedule,
    Settings settings,
    int[] pathKs,
    int detailTop,
    Set<String> detailTickers,
    @Nullable String label,
    Map<String, List<String>> options) {}
