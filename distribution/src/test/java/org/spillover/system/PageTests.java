package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spillover.system.Browser.soon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;

/** What the tests of the form, the list and the models' pages share: one system, one browser and a few steps. */
abstract class PageTests {
    private static final int PHONE = 375;
    private static final int DESK = 1280;

    final Up up = Up.shared();
    final Browser browser = Browser.shared();

    /** Refused drafts, wrong addresses and pulled cables are meant. A script error or a breach of policy is not. */
    @AfterEach
    void theConsoleIsClean() {
        browser.open("about:blank");
        browser.resize(DESK);
        assertThat(browser.complaints())
                .allMatch(line -> line.matches(".*(/check.* 400 |/nowhere.* 404 |net::ERR_).*"));
    }

    static Path file(String name, String text) throws IOException {
        return Files.writeString(Archive.newFolder("files").resolve(name), text);
    }

    /** The selector of the control for a place in the study file. */
    static String field(String place) {
        return "[name='" + place + "']";
    }

    void openStudy(String yaml, Path... tables) throws IOException {
        openStudy(browser, up.url().toString(), yaml, tables);
    }

    static void openStudy(Browser in, String origin, String yaml, Path... tables) throws IOException {
        Path[] files = Arrays.copyOf(tables, tables.length + 1);
        files[tables.length] = file("study.yaml", yaml);
        in.open(origin + "/new");
        in.shows(".lede", "Pick a model");
        in.upload(files);
        in.shows("#grid", "Grid");
    }

    /** Submits the form, and returns the study's id. */
    String run() {
        return run(browser);
    }

    static String run(Browser in) {
        in.press(".run-bar", "Run the study");
        String address = soon().until(in::address, seen -> seen.contains("/studies/"));
        return address.substring(address.lastIndexOf('/') + 1);
    }

    /** The file that the server holds for a study. */
    String submitted(String id) throws Exception {
        return up.get("/api/v1/studies/" + id + "/file");
    }

    void isWithinReach() {
        browser.isAccessible();
        browser.resize(PHONE);
        browser.fitsWidth();
        browser.resize(DESK);
    }
}
