package org.tailrisk.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.tailrisk.testing.Cli;
import org.tailrisk.testing.Prices;
import org.tailrisk.testing.Tables;

/** The page in headless Chromium. It needs chromium and chromedriver on the PATH. */
@Tag("browser")
class BrowserTest {
  private static ChromeDriver browser;

  @TempDir Path dir;

  @BeforeAll
  static void start() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--window-size=1366,768",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs",
        Map.of("browser", Level.ALL.getName(), "performance", Level.ALL.getName()));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  @AfterEach
  void nothingFailedAndNothingWasFetched() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(
            browser.manage().logs().get("performance").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(event -> event.contains("Network.requestWillBeSent")))
        .isNotEmpty()
        .noneMatch(Pattern.compile("\"url\":\"(https?|wss?):").asPredicate());
  }

  @Test
  void aReaderSearchesSortsFiltersAndOpensATicker() throws IOException {
    Path input =
        new Prices(900, "AAA", "BBB", "CCC", ReportTest.HOSTILE).write(dir.resolve("in.csv"));
    Path metadata =
        Files.writeString(
            dir.resolve("about.csv"),
            "ticker,name,sector\nAAA,<b>Alpha</b>,<i>Banks\nBBB,Beta,<i>Banks\nCCC,Gamma,Oil\n");
    Cli.succeeds(
        "backfill --input {} --metadata {} --market MARKET --every year --output {}",
        input,
        metadata,
        dir);
    Cli.succeeds("backtest --input {} --output {}", input, dir);
    open();
    List<String> byRank =
        new Tables(dir)
            .lines(
                "SELECT ticker FROM rankings WHERE as_of_date = '2025-12-31' ORDER BY risk_rank");
    assertThat(texts("#ranking button.ticker")).isEqualTo(byRank);

    browser.findElement(By.xpath("//*[@id='ranking']//th/button[.='Ticker']")).click();
    assertThat(texts("#ranking button.ticker"))
        .containsExactly(ReportTest.HOSTILE, "AAA", "BBB", "CCC");
    find("#ranking button.ticker").click();
    assertThat(find("#ticker-view h2").getText()).isEqualTo(ReportTest.HOSTILE);

    find("#sector option[value='<i>Banks']").click();
    assertThat(texts("#ranking button.ticker")).containsExactly("AAA", "BBB");
    find("#search").sendKeys("alpha");
    assertThat(texts("#ranking button.ticker")).containsExactly("AAA");
    find("#ranking button.ticker").click();
    assertThat(find("#ticker-view h2").getText()).isEqualTo("AAA · <b>Alpha</b>");
    assertThat(texts("#ticker-view h3"))
        .containsExactly(
            "MES against k",
            "Extreme expectile against k",
            "Tail index",
            "Matched level",
            "Losses over time",
            "Pareto quantile plot",
            "Against the market",
            "MES as published",
            "Rank as published",
            "Backtest");
    assertThat(texts("#ticker-view svg")).hasSize(9);
    assertThat(browser.executeScript("return document.querySelectorAll('img, i').length"))
        .isEqualTo(0L);
  }

  @Test
  void tenThousandTickersFitInTenMegabytes() throws IOException {
    Cli.succeeds("simulate --output {} --tickers 10000 --days 400", dir);
    Cli.succeeds(
        "run --input {} --metadata {} --market MARKET --output {} --detail-top 1000",
        dir.resolve("prices"),
        dir.resolve("metadata.csv"),
        dir);
    open();
    assertThat(Files.size(dir.resolve("report.html"))).isLessThan(10_000_000);
    find("#next").click();
    assertThat(find("#ranking .count").getText()).startsWith("26 to 50 of ");
  }

  @Test
  void aRunWithoutAMarketOrARanking() throws IOException {
    Path input = new Prices(300, "A").write(dir.resolve("in.csv"));
    Cli.succeeds("run --input {} --output {}", input, dir);
    open();
    assertThat(find("h1").getText()).isEqualTo("Tail risk ranking, 31 December 2025");
    Cli.succeeds("run --input {} --output {} --as-of 2026-06-01", input, dir);
    open();
    assertThat(find(".lead").getText()).isEqualTo("No series could be ranked.");
  }

  @Test
  void aStudyHasAPlotForEachModel() {
    Cli.succeeds(
        "study --output {} --models garch,ar_pair --n 500 --samples 20 --k 20:60:10 --levels 0.999 --truth-days 500000",
        dir);
    open();
    assertThat(texts("#study h3"))
        .contains("garch: Expectile, laws", "ar_pair: XMES, laws")
        .hasSameSizeAs(texts("#study svg"));
  }

  private void open() {
    Cli.succeeds("report --output {}", dir);
    browser.get(dir.resolve("report.html").toUri().toString());
    find("body[data-ready]");
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }
}
