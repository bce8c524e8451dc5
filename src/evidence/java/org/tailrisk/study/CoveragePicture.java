package org.tailrisk.study;

import com.google.errorprone.annotations.FormatMethod;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tailrisk.simulate.StudyModel;

/** Draws docs/evidence/coverage.svg from a study's rows of one estimator and level. */
final class CoveragePicture {
  private static final List<String> MEASURES = List.of("var", "es", "qmes");
  private static final List<String> TITLES = List.of("VaR", "ES", "MES");
  private static final List<Long> LENGTHS = List.of(1000L, 2500L, 5000L, 10_000L);

  private static final double PROMISED = 0.05;
  private static final double MARKED_ABOVE = 0.08;
  private static final double AXIS_END = 0.2;
  private static final String WITHIN = "#2166ac";
  private static final String BEYOND = "#d6401f";

  private static final int LEFT = 130;
  private static final int TOP = 96;
  private static final int PANEL = 200;
  private static final int GAP = 34;
  private static final int LINE = 14;

  private final StringBuilder svg = new StringBuilder();
  private final List<Map<String, Object>> rows;

  CoveragePicture(List<Map<String, Object>> rows) {
    this.rows = rows;
  }

  String draw() {
    int lines = StudyModel.values().length + 2 * StudyModel.Group.values().length;
    int bottom = TOP + LINE * (lines - 1);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
            + " font-size='11'>",
        LEFT + MEASURES.size() * (PANEL + GAP), bottom + 10);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add(
        "<text x='8' y='20' font-size='15'>How often the 95%% intervals miss the true value</text>");
    legend();
    for (int panel = 0; panel < MEASURES.size(); panel++) {
      axis(panel, bottom);
    }
    int y = TOP;
    for (StudyModel.Group group : StudyModel.Group.values()) {
      add("<text x='8' y='%d' font-weight='bold'>%s</text>", y + 4, group.label());
      for (StudyModel model : StudyModel.values()) {
        if (model.group() == group) {
          y += LINE;
          line(model, y);
        }
      }
      y += 2 * LINE;
    }
    add("</svg>");
    return svg.toString();
  }

  private void legend() {
    for (int i = 0; i < LENGTHS.size(); i++) {
      dot(14 + 92 * i, 38, i, WITHIN);
      add("<text x='%d' y='42'>%,d days</text>", 23 + 92 * i, LENGTHS.get(i));
    }
    add("<text x='400' y='42'>Dashed line: the 5%% promised.</text>");
    add("<text x='580' y='42' fill='%s'>Red: over 8%%.</text>", BEYOND);
  }

  private void axis(int panel, int bottom) {
    String title = TITLES.get(panel);
    add("<text x='%.0f' y='66' font-weight='bold' font-size='13'>%s</text>", x(panel, 0), title);
    add(
        "<rect x='%.0f' y='%d' width='%.0f' height='%d' fill='#fbeeea'/>",
        x(panel, MARKED_ABOVE),
        TOP - 8,
        x(panel, AXIS_END) - x(panel, MARKED_ABOVE),
        bottom - TOP + 8);
    add(
        "<path d='M%.0f %dV%d' stroke='#555' stroke-dasharray='3 3'/>",
        x(panel, PROMISED), TOP - 8, bottom);
    for (double tick : new double[] {0, PROMISED, MARKED_ABOVE, 0.15, AXIS_END}) {
      add("<text x='%.0f' y='83' text-anchor='middle'>%.0f%%</text>", x(panel, tick), 100 * tick);
    }
  }

  private void line(StudyModel model, int y) {
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 10, y + 4, model.label());
    for (int panel = 0; panel < MEASURES.size(); panel++) {
      add("<path d='M%.0f %dh%d' stroke='#ddd'/>", x(panel, 0), y, PANEL);
      DoubleSummaryStatistics offScale = new DoubleSummaryStatistics();
      for (Map<String, Object> row : rows) {
        if (model.label().equals(row.get("model"))
            && MEASURES.get(panel).equals(row.get("measure"))) {
          double rate = Double.parseDouble(String.valueOf(row.get("miss_rate")));
          int length = LENGTHS.indexOf(Long.valueOf(String.valueOf(row.get("n"))));
          if (rate > AXIS_END) {
            offScale.accept(100 * rate);
          } else {
            dot(x(panel, rate), y, length, rate > MARKED_ABOVE ? BEYOND : WITHIN);
          }
        }
      }
      if (offScale.getCount() > 0) {
        add(
            "<text x='%.0f' y='%d' text-anchor='end' font-weight='bold' fill='%s'>%.0f to %.0f%% →</text>",
            x(panel, AXIS_END), y + 4, BEYOND, offScale.getMin(), offScale.getMax());
      }
    }
  }

  /** A longer sample has a larger dot. */
  private void dot(double x, int y, int length, String colour) {
    add(
        "<circle cx='%.1f' cy='%d' r='%.1f' stroke='%4$s' fill='%4$s' fill-opacity='0.3'/>",
        x, y, 1.6 + 1.3 * length, colour);
  }

  private static double x(int panel, double rate) {
    return LEFT + panel * (PANEL + GAP) + PANEL * rate / AXIS_END;
  }

  @FormatMethod
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
