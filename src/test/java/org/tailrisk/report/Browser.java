package org.tailrisk.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.tailrisk.testing.Cli;

/** Headless Chromium, kept off the network. It needs chromium and chromedriver on the PATH. */
final class Browser implements AutoCloseable {
  static final int LAPTOP = 1366;
  static final int PHONE = 390;

  private final ChromeDriver browser;
  private final Path downloads;

  Browser(Path downloads) {
    this.downloads = downloads;
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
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
  }

  /** Writes a folder's report, and opens it. */
  void open(Path folder, int width) {
    Cli.succeeds("report --output {}", folder);
    show(folder.resolve("report.html"), width);
  }

  /** No part of the page may show a value that is missing. */
  void show(Path page, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 768, "deviceScaleFactor", 1, "mobile", false));
    browser.get(page.toUri().toString());
    find("body[data-ready]");
    assertThat(text("main"))
        .doesNotContain(
            "undefined", "NaN", "null", "[object", "unknown to this", "could not be drawn");
    assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
  }

  WebElement find(String selector) {
    await(selector, () -> !browser.findElements(By.cssSelector(selector)).isEmpty());
    return browser.findElement(By.cssSelector(selector));
  }

  /** In mid-window, where the navigation does not cover it. */
  void click(String selector) {
    click(find(selector));
  }

  void click(String selector, String text) {
    click(browser.findElements(By.cssSelector(selector)).get(texts(selector).indexOf(text)));
  }

  private void click(WebElement element) {
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    element.click();
  }

  String text(String selector) {
    return find(selector).getDomProperty("textContent");
  }

  List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  double number(String expression) {
    return ((Number) browser.executeScript("return " + expression)).doubleValue();
  }

  String downloaded(String name) throws IOException {
    Path file = downloads.resolve(name);
    await(name, () -> file.toFile().length() > 0);
    String content = Files.readString(file);
    Files.delete(file);
    return content;
  }

  void assertNothingFailedAndNothingWasFetched() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(
            browser.manage().logs().get("performance").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(event -> event.contains("Network.requestWillBeSent")))
        .isNotEmpty()
        .noneMatch(Pattern.compile("\"url\":\"(https?|wss?):").asPredicate());
  }

  @Override
  public void close() {
    browser.quit();
  }

  private static void await(String what, BooleanSupplier done) {
    Instant deadline = Instant.now().plusSeconds(60);
    while (!done.getAsBoolean()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }
}
