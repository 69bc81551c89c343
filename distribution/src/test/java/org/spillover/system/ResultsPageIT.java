package org.spillover.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spillover.system.Browser.soon;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A study's results and its saved report, in real browsers and against the real services. */
@Tag("system")
class ResultsPageIT {
    private static final String COVERAGE = """
            name: Wider coverage
            model: payer-spillover
            scenarios: {F3-F4: {}, F2-F4: {treat_from.private: F2}, F0-F4: {treat_from.private: F0}}
            """;

    private static final String HIPS = """
            name: Hips </script><img src=x>
            model: hip-replacement
            scenarios: {Standard: {}, New: {new_prosthesis: true}}
            grid: {new_price: [900, 500, 700], sex: [female, male]}
            uncertainty: {draws: 60, seed: 1}
            outcome: {scenario: New, measure: total_cost}
            tornado: {revision_mortality: [0.01, 0.03], rerevision_risk: [0.02, 0.06]}
            """;

    private static Up up;
    private static Browser browser;
    private static String coverage;
    private static String hips;

    @BeforeAll
    static void start() throws IOException {
        up = Up.shared();
        browser = Browser.shared();
        coverage = up.complete(file(COVERAGE));
        hips = up.complete(file(HIPS));
    }

    @AfterEach
    void theConsoleIsClean() {
        browser.resize(1280);
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void theAnswerIsReadRediscountedAndSaved() throws Exception {
        readRediscountAndSave(browser);

        browser.open(page(coverage, "?scenario=F2-F4&discount=5%25"));
        assertThat(new String(browser.download("#totals", "CSV", ".csv"), UTF_8))
                .isEqualTo(up.get(
                        "/api/v1/results/" + coverage + "/totals?format=csv&scenario=F2-F4&horizon=20&discount=0.05"));
        assertThat(new String(browser.download(".actions", "Excel", ".xlsx"), ISO_8859_1))
                .startsWith("PK")
                .contains("xl/workbook.xml");
    }

    @Test
    void firefoxDoesTheSame() throws Exception {
        try (Browser firefox = Browser.firefox()) {
            readRediscountAndSave(firefox);
            firefox.open(page(hips, "/report"));
            firefox.shows("#heat-map svg", "female");
            firefox.shows("#tornado svg", "Revision mortality");
        }
    }

    private static void readRediscountAndSave(Browser browser) throws Exception {
        browser.open(page(coverage, ""));
        browser.shows("#answer", "Over 20 years, F0-F4", "Medicare $15.58 billion", "private insurers", "year 19");
        browser.choose(".controls", "F2-F4");
        browser.shows("#answer", "Medicare $7.11 billion", "Breaks even in year 16");
        browser.shows("#totals", "Total cost", "−$7.11B");
        browser.shows("#people svg", "Acute infection", "After transplant");

        browser.type("[name=discount]", "5");
        String totals = up.get("/api/v1/results/" + coverage
                + "/totals?measure=total_cost&scenario=F2-F4&payer=medicare&horizon=20&discount=0.05");
        double saving = -new ObjectMapper().readTree(totals).at("/0/delta").asDouble();
        assertThat(saving).isBetween(1e9, 7e9);
        String rediscounted = String.format(Locale.ROOT, "Medicare $%.2f billion", saving / 1e9);
        browser.shows("#answer", "discounted at 5%", rediscounted);
        browser.reload();
        browser.shows("#answer", "F2-F4", rediscounted);

        browser.press("#net-benefit", "PNG");
        assertThat(ImageIO.read(browser.arrival(".png").toFile()).getWidth()).isGreaterThan(2000);

        browser.press(".actions", "Save the report");
        browser.open(browser.arrival(".html").toUri().toString());
        browser.shows("#answer", "F2-F4", "discounted at 5%", rediscounted);
        browser.shows("#net-benefit svg", "Medicare");
        browser.choose(".actions", "F0-F4");
        browser.shows("#answer .headline", "F0-F4");
    }

    @Test
    void aPictureSavedAtOnceIsOfTheNewRateAndLeavesOutWhatIsHidden() throws IOException {
        browser.open(page(coverage, ""));
        browser.shows("#net-benefit svg", "Medicare");
        browser.keys("[name=discount]", Keys.BACK_SPACE, "9");
        browser.click("#net-benefit", "SVG");
        String atOnce = words(browser.arrival(".svg"));
        browser.reload();
        browser.press("#net-benefit", "SVG");

        assertThat(atOnce).contains("discounted at 9%").isEqualTo(words(browser.arrival(".svg")));

        browser.press("#yearly", "SVG");
        assertThat(browser.arrival(".svg")).content().contains("#d55e00");
        browser.click("#yearly svg", "Medicare");
        browser.press("#yearly", "SVG");
        assertThat(browser.arrival(".svg")).content().doesNotContain("#d55e00").contains("#0072b2");
    }

    /** A picture's captions, ticks and labels, as the browser shows the file. */
    private static String words(Path picture) throws IOException {
        return Files.readString(picture).replaceAll("(?s)<style.*?</style>|<[^>]*>", " ");
    }

    @Test
    void everyViewIsAccessibleAndFitsAPhone() {
        browser.resize(375);
        browser.open(page(hips, ""));
        visit("Overview", "Frontier", "Uncertainty", "Research", "Sensitivity", "Tables", "Report");
        browser.shows("#icers", "On the frontier");
        browser.shows("#acceptability svg", "Standard", "New", "100%");
        browser.shows("#tornado", "Discounted at 6%", "Input at its low value");
        soon().until(() -> browser.count("#plane svg path") > 60);
    }

    private static void visit(String... views) {
        for (String view : views) {
            browser.press(".tabs", view);
            browser.shows(".tabs [aria-current=page]", view);
            browser.fitsWidth();
            browser.isAccessible();
            assertThat(browser.count(".notice.error")).as(view).isZero();
        }
    }

    @Test
    void aSliderTriesAnotherDealWhichThePayersViewsAndTheirReportFollow() throws IOException {
        browser.resize(375);
        browser.open(page(up.complete(file("""
                model: payer-spillover
                levers: {treat_from.private: [F0, F3], treat_from.medicaid: [F0, F3]}
                report: {financing: [{of: treatment_cost, from: medicaid, to: federal, share: 90%}]}
                best: {maximise: qalys, within: [{payer: private, per_year: 1e9}]}
                incentives:
                  private: {decides: [treat_from.private], horizon: 5}
                  medicaid: {decides: [treat_from.medicaid], horizon: 5}
                what_if: {Free drug: {set: {price_factor: 0}}}
                """)), ""));
        visit("Best policy", "Incentives", "What if", "Financing");
        browser.shows("#flows svg", "Federal", "Medicaid");
        browser.keys(".controls [type=range]", Keys.HOME);
        browser.shows("#flows", "No rule moves any money");
        browser.keysAtFocus(Keys.END, Keys.LEFT);
        browser.shows("#rules", "Federal takes 99% from Medicaid");

        browser.press(".actions", "Save the report");
        browser.open(browser.arrival(".html").toUri().toString());
        browser.shows("#rules", "Federal takes 99% from Medicaid");
        browser.shows("#best", "raises QALYs", "(private): F3", "(medicaid): F0");
        browser.shows("#incentives", "short of what is best for society");
        browser.shows("#what-if", "Free drug", "Dominant");
        browser.settles();
        assertThat(browser.count(".notice.error")).isZero();
    }

    @Test
    void aPosteriorIsDrawnAndItsSampleSaved() throws IOException {
        browser.open(page(up.complete(file("""
                model: hip-replacement
                calibrate:
                  method: bayesian
                  samples: 50
                  seed: 1
                  parameters: {revision_cost: {from: 1000, to: 9000}, rerevision_risk: {from: 0.01, to: 0.1}}
                  targets: {Spending: {measure: total_cost, value: 510, sd: 20}}
                """)), ""));
        visit("Posterior");
        browser.shows("#posterior-density svg", "Prior", "Posterior", "Revision cost");
        browser.shows("#posterior-targets", "Spending", "Inside");
        assertThat(new String(browser.download("#posterior", "Save the sample", ".csv"), UTF_8))
                .startsWith("draw,revision_cost,rerevision_risk")
                .hasLineCount(51);
    }

    @Test
    void individualsHaveStandardErrorsAndLivesToPageThrough() throws IOException {
        browser.open(page(up.complete(file("""
                model: sick-sicker-history
                individuals: {people: 200, seed: 1}
                scenarios: {Usual: {}, Treated: {treated: true}}
                """)), ""));
        browser.shows("#answer .tile", "Total cost", "SE $");
        browser.shows("#totals", "SE ");
        visit("Individuals");
        browser.shows("#settling svg", "People run");
        browser.shows("#history svg", "1: Usual", "5: Treated");
        browser.press("#history", "Next");
        browser.shows("#history svg", "6: Usual");
    }

    @Test
    void theBestPolicyWhatIfsIncentivesAndResearchHaveTheirCards() throws IOException {
        browser.open(page(up.complete(file("""
                model: hip-replacement
                scenarios: {Standard: {}, New: {new_prosthesis: true}}
                what_if: {Dear: {set: {new_price: 5000}}}
                best: {maximise: qalys, within: [{total: 100}]}
                """)), ""));
        visit("Best policy");
        browser.shows("#best", "raises QALYs by 0.0445", "New.");
        browser.shows("#best-limits", "£97.88");
        browser.press("#best", "See its results");
        browser.shows("#answer", "New costs £97.88 more");
        visit("What if");
        browser.shows("#what-if", "£2,198", "Not cost-effective");

        browser.open(page(example("gene-therapy", "incentives"), "?at.deal=pool"));
        visit("Incentives");
        browser.shows("#incentives", "choose what is best for society");
        browser.shows("#payoffs", "+$57.65M", "Equilibrium");

        browser.open(page(up.complete(file("""
                model: side-effects
                scenarios: {Standard: {}, New: {new_drug: true}}
                uncertainty: {draws: 1000, seed: 1}
                information: {trials: {Two arms: {sizes: [25, 250], observes: [{binomial: new_risk}]}}}
                """)), ""));
        visit("Research");
        browser.shows("#evppi svg", "Log odds ratio");
        browser.shows("#evsi svg", "Two arms", "Perfect information");
    }

    @Test
    void aCellOfTheHeatMapAndTheIntervalsLevelMoveTheAnswer() {
        browser.open(page(hips, ""));
        browser.shows("#heat-map svg", "500700900");
        browser.shows("#answer", "New price: 500", "Sex: female", "95%:");
        String dearest = String.valueOf(browser.evaluate("[...document.querySelectorAll('#heat-map text')]"
                + ".map((label) => label.textContent).filter((text) => /^£\\d+$/.test(text)).at(-1)"));
        browser.click("#heat-map svg", dearest);
        browser.shows("#answer", "costs " + dearest + " more");
        browser.choose(".controls", "0.8");
        browser.shows("#answer", "80%:");
    }

    @Test
    void theCommandsWriteTheSameReportWhichNeedsNoServer() throws IOException {
        Path folder = Archive.newFolder("report");
        up.run("results", hips, "-o", folder.resolve("fetched.html")).success();
        up.run("run", file(HIPS), "-o", folder.resolve("run.html")).success();

        browser.open(folder.resolve("fetched.html").toUri().toString());
        browser.shows("#tornado svg", "Revision mortality");
        String fetched = browser.text("#answer") + browser.text("#icers") + browser.text("#totals");
        browser.open(folder.resolve("run.html").toUri().toString());
        browser.isAccessible();

        assertThat(browser.text("#answer") + browser.text("#icers") + browser.text("#totals"))
                .isEqualTo(fetched);
        for (String chart :
                List.of("heat-map", "ranking", "yearly", "people", "frontier", "plane", "acceptability", "tornado")) {
            assertThat(browser.count("#" + chart + " svg path")).as(chart).isPositive();
        }
        browser.shows("h1", "Hips </script><img src=x>");
        browser.shows("#inputs", "revision_mortality", "beta(");
        browser.shows("#provenance", "Model digest", "Seed");
        assertThat(browser.count(".notice.error, img")).isZero();
        assertThat(browser.evaluate("performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void aCalibrationShowsItsValuesAndItsTargets() throws IOException {
        browser.open(page(up.complete(file("""
                model: hip-replacement
                calibrate:
                  parameters: {revision_mortality: {from: 0.01, to: 0.05}}
                  targets:
                    Out of reach: {measure: qalys, value: 1}
                    Unseen: {measure: total_cost, value: 500, fit: false}
                """)), ""));
        browser.shows("#answer", "before calibration");
        visit("Calibration");
        browser.shows("#calibrated", "revision_mortality", "At its bound 0.05", "before the fit");
        browser.shows("#calibration", "Out of reach", "Held out", "£500");
        assertThat(browser.count("[name=discount]")).isZero();
    }

    @Test
    void aModelWithARunInAndNoCostsIsDatedFromItsReportAndShowsNoMoney() {
        browser.open(page(example("liver-spillover", "sixteen-scenarios"), ""));
        browser.shows("#answer .eyebrow", "21 years", "Fatty liver disease keeps rising: true");
        browser.shows("#yearly svg", "2015", "2035");
        browser.shows("#totals", "Liver deaths");
        assertThat(browser.text("main")).doesNotContain("Total cost", "Cumulative saving", "Discount rate");
    }

    @Test
    void roundingIsNotReportedAsAChange() {
        browser.open(page(example("payer-burden", "medicare-age"), ""));
        browser.shows("#answer", "saves Medicare");
        assertThat(browser.text("#answer")).doesNotContain("Deaths", "Patient-months");
    }

    private static String example(String model, String study) {
        return up.complete(
                Path.of("../models", model, "studies", study + ".yaml").toAbsolutePath());
    }

    private static Path file(String study) throws IOException {
        return Files.writeString(Archive.newFolder("study").resolve("study.yaml"), study);
    }

    private static String page(String id, String rest) {
        return up.url() + "/studies/" + id + rest;
    }
}
