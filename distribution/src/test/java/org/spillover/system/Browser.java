package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium. Each step waits until the page allows it, as a person would. */
final class Browser implements AutoCloseable {
    private final Path downloads = Archive.newFolder("downloads");
    private final ChromeDriver driver;

    Browser() throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("SPILLOVER_CHROMIUM", "chromium", "chromium-browser", "google-chrome"))
                .addArguments("--headless", "--disable-gpu", "--window-size=1280,1000", "--no-first-run")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-sync", "--disable-quic", "--disable-dev-shm-usage")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        File chromedriver = program("SPILLOVER_CHROMEDRIVER", "chromedriver");
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
    }

    private static File program(String setting, String... names) {
        if (System.getenv(setting) != null) {
            return new File(System.getenv(setting));
        }
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "The dashboard's tests need " + names[0] + ". Put it on PATH, or name it in " + setting + "."));
    }

    void open(String address) {
        driver.get(address);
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
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    }

    void choose(String selector, String value) {
        find(selector + " option[value='" + value + "']").click();
    }

    void upload(Path... files) {
        find("input[type=file]")
                .sendKeys(String.join("\n", Stream.of(files).map(Path::toString).toList()));
    }

    /** Presses a download button, and returns what arrives. */
    byte[] download(String within, String label, String extension) throws IOException {
        press(within, label);
        List<Path> arrived = soon().until(() -> downloaded(extension), files -> !files.isEmpty());
        byte[] content = Files.readAllBytes(arrived.get(0));
        Files.delete(arrived.get(0));
        return content;
    }

    private List<Path> downloaded(String extension) throws IOException {
        try (Stream<Path> files = Files.list(downloads)) {
            return files.filter(file ->
                            file.toString().endsWith(extension) && file.toFile().length() > 0)
                    .toList();
        }
    }

    /** Script errors, refusals by the content security policy and failed requests, since the last call. */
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
