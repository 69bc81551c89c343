package org.spillover.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A real, headless browser. Each step waits until the page allows it, as a person would. */
final class Browser implements AutoCloseable {
    private static final String FIND_VIOLATIONS = """
            const done = arguments[0];
            const describe = (rule) => `${rule.help}: ${rule.nodes.map((node) => node.target).slice(0, 5).join(" | ")}`;
            axe.run({resultTypes: ["violations"]})
                .then(({violations}) => done(violations.map(describe)), (error) => done([String(error)]));
            """;

    private static Browser shared;

    private final Path downloads = Archive.newFolder("downloads");
    private final RemoteWebDriver driver;

    /** A Chromium of the test's own. */
    Browser() {
        this(Drivers::chromium);
    }

    private Browser(Function<Path, RemoteWebDriver> start) {
        driver = start.apply(downloads);
        driver.manage().timeouts().scriptTimeout(Up.PATIENCE);
    }

    /** One Chromium for every test, started on first use and closed when the tests end. */
    static synchronized Browser shared() {
        if (shared == null) {
            shared = new Browser();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** Skips the test where Firefox cannot be driven. */
    static Browser firefox() {
        return new Browser(Drivers::firefox);
    }

    void open(String address) {
        driver.get(address);
    }

    void reload() {
        driver.navigate().refresh();
    }

    void back() {
        driver.navigate().back();
    }

    /** Gives the page this width, until the next call. For Chromium, whose window cannot be as narrow as a phone. */
    void resize(int width) {
        Map<String, Object> screen = Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false);
        ((ChromeDriver) driver).executeCdpCommand("Emulation.setDeviceMetricsOverride", screen);
    }

    /** Lays the page out for {@code print}, or for {@code screen} again. For Chromium. */
    void showAs(String media) {
        ((ChromeDriver) driver).executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", media));
    }

    /** Waits until nothing on the page is still loading. */
    void settles() {
        soon().until(() -> count("h1, h2") > 0 && count(".loading, [aria-busy=true]") == 0);
    }

    /** Fails if the settled page breaks any of axe's default rules: those of WCAG A and AA, and best practices. */
    void isAccessible() {
        settles();
        if (evaluate("typeof axe").equals("undefined")) {
            driver.executeScript(axe());
        }
        // Colours are measured too, and a card that has just loaded is still fading in.
        soon().until(() -> evaluate("document.getAnimations().length").equals(0L));
        assertThat((List<?>) driver.executeAsyncScript(FIND_VIOLATIONS))
                .as(address())
                .isEmpty();
    }

    private static String axe() {
        try (InputStream script = Browser.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fails if the settled page scrolls sideways. */
    void fitsWidth() {
        settles();
        soon().untilAsserted(() -> assertThat(
                        evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .as("Pixels past the edge of " + address())
                .isEqualTo(0L));
    }

    String address() {
        return driver.getCurrentUrl();
    }

    /** Waits until the first match of a CSS selector holds all these texts. */
    void shows(String selector, String... texts) {
        soon().untilAsserted(() -> assertThat(text(selector)).as(selector).contains(texts));
    }

    String text(String selector) {
        return driver.findElement(By.cssSelector(selector))
                .getDomProperty("textContent")
                .replaceAll("\\s+", " ")
                .strip();
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Presses, by keyboard, the link or button within a selector that has this text. */
    void press(String within, String label) {
        By control = By.xpath(".//*[self::a or self::button][not(@disabled)][contains(., '" + label + "')]");
        soon().untilAsserted(() ->
                driver.findElement(By.cssSelector(within)).findElement(control).sendKeys(Keys.ENTER));
    }

    /** Replaces a field's text, and leaves the field. */
    void type(String selector, String text) {
        WebElement field = find(selector);
        // Apart, since Firefox would hold Control down for the keys that follow.
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"));
        field.sendKeys(text, Keys.TAB);
    }

    /** Types into a field and stays in it. If it had no focus, the keys go after its text. */
    void keys(String selector, CharSequence... keys) {
        find(selector).sendKeys(keys);
    }

    /** Types into whatever has the focus now, which may not be where the last keys went. */
    void keysAtFocus(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Clicks with the pointer, in the middle of whatever is within a selector and has just this text. */
    void click(String within, String text) {
        By label = By.xpath(".//*[text()[normalize-space(.) = '" + text + "']]");
        soon().untilAsserted(() -> {
            WebElement target = driver.findElement(By.cssSelector(within)).findElement(label);
            driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", target);
            new Actions(driver).moveToElement(target).click().perform();
        });
    }

    void choose(String selector, String value) {
        find(selector + " option[value='" + value + "']").click();
    }

    void upload(Path... files) {
        upload("input[type=file]", files);
    }

    void upload(String selector, Path... files) {
        find(selector)
                .sendKeys(String.join("\n", Stream.of(files).map(Path::toString).toList()));
    }

    /** Presses a download button, and returns what arrives. */
    byte[] download(String within, String label, String extension) throws IOException {
        press(within, label);
        return Files.readAllBytes(arrival(extension));
    }

    /** Waits for a download, and moves it to a folder of its own. */
    Path arrival(String extension) throws IOException {
        Path file = soon().until(() -> downloaded(extension), files -> !files.isEmpty())
                .get(0);
        return Files.move(file, Archive.newFolder("saved").resolve(file.getFileName()));
    }

    private List<Path> downloaded(String extension) throws IOException {
        try (Stream<Path> files = Files.list(downloads)) {
            return files.filter(file ->
                            file.toString().endsWith(extension) && file.toFile().length() > 0)
                    .toList();
        }
    }

    /** Script errors, refusals by the content security policy and failed requests, since the last call. For Chromium. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    private WebElement find(String selector) {
        return soon().until(() -> driver.findElement(By.cssSelector(selector)), found -> true);
    }

    static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptionsInstanceOf(WebDriverException.class);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
