package org.tailrisk.series;

import java.util.stream.IntStream;
import org.tailrisk.estimate.Settings;
import org.tailrisk.estimate.TailRisk;
import org.tailrisk.evidence.Markdown;
import org.tailrisk.evidence.Workspace;
import org.tailrisk.simulate.StudyModel;

/** How often a simulated series earns the flag {@code light_tail}. */
public final class LightTailFlags {
  private LightTailFlags() {}

  public static void print(Workspace work) {
    Markdown table =
        new Markdown("Samples of `laplace` that are flagged `light_tail`.", "days", "flagged");
    for (int days : new int[] {2500, 5000}) {
      table.row(
          Markdown.number(days, 0),
          Markdown.perCent(share(StudyModel.LAPLACE, days, work.samplesOr(1000)), 0));
    }
    table.print();
  }

  static double share(StudyModel model, int days, int samples) {
    return IntStream.range(0, samples)
        .mapToObj(seed -> TailRisk.of(model.simulate(days, seed).losses(), Settings.defaults()))
        .mapToInt(risk -> SeriesJudge.hasLightTail(risk.estimates()) ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
