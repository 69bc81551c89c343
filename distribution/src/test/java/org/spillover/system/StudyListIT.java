package org.spillover.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spillover.system.Browser.soon;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Finding, following, stopping and removing studies, and the admin's pages. */
@Tag("system")
class StudyListIT extends PageTests {

    @Test
    void aLongStudyIsFollowedInSevenTabsOutlastsAnOutageAndIsCancelledAndResumed() throws Exception {
        try (Cable cable = new Cable(up.url())) {
            openStudy(browser, cable.url(), """
                    name: A long sweep
                    model: payer-spillover
                    scenarios: {Now: {}, Wider: {treat_from.private: F0}}
                    keep: totals
                    grid:
                      price_factor: {from: 0.5, to: 1.5, steps: 50}
                      transmission_factor: {from: 0.5, to: 1.5, steps: 50}
                      diagnosed_share: {from: 0.25, to: 0.75, steps: 100}
                    """);
            String id = run();
            try {
                browser.shows("#heat-map", "Partial");
                inSixMoreTabs();
                cable.pull();
                browser.shows(".underway", "Reconnecting");
                assertThat(browser.text(".underway")).doesNotContain("runs a second");
                cancel(".underway");
                long seen = runsShown();
                cable.plugIn();
                soon().until(() -> runsShown() > seen);
                browser.shows(".underway", "runs a second");
                soon().until(() -> browser.count(".notice.error") == 0);
                browser.shows(".toast", "“A long sweep” was not cancelled");
                browser.press(".toast", "Try again");
                browser.shows(".notice", "This study was cancelled");

                browser.press("nav", "Studies");
                browser.keys(field("q"), "long SWEEP");
                browser.shows(".total", "1 study");
                browser.shows(".studies tbody tr", "Cancelled", "of 500,000 runs");
                browser.press(".studies", "Resume");
                cancel(".studies");
                browser.shows(".studies tbody tr", "Cancelled");
                isWithinReach();
            } finally {
                up.run("cancel", id);
                browser.open("about:blank");
            }
        }
    }

    @Test
    void aFailedStudySaysWhyAndAnOlderPageThatEmptiesGivesWay() throws Exception {
        openStudy("""
                name: Too wide
                model: hip-replacement
                scenarios: {Standard: {}, New prosthesis: {new_prosthesis: true}}
                uncertainty: {draws: 50, seed: 1, distributions: {revision_mortality: "uniform(min: 0, max: 1)"}}
                """);
        run();
        browser.shows(".notice.error", "This study failed", "In cycle", "revision to dead");
        browser.shows("#answer", "Partial", "New prosthesis costs");
        browser.back();
        String newer = run();
        browser.shows(".notice.error", "This study failed");

        browser.open(up.url() + "/studies?q=too+wide&state=failed&after=" + newer);
        browser.shows(".total", "2 studies");
        browser.press(".studies", "Delete");
        browser.shows("dialog", "Delete “Too wide”?");
        browser.isAccessible();
        browser.press("dialog", "Delete the study");
        browser.shows(".total", "1 study");
        browser.shows(".studies", "Too wide", "Failed");
        browser.choose(".filters", "done");
        browser.shows(".empty", "No study matches");
    }

    @Test
    void anAdminMakesATokenRevokesItAndReadsTheAudit() {
        browser.open(up.url().toString());
        browser.press("nav", "Admin");
        browser.keys(field("name"), "auditor");
        browser.choose(field("role"), "analyst");
        browser.press("main form", "Make the token");
        browser.shows(".secret", "auditor", "not shown again");
        browser.shows("main table", "auditor", "Analyst");
        isWithinReach();
        browser.press("main td:has([aria-label$=auditor])", "Revoke");
        browser.press("dialog", "Revoke it");
        soon().until(() -> !browser.text("main").contains("auditor"));
        browser.press(".tabs", "Audit");
        browser.shows("main tbody tr", "Revoke", "auditor");
        isWithinReach();
    }

    @Test
    void anUnknownAddressGetsARealPage() {
        for (String address : new String[] {"/nowhere", "/models/hiv/nowhere"}) {
            browser.open(up.url() + address);
            browser.shows("h1", "There is no such page");
        }
        isWithinReach();
        browser.press("main", "models");
        browser.shows(".model-cards", "hip-replacement");
        isWithinReach();
    }

    /** As many as the browser has connections for. Each of them, and this one too, must still be served. */
    private void inSixMoreTabs() {
        browser.evaluate("void (window.others = [1, 2, 3, 4, 5, 6].map(() => open(location.pathname + '/tables')))");
        try {
            soon().until(() -> browser.evaluate("others.every((tab) => tab.document.querySelector('.underway'))")
                    .equals(true));
            assertThat(browser.evaluate(
                            "fetch('/api/v1/me', {signal: AbortSignal.timeout(60000)}).then((answer) => answer.ok)"))
                    .isEqualTo(true);
        } finally {
            browser.evaluate("others.forEach((tab) => tab.close())");
        }
    }

    private void cancel(String within) {
        browser.press(within, "Cancel");
        browser.shows("dialog", "Cancel “A long sweep”?");
        browser.press("dialog", "Cancel the study");
    }

    private long runsShown() {
        return Long.parseLong(browser.evaluate("document.querySelector('.underway progress').value")
                .toString());
    }
}
