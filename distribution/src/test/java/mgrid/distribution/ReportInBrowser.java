package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import mgrid.api.CompiledModel;
import mgrid.api.Mgrid;
import mgrid.api.Run;
import mgrid.api.StarterProject;
import mgrid.runtime.result.Result;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Opens reports in headless Chromium. Skipped unless chromium and chromedriver are on the PATH. */
abstract class ReportInBrowser {
  static final String COLOURED_PIXELS =
      """
      const canvas = arguments[0];
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let i = 0; i < data.length; i += 4) if (data[i + 3] && Math.abs(data[i] - data[i + 2]) > 60) count++;
      return count;
      """;

  static ChromeDriver browser;

  @TempDir Path project;
  Path model;

  @BeforeEach
  void startBrowser() {
    Optional<Path> chromium = Program.onPath("chromium");
    Optional<Path> driver = Program.onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && driver.isPresent(), "chromium or chromedriver is not installed");
    if (browser == null) {
      ChromeDriverService service =
          new ChromeDriverService.Builder().usingDriverExecutable(driver.get().toFile()).build();
      browser = new ChromeDriver(service, options(chromium.get()));
    }
    model = StarterProject.create(project).get(0);
  }

  @AfterEach
  void thePageRaisedNoErrorAndAskedForNothing() {
    if (browser != null) {
      assertThat(log(LogType.BROWSER)).isEmpty();
      assertThat(
              log(LogType.PERFORMANCE)
                  .filter(event -> event.contains("\"Network.requestWillBeSent\"")))
          .isNotEmpty()
          .noneMatch(
              event ->
                  event.matches(
                      "(?s).*\"url\":\"(?!data:|file:[^\"]*/(report|portfolio)\\.html\").*"));
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
      browser = null;
    }
  }

  CompiledModel written(String declarations) throws IOException {
    return Mgrid.load(Files.writeString(model, "microgrid Test\n" + declarations));
  }

  /** Of the first case's chart. */
  static List<WebElement> within(String chart, String selector) {
    return all("svg[aria-label='" + chart + "']").get(0).findElements(By.cssSelector(selector));
  }

  static List<String> contents(List<WebElement> elements) {
    return elements.stream().map(each -> each.getDomProperty("textContent")).toList();
  }

  static double number(WebElement shape, String attribute) {
    return Double.parseDouble(shape.getDomAttribute(attribute));
  }

  /** A measure of a shape's bounding box, in the chart's own units. */
  static double box(WebElement shape, String measure) {
    return ((Number)
            browser.executeScript("return arguments[0].getBBox()[arguments[1]]", shape, measure))
        .doubleValue();
  }

  Result open(Run run) {
    run.writeTo(project);
    browser.get(project.resolve(Run.REPORT_FILE).toUri().toString());
    return run.result();
  }

  static double hoursShown() {
    WebElement block = all(".dispatch").get(0);
    return Double.parseDouble(block.getDomAttribute("data-to"))
        - Double.parseDouble(block.getDomAttribute("data-from"));
  }

  static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  static List<String> texts(String selector) {
    return all(selector).stream().map(WebElement::getText).toList();
  }

  private static Stream<String> log(String type) {
    return browser.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
  }

  private static ChromeOptions options(Path chromium) {
    ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
    options.addArguments(
        "--headless", "--disable-gpu", "--disable-dev-shm-usage", "--window-size=1200,900");
    options.addArguments(
        "--disable-background-networking", "--disable-component-update", "--disable-quic");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }
}
