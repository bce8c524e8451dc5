package org.tailrisk.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/** The page as a reader meets it, held against the tables. */
@Tag("browser")
class BrowserTest {
  private static final String LATEST = " as_of_date = '" + Prices.LAST_DATE + "' ";
  private static final String TOMORROW = ".leaders > :first-child ";

  private static Browser browser;

  @TempDir Path dir;

  @BeforeAll
  static void start(@TempDir Path downloads) {
    browser = new Browser(downloads);
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  @AfterEach
  void nothingFailedAndNothingWasFetched() {
    browser.assertNothingFailedAndNothingWasFetched();
  }

  @Test
  void theDemoShowsWhatItsTablesHold() {
    Cli.succeeds("demo --output {}", dir);
    Tables tables = new Tables(dir);
    browser.open(dir, Browser.LAPTOP);
    String leading = " FROM forecasts WHERE tail_level = 0.975 AND" + LATEST;
    assertThat(browser.texts(TOMORROW + ".ticker"))
        .isEqualTo(
            tables.lines("SELECT ticker" + leading + "AND risk_rank <= 10 ORDER BY risk_rank"));
    assertThat(browser.texts(".leaders > :last-child .ticker"))
        .isEqualTo(
            tables.lines(
                "SELECT ticker FROM rankings WHERE"
                    + LATEST
                    + "AND risk_rank <= 10 ORDER BY risk_rank"));
    assertThat(browser.texts(".card b"))
        .containsExactly(
            format(
                "%.1f%%",
                tables.number("SELECT 100 * value_at_risk" + leading + "AND ticker = 'MARKET'")),
            format(
                "%.0f",
                tables.number(
                    "SELECT count(risk_rank)" + leading + "AND last_loss > last_value_at_risk")),
            format("%.2f bn", tables.number("SELECT srisk / 1e9 FROM runs WHERE" + LATEST)),
            "0");
    assertThat(
            browser.number("document.querySelector('.portfolio').getBoundingClientRect().bottom"))
        .as("the first screen fits a laptop")
        .isLessThan(700);

    assertThat(browser.texts("#capital .ticker"))
        .startsWith(
            tables
                .lines(
                    "SELECT ticker FROM systemic WHERE"
                        + LATEST
                        + "AND srisk_rank <= 12 ORDER BY srisk_rank")
                .toArray(String[]::new));
    assertThat(browser.texts("#capital svg")).hasSize(1);
    assertLimitsLead(tables);
    assertPortfoliosFollow(tables);

    assertThat(browser.texts("#walkforward svg")).hasSize(4);

    String first = browser.text(TOMORROW + ".ticker");
    double exceedances =
        tables.number(
            "SELECT count(*) FROM losses WHERE loss > value_at_risk AND ticker = '" + first + "'");
    assertThat(browser.text("#ticker-view figure .note"))
        .startsWith(format("%.0f of the last 500 losses", exceedances));
    browser.click("#evidence summary");
    browser.find("#evidence svg");
    assertThat(browser.texts("#evidence h3"))
        .containsExactly(
            "MES against k",
            "Extreme expectile against k",
            "Tail index",
            "Matched level",
            "Losses against the long-run VaR",
            "Pareto quantile plot",
            "Against the market",
            "Long-run MES as published",
            "Long-run rank as published",
            "Backtest");
    assertThat(browser.texts("#evidence svg")).hasSize(9);
    browser.open(dir, Browser.PHONE);
  }

  private static void assertLimitsLead(Tables tables) {
    assertThat(browser.texts("nav a")).startsWith("Limits", "Portfolios", "Holdings", "Market");
    assertThat(browser.text(".lead")).startsWith("1 of 7 limits is breached.");
    assertThat(browser.texts("#limits td.number > b"))
        .containsExactlyInAnyOrderElementsOf(
            tables.lines(
                "SELECT replace(ceil(100 * limit_use)::INT || '%', '-', '−') FROM limits WHERE"
                    + LATEST));
    assertThat(browser.text("#limits tbody tr"))
        .containsIgnoringCase("breach")
        .endsWith(
            format(
                "was %.0f%%",
                tables.number(
                    "SELECT ceil(100 * previous_limit_use) FROM limits WHERE breached AND"
                        + LATEST)));
  }

  private static void assertPicturesOf(String name, Tables tables) {
    assertThat(browser.texts("#holdings .scenarios td > b"))
        .isNotEmpty()
        .isEqualTo(
            tables.lines(
                "SELECT format('{:,}', round(amount)::BIGINT).replace('-', '−') FROM stress WHERE ticker = '"
                    + name
                    + "' AND"
                    + LATEST
                    + "ORDER BY loss DESC"));
    String tenDays = " = '" + name + "' AND horizon = 10 AND tail_level = 0.99 AND" + LATEST;
    assertThat(browser.texts("#holdings .horizons td.number > b"))
        .containsSequence(
            Stream.of("value_at_risk", "expected_shortfall", "stressed_expected_shortfall")
                .map(measure -> "SELECT " + measure + "_amount FROM portfolios WHERE portfolio")
                .map(query -> format("%,.0f", tables.number(query + tenDays)))
                .toArray(String[]::new));
    assertThat(browser.text("#holdings .horizons .note"))
        .contains(
            tables
                .lines(
                    "SELECT strftime(stress_from, '%-d %B %Y') FROM horizons WHERE ticker"
                        + tenDays)
                .get(0));
    assertThat(browser.texts("#scenarios .ticker"))
        .containsExactlyInAnyOrderElementsOf(
            tables.lines(
                "SELECT ticker FROM stress WHERE role = 'stock' AND rank <= 5 AND" + LATEST));
    assertThat(browser.texts("#ticker-view .picture h3"))
        .containsExactly("Losses by scenario", "Risk by horizon, at 97.5%");
  }

  private static void assertPortfoliosFollow(Tables tables) {
    String name = browser.text(".portfolio h3");
    assertPicturesOf(name, tables);
    String parts = " WHERE portfolio = '" + name + "' AND tail_level = 0.99 AND" + LATEST;
    String its = parts + "AND horizon = 1";
    Function<String, String> amount =
        column ->
            format("%,.0f", tables.number("SELECT abs(" + column + ") FROM portfolios" + its));
    assertThat(browser.text(".portfolio"))
        .containsSubsequence(
            amount.apply("value") + " USD",
            amount.apply("value_at_risk_amount") + " USD",
            amount.apply("value_at_risk_amount_lower") + " to ",
            amount.apply("expected_shortfall_amount") + " USD",
            " to " + amount.apply("expected_shortfall_amount_upper"),
            amount.apply("value_at_risk_change"),
            amount.apply("value_at_risk_change_trading") + " from trading",
            amount.apply("last_loss_amount"),
            format(
                "their VaR of %,.0f",
                tables.number(
                    "SELECT value_at_risk_amount FROM portfolios"
                        + its.replace(Prices.LAST_DATE, "2024-12-31"))),
            amount.apply("exceptions") + " in " + amount.apply("observed_days"),
            tables.lines("SELECT traffic_light FROM portfolios" + its).get(0));
    assertThat(browser.texts("#holdings .part h3")).endsWith("By sector", "By currency");
    assertThat(browser.texts("#holdings .part:not(.picture *) tbody tr:last-child"))
        .hasSize(3)
        .allMatch(total -> total.endsWith(amount.apply("expected_shortfall_amount") + "100.0%"));
    assertThat(browser.text("#holdings tbody .ticker"))
        .isEqualTo(
            tables
                .lines("SELECT ticker FROM contributions" + parts + "ORDER BY abs(share) DESC")
                .get(0));
    assertThat(browser.texts("#holdings svg")).hasSize(1);
  }

  @Test
  void ofAThousandPortfoliosThoseThatNeedALookLead() throws IOException {
    Prices prices = new Prices(300, "A");
    prices.addLosses("FALLS", day -> day == 299 ? 0.2 : 0.01 * Math.sin(day * day));
    StringBuilder held = new StringBuilder("portfolio,ticker,market_value\n");
    held.append("<i>LOST,FALLS,1000\nBLIND,A,10\nBLIND,UNKNOWN,90\n");
    IntStream.rangeClosed(1, 998)
        .forEach(i -> held.append("P" + i + ",CASH,1\nP" + i + ",A," + 1000 * i + "\n"));
    Cli.succeeds(
        "backfill --input {} --portfolios {} --output {} --from 2025-12-30 --every day",
        prices.write(dir.resolve("in.csv")),
        Files.writeString(dir.resolve("held.csv"), held),
        dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(Files.size(dir.resolve("report.html"))).isLessThan(10_000_000);
    assertThat(browser.text(".lead"))
        .startsWith("Worth a look tonight: BLIND has no figure; <i>LOST lost more than its VaR");
    assertThat(browser.texts(".portfolio h3"))
        .containsExactly("BLIND", "<i>LOST", "P998", "P997", "P996");
    assertThat(browser.texts(".portfolio").get(0))
        .contains("No figure", "Prices are lacking", "90.0%");
    assertThat(browser.texts(".portfolio").get(1)).contains("Beyond their VaR", "1 in 1");
    assertThat(browser.text("#holdings .caution")).contains("UNKNOWN (prices are lacking)");
    assertThat(browser.text("#portfolios .count")).isEqualTo("1 to 15 of 1,000");
    browser.click("#portfolios th button", "Portfolio");
    browser.click("#portfolios td .ticker", "P1");
    assertThat(browser.text("#portfolio-view")).contains("1,001.00", "left out");
    assertThat(browser.texts("i")).isEmpty();
    browser.open(dir, Browser.PHONE);

    Cli.succeeds("report --output {} --detail P500", dir);
    assertThat(Files.readString(dir.resolve("report.html"))).contains("\"portfolio\":\"P500\"");
  }

  @Test
  void weightsHaveSharesAndADateWithOnlyContributionsStillOpens() throws IOException {
    Cli.succeeds(
        "run --input {} --portfolios {} --output {}",
        new Prices(400, "A", "B").write(dir.resolve("in.csv")),
        Files.writeString(dir.resolve("held.csv"), "portfolio,ticker,weight\nW,A,0.6\nW,B,0.4\n"),
        dir);
    Tables tables = new Tables(dir);
    Function<String, String> percent =
        query -> format("%.2f%%", 100 * tables.number("SELECT " + query));
    String shortfall =
        percent.apply(
            "expected_shortfall_share FROM portfolios WHERE horizon = 1 AND tail_level = 0.99");
    String forecast = " FROM forecasts WHERE ticker = 'W' AND tail_level = ";
    browser.open(dir, Browser.PHONE);
    assertThat(browser.text(".portfolio"))
        .containsSubsequence(
            percent.apply(
                "value_at_risk_share FROM portfolios WHERE horizon = 1 AND tail_level = 0.99"),
            percent.apply("1 - exp(-value_at_risk_lower)" + forecast + "0.99"),
            percent.apply("1 - exp(-value_at_risk_upper)" + forecast + "0.99"),
            shortfall);
    assertThat(browser.texts("#holdings tbody tr:last-child td")).contains(shortfall);
    String tenDays = " FROM portfolios WHERE horizon = 10 AND tail_level = 0.99";
    assertThat(browser.texts("#holdings .horizons td.number > b"))
        .endsWith(
            percent.apply("value_at_risk_share" + tenDays),
            percent.apply("expected_shortfall_share" + tenDays),
            percent.apply("stressed_expected_shortfall_share" + tenDays));

    String logShortfall = percent.apply("expected_shortfall" + forecast + "0.975");
    for (String table : List.of("portfolios", "contribution_sums")) {
      FileUtils.deleteDirectory(dir.resolve(table).toFile());
    }
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.texts("nav a")).startsWith("Summary", "Holdings");
    assertThat(browser.texts("#holdings tbody tr:last-child td")).contains(logShortfall);
  }

  @Test
  void usersTextStaysTextInThePageAndInTheDownload() throws IOException {
    Path input =
        new Prices(600, "007", "AAA", "MAR1", ReportTest.HOSTILE).write(dir.resolve("in.csv"));
    Path metadata =
        Files.writeString(
            dir.resolve("about.csv"),
            """
            ticker,name,sector
            AAA,<b>Alpha</b>,<i>Banks
            007,=1+1,<i>Banks
            MAR1,"Société ""A"", Inc.",Oil;@SUM(1)
            """);
    Cli.succeeds("run --input {} --metadata {} --market MARKET --output {}", input, metadata, dir);
    browser.open(dir, Browser.LAPTOP);

    browser.click("#ranking th button", "Ticker");
    assertThat(browser.texts("#ranking .ticker"))
        .containsExactly(ReportTest.HOSTILE, "007", "AAA", "MAR1");
    browser.click("#ranking .ticker");
    assertThat(browser.text("#ticker-view h2")).isEqualTo(ReportTest.HOSTILE);
    browser.click("#view option[value='long-run']");
    assertThat(browser.texts("#ranking .ticker"))
        .isEqualTo(new Tables(dir).lines("SELECT ticker FROM rankings ORDER BY risk_rank"));
    browser.click("#sector option[value='<i>Banks']");
    assertThat(browser.texts("#ranking .ticker")).containsExactlyInAnyOrder("007", "AAA");
    browser.find("#search").sendKeys("alpha");
    assertThat(browser.texts("#ranking .ticker")).containsExactly("AAA");
    browser.click("#ranking .ticker");
    assertThat(browser.text("#ticker-view h2")).isEqualTo("AAA · <b>Alpha</b>");
    assertThat(browser.texts("img, i")).isEmpty();

    browser.click("#download");
    String csv = browser.downloaded("ranking-2025-12-31.csv");
    assertThat(csv.lines()).hasSize(5);
    assertThat(csv)
        .startsWith("\ufeffas_of_date,ticker,name,sector,market,")
        .contains(
            cells("=\"007\"", "=\"=1+1\""),
            cells("=\"MAR1\"", "Société \"A\", Inc.", "=\"Oil\"&CHAR(59)&\"@SUM(1)\""),
            cells("AAA"));
    browser.open(dir, Browser.PHONE);
  }

  @Test
  void aCrashAndABrokenFeedAreWorthALook() throws IOException {
    Prices prices = new Prices(600, "A", "B", "C", "D");
    Cli.succeeds(
        "backfill --input {} --market MARKET --output {} --from 2025-12-29 --to 2025-12-30 --every day",
        prices.write(dir.resolve("in.csv")),
        dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.text(".lead")).startsWith("Nothing stands out tonight.");

    for (Prices.Row row : List.copyOf(prices.rows())) {
      if (row.date().equals(prices.date(598))) {
        prices.set(row.ticker(), 599, String.valueOf(0.85 * Double.parseDouble(row.value())));
      }
    }
    prices.set("D", 599, "12..5");
    Cli.succeeds(
        "run --input {} --market MARKET --output {}", prices.write(dir.resolve("in.csv")), dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.text(".lead"))
        .startsWith("Worth a look tonight: the market’s risk has risen by")
        .endsWith("3 tickers lost more than their VaR; the data have 2 new faults.");
    assertThat(browser.texts("#data .finding b"))
        .containsExactly("No latest value (1)", "Unreadable rows (1)");
    assertThat(browser.texts("#data .case")).containsExactly("D 2025-12-30", "D 2025-12-31");
    assertThat(browser.text("#cautions")).contains("Recent jump").doesNotContain("Unreadable");
  }

  @Test
  void theWalkForwardScoresAreDrawnByYearAtEachLevel() throws IOException {
    Path input = new Prices(900, "A", "B").write(dir.resolve("in.csv"));
    Cli.succeeds("run --input {} --market MARKET --output {}", input, dir);
    Cli.succeeds(
        "walkforward --input {} --market MARKET --output {} --from 2024-01-01 --horizons 10",
        input,
        dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.texts("#walkforward .caution")).isEmpty();
    browser.click("#score-level option[value='0.975']");
    assertThat(browser.texts("#walkforward h3"))
        .contains(
            "VaR over 10 days",
            "VaR exceedances over those expected, by year",
            "The error of tailrisk’s VaR over each challenger’s, by year");
    assertThat(browser.texts("#walkforward svg"))
        .hasSameSizeAs(browser.texts("#walkforward figure"));
    String rival =
        " FROM walkforward_scores WHERE year IS NULL AND model = 'riskmetrics' AND measure = 'var' AND ";
    String pooled = rival + "tail_level = 0.975 AND ticker IS NULL";
    Tables tables = new Tables(dir);
    assertThat(browser.texts("#walkforward td"))
        .containsSequence(
            "RiskMetrics",
            format("%.0f", tables.number("SELECT exceedances" + pooled)),
            format("%.1f", tables.number("SELECT expected_exceedances" + pooled)),
            format("%.2f", tables.number("SELECT exceedances / expected_exceedances" + pooled)),
            format("%.3f", tables.number("SELECT forecast_score_ratio" + pooled)));
    browser.click("#ranking .ticker", "B");
    assertThat(browser.texts("#ticker-view td"))
        .containsSequence(
            "RiskMetrics",
            format(
                "%.0f",
                tables.number(
                    "SELECT exceedances" + rival + "tail_level = 0.99 AND ticker = 'B'")));

    Cli.succeeds("run --input {} --market MARKET --output {} --loss simple", input, dir);
    browser.open(dir, Browser.PHONE);
    assertThat(browser.text("#walkforward .caution")).contains("differs from the run in --loss");
  }

  @Test
  void tenThousandTickersFitInTenMegabytes() throws IOException {
    Cli.succeeds("simulate --output {} --tickers 10000 --days 400", dir);
    StringBuilder books = new StringBuilder("ticker,date,assets,equity\n");
    StringBuilder weights = new StringBuilder("portfolio,ticker,weight\n");
    for (String line : Files.readAllLines(dir.resolve("metadata.csv")).subList(1, 10_001)) {
      String[] cells = line.split(",", -1);
      long value = Long.parseLong(cells[3]);
      books.append(cells[0] + ",2025-09-30," + 9 * value + "," + value / 2 + "\n");
      weights.append("ALL," + cells[0] + ",0.0001\n");
    }
    Cli.succeeds(
        "backfill --input {} --metadata {} --balance-sheets {} --portfolios {} --market MARKET --output {} --from 2025-12-30 --every day --detail-top 100",
        dir.resolve("prices"),
        dir.resolve("metadata.csv"),
        Files.writeString(dir.resolve("books.csv"), books),
        Files.writeString(dir.resolve("weights.csv"), weights),
        dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(Files.size(dir.resolve("report.html"))).isLessThan(10_000_000);
    assertThat(browser.text("#ticker .controls")).contains("more were left out");
    assertThat(browser.texts(".leaders .plotted")).hasSize(20);
    assertThat(browser.text("#capital .count")).startsWith("1 to 12 of ");
    assertThat(browser.text("#portfolio-view")).contains("By holding (10,000)", "The other 9,985");
    browser.click("#ranking .next");
    assertThat(browser.text("#ranking .count")).startsWith("21 to 40 of ");
    browser.click("#download");
    assertThat(browser.downloaded("ranking-2025-12-31.csv").lines().count()).isGreaterThan(9000);
  }

  @Test
  void newBreachesLeadAndALargePageSaysWhatItLeavesOut() throws IOException {
    Path page =
        Files.write(dir.resolve("report.html"), new SyntheticTables(30_000, 3000, 2, 4).page());
    browser.show(page, Browser.LAPTOP);
    assertThat(browser.text(".lead"))
        .isEqualTo(
            "9 of 3,000 limits are breached. For 3 of them no figure can be had. "
                + "Since 30 December 2025: 3 new breaches and 3 cleared.");
    List<String> rows = browser.texts("#limits tbody tr");
    assertThat(rows).hasSize(12);
    assertThat(rows.get(0))
        .startsWith("New breach<i>PPPP0 1-day VaR at 99%")
        .endsWith("101%▲11 pts was 90%");
    assertThat(rows.get(6)).startsWith("Breach").contains("No figure: prices are lacking");
    assertThat(rows.get(9)).startsWith("Cleared").endsWith("56%▼64 pts was 120%");
    assertThat(browser.text("#limits"))
        .contains("In breach then: <i>PPPP3000’s 1-day VaR", "1,000 are only in the table limits");
    assertThat(browser.text("#ranking .caution")).contains("of the 33,000 series");
    assertThat(browser.text("#summary .cards")).contains("3,000 of 30,000");
    assertThat(browser.texts("#data .finding b")).singleElement().asString().endsWith("(3,000)");
    assertThat(browser.text("#holdings .scenarios")).contains("<i>Fall 0", "proxied", "(proxy)");
    assertThat(browser.texts("i")).isEmpty();
    browser.show(page, Browser.PHONE);
  }

  @Test
  void datesOfTheFirstReleaseOpenAloneAndBeforeNewOnes() throws IOException {
    Path stored = Path.of("src/test/resources/formats/format-1");
    for (Path file : Tables.files(stored)) {
      Path copy = dir.resolve(stored.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.texts(".leaders .ticker")).containsExactlyInAnyOrder("A", "B");
    assertThat(browser.text("#summary")).contains("which made no forecasts");

    Path input = new Prices(600, "A", "B").write(dir.resolve("in.csv"));
    Cli.succeeds("run --input {} --market MARKET --output {}", input, dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.texts("#summary h3"))
        .contains(
            "Who loses most if the market falls hard tomorrow",
            "Rose most in long-run rank since 31 December 2024");
  }

  @Test
  void runsWithoutAMarketForecastsOrARanking() throws IOException {
    Path input = new Prices(300, "A").write(dir.resolve("in.csv"));
    Cli.succeeds("run --input {} --output {}", input, dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.texts(".leaders h3"))
        .containsExactly("Who has most at risk tomorrow", "Who has most at risk over the long run");
    assertThat(browser.text("main")).doesNotContain("MES");

    Cli.succeeds(
        "run --input {} --output {} --market MARKET --forecast-levels none --alpha 1/n",
        input,
        dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.text("#summary"))
        .contains("Forecasts were turned off")
        .doesNotContain("Nothing stands out");

    Cli.succeeds("run --input {} --output {} --as-of 2026-06-01 --max-ended-share 1", input, dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.text(".lead")).isEqualTo("No series could be ranked.");
  }

  @Test
  void aStudyHasAPlotForEachModel() {
    Cli.succeeds(
        "study --output {} --models garch,ar_pair --n 500 --samples 20 --k 20:60:10 --levels 0.999 --truth-days 500000",
        dir);
    browser.open(dir, Browser.LAPTOP);
    assertThat(browser.texts("#study h3"))
        .contains("garch: Expectile, LAWS", "ar_pair: XMES, LAWS")
        .hasSameSizeAs(browser.texts("#study svg"));
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }

  /** The start of a row of the download, as CSV quotes it. */
  private static String cells(String... contents) {
    StringBuilder row = new StringBuilder("\r\n2025-12-31,");
    for (String content : contents) {
      row.append('"').append(content.replace("\"", "\"\"")).append("\",");
    }
    return row.toString();
  }
}
