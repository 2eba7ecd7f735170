package org.twinwell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.basin.BasinStudy;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.util.Text;

/** The explorer in Chromium. Screenshots go to target/. */
@Tag("slow")
@Timeout(240)
class BrowserTest {
  private static final File DRIVER = new File("/usr/bin/chromedriver");

  @TempDir Path folder;
  private ChromeDriver browser;

  @BeforeEach
  void open() {
    if (!DRIVER.canExecute()) {
      assertThat(System.getenv("CI")).as("CI needs chromium and chromium-driver").isNull();
      abort("chromium-driver is not installed");
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary("/usr/bin/chromium")
            .addArguments(
                "--headless=new",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--disable-gpu",
                "--disable-background-networking",
                "--no-proxy-server",
                "--window-size=1280,1070");
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(DRIVER).build(), options);
  }

  @AfterEach
  void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private void awaitDone(String... sections) throws Exception {
    for (String section : sections) {
      Explorer.await(
          () ->
              List.of("done", "failed")
                  .contains(String.valueOf(find("#" + section).getDomAttribute("data-state"))));
      assertThat(find("#" + section).getDomAttribute("data-state"))
          .as(find("#" + section).getText())
          .isEqualTo("done");
    }
  }

  private Map<String, String> view() {
    return Stream.of(URI.create(browser.getCurrentUrl()).getFragment().split("&"))
        .map(field -> field.split("="))
        .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1]));
  }

  /** Moves to a place given as shares of a picture, from its lower left corner. */
  private Actions moveTo(Actions actions, String section, double across, double up) {
    WebElement canvas = find("#" + section + " canvas");
    return actions.moveToElement(
        canvas,
        (int) ((across - 0.5) * canvas.getSize().width),
        (int) ((0.5 - up) * canvas.getSize().height));
  }

  /** The table must be the library's answer for what the address holds. */
  private List<Share> assertTableIsTheLibrarys(Absorber absorber, Starts window) throws Exception {
    awaitDone("basins");
    try (Backend backend = Backend.auto()) {
      List<Share> shares =
          BasinStudy.of(
                  absorber,
                  Wave.ofAmplitude(
                      Double.parseDouble(view().get("level")),
                      Double.parseDouble(view().get("omega"))),
                  window)
              .run(backend)
              .attractors();
      assertThat(browser.findElements(By.cssSelector("#attractors td:not(:first-child)")))
          .extracting(cell -> Double.parseDouble(cell.getText().replace("%", "")))
          .containsExactlyElementsOf(
              shares.stream()
                  .flatMap(
                      share ->
                          Stream.of(
                              Text.number(100 * share.fraction(), 3),
                              Text.number(share.attractor().power())))
                  .map(Double::valueOf)
                  .toList());
      return shares;
    }
  }

  private Starts zoomed() {
    Function<String, Range> range =
        name ->
            new Range(
                Double.parseDouble(view().get(name).split(":")[0]),
                Double.parseDouble(view().get(name).split(":")[1]),
                512);
    return new Starts(range.apply("ys"), range.apply("vs"));
  }

  private void assertNoConsoleError() {
    assertThat(browser.manage().logs().get("browser").getAll())
        .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
  }

  private void screenshot(String name) throws IOException {
    Files.write(
        Outcome.ROOT.resolve("cli/target/" + name + ".png"),
        browser.getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void aDesignerClicksZoomsSlidesAndReloads() throws Exception {
    try (Explorer explorer = new Explorer()) {
      browser.get(explorer.address.toString());
      awaitDone("model", "basins", "map");
      moveTo(new Actions(browser), "map", 0.36, 0.6).perform();
      assertThat(find("#map .pointed").getText()).startsWith("large orbit; power");
      moveTo(new Actions(browser), "map", 0.25, 0.18).click().perform();
      assertThat(Double.parseDouble(view().get("omega"))).isCloseTo(0.55, within(0.005));
      assertThat(Double.parseDouble(view().get("level"))).isCloseTo(0.04, within(0.001));
      awaitDone("basins");
      moveTo(new Actions(browser), "basins", 0.1, 0.62).click().perform();
      awaitDone("motion");
      screenshot("explorer");
      String fate = find("#fate").getText();

      moveTo(moveTo(new Actions(browser), "basins", 0.3, 0.4).clickAndHold(), "basins", 0.8, 0.8)
          .release()
          .perform();
      List<Share> shares = assertTableIsTheLibrarys(Absorber.paper(), zoomed());
      assertThat(shares)
          .anyMatch(
              share -> fate.endsWith("power " + Text.number(share.attractor().power()) + "."));

      find("input[id='m.delta2']")
          .findElement(By.xpath("preceding-sibling::input"))
          .sendKeys(Keys.ARROW_RIGHT);
      Absorber damped = Absorber.paper().withDamping(Double.parseDouble(view().get("m.delta2")));
      assertThat(damped.delta2()).isEqualTo(0.1313);
      assertTableIsTheLibrarys(damped, zoomed());

      String table = find("#attractors").getText();
      browser.navigate().refresh();
      Explorer.await(() -> find("#attractors").getText().equals(table));
      browser.navigate().back();
      Explorer.await(() -> find("input[id='m.delta2']").getDomProperty("value").equals("0.13"));
      awaitDone("basins");
      assertThat(find("#attractors").getText()).isNotEqualTo(table);

      find("#basins .copy").click();
      assertThat(find("#basins .copy").getDomAttribute("title"))
          .startsWith("twinwell basins --amplitude=" + view().get("level"));
      find("#basins .save").click();
      Explorer.await(() -> Files.exists(folder.resolve("basins.png")));
      assertThat(ImageIO.read(folder.resolve("basins.png").toFile()).getWidth()).isEqualTo(1800);
      assertThat(
              browser.executeScript(
                  "return document.documentElement.scrollWidth <= innerWidth && innerWidth <="
                      + " 1280"))
          .isEqualTo(true);
      assertNoConsoleError();
    }
  }

  @Test
  void namesStayTextKeysWorkAndTroubleShows() throws Exception {
    String name = "<img src=x onerror=alert(1)>";
    Path buoy =
        Files.writeString(
            folder.resolve("buoy.toml"),
            Files.readString(Outcome.ROOT.resolve("examples/oblique.toml"))
                .replace("\"springs\"", '"' + name + '"'));
    try (Explorer explorer = new Explorer("--buoy", buoy.toString())) {
      browser.get(
          explorer.address + "#level=0.05&omega=2&levels=0.01:0.05&omegas=1.8:2.2&show=power");
      awaitDone("model", "basins", "map");
      assertThat(find("#caption").getText()).contains(name);
      assertThat(browser.findElements(By.tagName("img"))).isEmpty();
      find("#map .chart").sendKeys(Keys.ARROW_LEFT, Keys.ENTER);
      assertThat(Double.parseDouble(view().get("omega"))).isCloseTo(2 - 0.4 / 64, within(1e-4));
      awaitDone("basins");
      find("#basins .chart").sendKeys(Keys.ARROW_UP, Keys.ENTER);
      awaitDone("motion");
      browser.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 1366, "height", 650, "deviceScaleFactor", 1, "mobile", false));
      assertThat(
              browser.executeScript(
                  "return scrollY +"
                      + " document.querySelector('#portrait').getBoundingClientRect().bottom <="
                      + " innerHeight"))
          .isEqualTo(true);
      screenshot("explorer-buoy");
      assertThat(find("#basins .pointed").getText()).startsWith("From");
      find("input[name=period]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "3", Keys.TAB);
      assertThat(Double.parseDouble(view().get("omega"))).isCloseTo(2 * Math.PI / 3, within(1e-8));
      assertThat(find("#basins .pointed").getText()).isEmpty();
      find("input[id='m.damping']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "-5", Keys.ENTER);
      Explorer.await(() -> find("#model .messages").getText().contains("damping is -5"));
      assertNoConsoleError();
      explorer.stop();
      Explorer.await(() -> find("#gone").isDisplayed());
    }
  }
}
