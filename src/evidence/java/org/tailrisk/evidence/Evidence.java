package org.tailrisk.evidence;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;
import org.tailrisk.backtest.BacktestSize;
import org.tailrisk.backtest.walkforward.HorizonEvidence;
import org.tailrisk.backtest.walkforward.OverlapSize;
import org.tailrisk.estimate.RankingNoise;
import org.tailrisk.estimate.RealStocks;
import org.tailrisk.estimate.Sensitivity;
import org.tailrisk.forecast.ForecastCoverage;
import org.tailrisk.forecast.HorizonCoverage;
import org.tailrisk.forecast.RangeEvidence;
import org.tailrisk.ranking.RankCoverage;
import org.tailrisk.series.LightTailFlags;
import org.tailrisk.study.LongRunCoverage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program of {@code scripts/evidence}. */
@Command(name = "scripts/evidence")
public final class Evidence implements Callable<Integer> {
  private interface Program {
    void print(Workspace work) throws IOException;
  }

  private record Part(String name, String page, String figures, Program program) {}

  private static final List<Part> PARTS =
      List.of(
          new Part(
              "panels",
              "evidence/forecasts.md",
              "forecasts in five markets",
              RealMarkets::printPanels),
          new Part(
              "sp500",
              "evidence/forecasts.md",
              "forecasts of the stocks of the design",
              RealMarkets::printSp500),
          new Part(
              "portfolios",
              "evidence/portfolios.md",
              "forecasts of portfolios",
              PortfolioEvidence::print),
          new Part(
              "horizons",
              "evidence/horizons.md",
              "forecasts over ten and twenty days",
              HorizonEvidence::print),
          new Part(
              "ranges",
              "evidence/ranges.md",
              "what the ranges and the VIX add",
              RangeEvidence::print),
          new Part(
              "horizon-coverage",
              "evidence/horizons.md",
              "misses of their intervals",
              HorizonCoverage::print),
          new Part(
              "overlap-size",
              "evidence/horizons.md",
              "rejections of right forecasts of spans",
              OverlapSize::print),
          new Part(
              "stress",
              "evidence/stress.md",
              "errors of shocks to the market",
              work -> StressErrors.print()),
          new Part(
              "dirty-data",
              "evidence/forecasts.md",
              "forecasts from faulty prices",
              DirtyData::print),
          new Part(
              "forecast-coverage",
              "evidence/forecasts.md",
              "misses of the forecasts' intervals",
              ForecastCoverage::print),
          new Part(
              "garch",
              "evidence/forecasts.md",
              "the GARCH fit against its benchmark",
              work -> Agreement.printGarch()),
          new Part(
              "study",
              "evidence/long-run.md",
              "misses of the long-run intervals",
              LongRunCoverage::print),
          new Part(
              "light-tail",
              "evidence/long-run.md",
              "how often a light tail is flagged",
              LightTailFlags::print),
          new Part(
              "real-stocks",
              "evidence/long-run.md",
              "long-run estimates of real stocks",
              work -> RealStocks.read().print()),
          new Part(
              "ranking-noise",
              "evidence/long-run.md",
              "the order of simulated stocks",
              RankingNoise::print),
          new Part(
              "rank-sets",
              "evidence/long-run.md",
              "coverage of the rank sets",
              RankCoverage::print),
          new Part(
              "k-stability",
              "evidence/long-run.md",
              "how k moves from night to night",
              work -> RealStocks.read().printChangesOfK()),
          new Part(
              "sensitivity",
              "evidence/long-run.md",
              "the effect of each constant",
              Sensitivity::print),
          new Part(
              "backtest-size",
              "evidence/backtests.md",
              "rejections of right forecasts",
              BacktestSize::print),
          new Part(
              "paper", "evidence/long-run.md", "agreement with the paper", Agreement::printPaper),
          new Part(
              "example", "guides/example.md", "the rankings of 2007 to 2009", WorkedExample::print),
          new Part(
              "sizes",
              "reference/performance.md",
              "the sizes of a table and the report",
              OutputSizes::print));

  @Parameters(arity = "0..1", paramLabel = "PART")
  private @Nullable String name;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Simulate so many samples, or bend so many stocks, for a quick and rough try.")
  private @Nullable Integer samples;

  @Option(
      names = "--reuse",
      description = "Keep the tables that an earlier call left in target/evidence.")
  private boolean reuse;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Evidence()).execute(args));
  }

  static List<String> partNames() {
    return PARTS.stream().map(Part::name).toList();
  }

  @Override
  public Integer call() throws IOException {
    if (name == null) {
      Markdown table =
          new Markdown(
              "Usage: scripts/evidence PART [--samples N] [--reuse]", "part", "page", "figures");
      PARTS.forEach(part -> table.row(part.name, part.page, part.figures));
      table.print();
      return 0;
    }
    Optional<Part> chosen = PARTS.stream().filter(part -> part.name.equals(name)).findFirst();
    if (chosen.isEmpty()) {
      return refuse("There is no part " + name + ". Without a part, scripts/evidence lists them.");
    }
    if (samples != null && samples < 1) {
      return refuse("--samples is at least 1.");
    }
    try {
      chosen.get().program.print(new Workspace(Path.of("target", "evidence"), samples, reuse));
      return 0;
    } catch (TestAbortedException e) {
      return refuse(
          e.getMessage().replaceFirst(".*skipped: the", "The")
              + ". Set TAILRISK_MARKET_DATA to its folder.");
    }
  }

  private static int refuse(String message) {
    System.err.println(message);
    return 2;
  }
}
