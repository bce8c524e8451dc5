package org.tailrisk.evidence;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrisk.testing.Tables;

/**
 * Some of a walk-forward's scores, pooled from its rows by ticker and year. A figure is null where
 * those rows do not give it.
 *
 * @param condition which rows, in SQL on {@code walkforward_scores}
 */
public record Scores(Tables tables, String market, String condition) {
  private record Figure(String name, int decimals, Function<Scores, @Nullable Double> value) {}

  private static final List<Figure> FIGURES =
      List.of(
          new Figure("tickers", 0, Scores::tickers),
          new Figure(
              "VaR exceedances over those expected, at 0.975",
              2,
              s -> s.exceedances("forecast", 0.975)),
          new Figure("at 0.99", 2, s -> s.exceedances("forecast", 0.99)),
          new Figure("at 0.999", 2, s -> s.exceedances("forecast", 0.999)),
          new Figure("at 0.99, in the worst year", 2, s -> s.ofYears("max(ratio)")),
          new Figure("that year", 0, s -> s.ofYears("arg_max(year, ratio)")),
          new Figure(
              "pinball loss at 0.99, over that of `riskmetrics`",
              2,
              s -> s.pinball("riskmetrics", 0.99)),
          new Figure("over that of `mcneil_frey`", 2, s -> s.pinball("mcneil_frey", 0.99)),
          new Figure(
              "pinball loss at 0.999, over that of `mcneil_frey`",
              2,
              s -> s.pinball("mcneil_frey", 0.999)),
          new Figure("ES at 0.975, realised over predicted", 2, s -> s.realised("es", 0.975)),
          new Figure("MES at 0.975, realised over predicted", 2, s -> s.realised("mes", 0.975)),
          new Figure(
              "rank correlation of MES on crash days", 3, s -> s.rankCorrelation("forecast")),
          new Figure("that of `beta_250`", 3, s -> s.rankCorrelation("beta_250")));

  /** Runs {@code walkforward} with these further options, into the folder {@code name}. */
  public static Scores walk(Workspace work, String name, Path input, String market, String options)
      throws IOException {
    return new Scores(
        work.run(name, "walkforward --input {} --market {} " + options, input, market),
        market,
        "true");
  }

  /** The manual's figures, with a column for each entry. */
  public static Markdown table(String caption, Map<String, Scores> columns) {
    Markdown table =
        new Markdown(
            caption,
            Stream.concat(Stream.of("measure"), columns.keySet().stream()).toArray(String[]::new));
    for (Figure figure : FIGURES) {
      Stream<@Nullable String> cells =
          columns.values().stream()
              .map(figure.value)
              .map(
                  value ->
                      value == null
                          ? null
                          : String.format(Locale.ROOT, "%." + figure.decimals + "f", value));
      table.row(Stream.concat(Stream.of(figure.name), cells).toList());
    }
    return table;
  }

  public Scores where(String further) {
    return new Scores(tables, market, condition + " AND (" + further + ")");
  }

  public Scores of(List<String> tickers) {
    return where(
        tickers.stream()
            .map(Workspace::literal)
            .collect(Collectors.joining(", ", "ticker IN (", ")")));
  }

  /** The exceedances of VaR, over the number expected. */
  public @Nullable Double exceedances(String model, double level) {
    return value(
        "SELECT sum(exceedances) / sum(expected_exceedances)" + stocks(model, "var", level));
  }

  /** The forecast's pinball loss over a challenger's, on the challenger's days. */
  public @Nullable Double pinball(String challenger, double level) {
    return value(
        "SELECT sum(days * (mean_score - score_difference)) / sum(days * mean_score)"
            + stocks(challenger, "var", level));
  }

  /** The realised over the predicted loss, for {@code es} or {@code mes}. */
  public @Nullable Double realised(String measure, double level) {
    // MES is scored only on the days of an exceedance, so its rows count them as days.
    String cases = measure.equals("mes") ? "days" : "exceedances";
    return value(
        "SELECT sum(%1$s * realised_loss) / sum(%1$s * predicted_loss)".formatted(cases)
            + stocks("forecast", measure, level));
  }

  /**
   * On those of the whole walk's worst 2.5% of days that fall in these years. It needs all tickers.
   */
  public @Nullable Double rankCorrelation(String model) {
    return value(
        "SELECT sum(crash_days * rank_correlation) / sum(crash_days)"
            + rows(model, "mes", 0.975)
            + " AND ticker IS NULL");
  }

  private @Nullable Double tickers() {
    return value("SELECT count(DISTINCT ticker)" + stocks("forecast", "var", 0.99));
  }

  private @Nullable Double ofYears(String aggregate) {
    return value(
        "SELECT %s FROM (SELECT year, sum(exceedances) / sum(expected_exceedances) AS ratio %s GROUP BY year)"
            .formatted(aggregate, stocks("forecast", "var", 0.99)));
  }

  private String stocks(String model, String measure, double level) {
    return rows(model, measure, level) + " AND ticker <> " + Workspace.literal(market);
  }

  private String rows(String model, String measure, double level) {
    return " FROM walkforward_scores WHERE model = '%s' AND measure = '%s' AND tail_level = %s AND year IS NOT NULL AND %s"
        .formatted(model, measure, level, condition);
  }

  private @Nullable Double value(String sql) {
    Object value = tables.rows(sql).get(0).values().iterator().next();
    return value == null ? null : ((Number) value).doubleValue();
  }
}
