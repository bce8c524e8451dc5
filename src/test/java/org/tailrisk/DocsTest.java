package org.tailrisk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tailrisk.backtest.Conclusion;
import org.tailrisk.backtest.walkforward.ModelSetup;
import org.tailrisk.cli.Main;
import org.tailrisk.estimate.Flag;
import org.tailrisk.estimate.Labelled;
import org.tailrisk.estimate.Reason;
import org.tailrisk.estimate.Settings;
import org.tailrisk.evidence.WorkedExample;
import org.tailrisk.forecast.ForecastModel;
import org.tailrisk.forecast.ForecastSettings;
import org.tailrisk.forecast.ForecastWalk;
import org.tailrisk.forecast.RiskForecast;
import org.tailrisk.forecast.Series;
import org.tailrisk.series.DatedLosses;
import org.tailrisk.series.RejectReason;
import org.tailrisk.series.ValueChange;
import org.tailrisk.table.EstimateRow;
import org.tailrisk.table.StudyRow;
import org.tailrisk.table.Table;
import org.tailrisk.table.TableGroup;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Docs;
import org.tailrisk.testing.SharedSpark;
import org.tailrisk.testing.Tables;
import picocli.CommandLine;

/** The manual's examples run, and it names every column, code and option. */
class DocsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"0, Example", "1, SqlExample", "2, FrameExample"})
  void theLibrarysExamplesPrintWhatTheySay(int index, String name) throws Exception {
    SharedSpark.session();
    Path source =
        Files.writeString(
            dir.resolve(name + ".java"), Docs.blocks("reference/library.md", "java").get(index));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {dir.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(usual);
    }
    assertThat(printed.toString(UTF_8))
        .isEqualTo(Docs.blocks("reference/library.md", "text").get(index));
  }

  @Test
  void theChallengerOfTheDevelopmentPageNeedsNothingButItsOwnClass() throws Exception {
    String imports =
        "import java.util.*; import org.tailrisk.backtest.walkforward.*; import org.tailrisk.forecast.*; import org.tailrisk.series.*;";
    Path source =
        Files.writeString(
            dir.resolve("WorstOfTheYear.java"),
            imports + Docs.blocks("guides/development.md", "java").get(0));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {dir.toUri().toURL()})) {
      Constructor<?> constructor =
          loader.loadClass("WorstOfTheYear").getDeclaredConstructor(ModelSetup.class);
      constructor.setAccessible(true);
      ForecastModel model =
          (ForecastModel)
              constructor.newInstance(
                  new ModelSetup(ForecastSettings.DEFAULTS, Settings.defaults()));
      DatedLosses losses = Series.daily(new double[] {0.01, 0.03, 0.02, 0.09});
      RiskForecast forecast =
          new ForecastWalk(() -> model).on(Series.timeline(losses, null).on(losses.day(2)));
      assertThat(forecast.levels().get(0).valueAtRisk().value()).isEqualTo(0.03);
    }
  }

  @Test
  void everyColumnIsExplained() throws IOException {
    for (Table<?> table : TableGroup.allTables()) {
      String heading = table.rowType() == EstimateRow.class ? "estimates" : table.name();
      assertThat(Docs.page("reference/tables.md")).contains("## " + table.name() + "\n");
      assertThat(
              Docs.page("reference/tables.md")
                  .split("## " + heading + "\n", 2)[1]
                  .split("\n## ", 2)[0])
          .contains(columns(table));
    }
    assertThat(Docs.all()).contains(columns(StudyRow.TABLE));
  }

  private static List<String> columns(Table<?> table) {
    return table.columns().stream().map(column -> "`" + column.name() + "`").toList();
  }

  @Test
  void everyCodeIsExplained() throws IOException {
    assertThat(Docs.page("reference/tables.md") + Docs.page("guides/backtests.md"))
        .contains(
            Stream.<Labelled[]>of(
                    Flag.values(),
                    Reason.values(),
                    RejectReason.values(),
                    ValueChange.Kind.values(),
                    Conclusion.values())
                .flatMap(Stream::of)
                .map(code -> "`" + code.label() + "`")
                .toList());
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : Docs.pages()) {
      Matcher link =
          Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)")
              .matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-'))
        .toList();
  }

  static Set<String> commands() {
    return new CommandLine(Main.class).getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsExplained(String command) throws IOException {
    List<String> options =
        Pattern.compile("--[a-z-]+")
            .matcher(Cli.succeeds(command + " --help").out())
            .results()
            .map(option -> "`" + option.group())
            .toList();
    assertThat(Docs.page("reference/commands.md")).contains("## " + command + "\n");
    assertThat(Docs.all()).contains(options);
  }

  @Test
  void theWorkedExampleGivesWhatItShows() throws IOException {
    WorkedExample.commands().forEach(command -> WorkedExample.run(command, dir));
    Docs.assertShowsAnswers("guides/example.md", WorkedExample.queries(dir), new Tables(dir));
  }
}
