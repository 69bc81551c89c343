package org.spillover.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Starts the browsers that are installed here, headless and with their own calls home turned off. */
final class Drivers {
    private Drivers() {}

    static ChromeDriver chromium(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(required("SPILLOVER_CHROMIUM", "chromium", "chromium-browser", "google-chrome"))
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
        File chromedriver = required("SPILLOVER_CHROMEDRIVER", "chromedriver");
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
    }

    /** The test is skipped where Firefox or its driver is missing, since Debian packages only the first. */
    static FirefoxDriver firefox(Path downloads) {
        Optional<File> firefox = program("SPILLOVER_FIREFOX", "firefox-esr", "firefox");
        Optional<File> geckodriver = program("SPILLOVER_GECKODRIVER", "geckodriver");
        assumeTrue(firefox.isPresent() && geckodriver.isPresent(), "Firefox and geckodriver are not both on PATH.");
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(firefox.get().toPath())
                .addArguments("--headless", "--width=1280", "--height=1000")
                .addPreference("network.captive-portal-service.enabled", false)
                .addPreference("network.connectivity-service.enabled", false)
                .addPreference("browser.download.folderList", 2)
                .addPreference("browser.download.dir", downloads.toString())
                .addPreference("browser.download.alwaysOpenPanel", false)
                // Or else it opens a saved picture in a new tab.
                .addPreference("browser.download.viewableInternally.enabledTypes", "");
        return new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(geckodriver.get())
                        .build(),
                options);
    }

    private static File required(String setting, String... names) {
        return program(setting, names)
                .orElseThrow(() -> new AssertionError(
                        "The dashboard's tests need " + names[0] + ". Put it on PATH, or name it in " + setting + "."));
    }

    private static Optional<File> program(String setting, String... names) {
        if (System.getenv(setting) != null) {
            return Optional.of(new File(System.getenv(setting)));
        }
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
