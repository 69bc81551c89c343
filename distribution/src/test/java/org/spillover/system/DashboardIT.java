package org.spillover.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spillover.system.Browser.soon;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dashboard in real Chromium, against the real services. */
class DashboardIT {
    private static Up up;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        up = Up.shared();
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    /** Refused drafts and pulled cables are meant. A script error or a breach of the security policy is not. */
    @AfterEach
    void theConsoleIsClean() {
        assertThat(browser.complaints()).allMatch(line -> line.matches(".*(/studies/check.* 400 |net::ERR_).*"));
    }

    @Test
    void theMainExampleIsReadRediscountedAndExported() throws Exception {
        browser.open(up.url() + "/new?model=payer-spillover&example=main");
        browser.shows(".run-bar", "3 runs");
        String id = run();
        browser.shows("#answer", "Over 20 years, F0-F4", "Medicare $15.58 billion", "private insurers", "year 19");
        browser.choose(".controls", "F2-F4");
        browser.shows("#answer", "Medicare $7.11 billion", "Breaks even in year 16");
        browser.shows("#totals", "Total cost", "−$7.11B");
        browser.shows("#people svg", "Acute infection", "After transplant");

        browser.type("[name=discount]", "5");
        double saving = -costChange(id, "scenario=F2-F4&payer=medicare&horizon=20&discount=0.05");
        String rediscounted = String.format(Locale.ROOT, "Medicare $%.2f billion", saving / 1e9);
        assertThat(saving).isBetween(1e9, 7e9);
        browser.shows("#answer", "discounted at 5%", rediscounted);
        browser.open(browser.address());
        browser.shows("#answer", "F2-F4", rediscounted);

        assertThat(new String(browser.download("#totals", "CSV", ".csv"), UTF_8))
                .isEqualTo(
                        up.get("/api/v1/results/" + id + "/totals?format=csv&scenario=F2-F4&horizon=20&discount=0.05"));
        assertThat(new String(browser.download(".actions", "Excel", ".xlsx"), ISO_8859_1))
                .startsWith("PK")
                .contains("xl/workbook.xml");
        assertThat(new String(browser.download("#net-benefit", "SVG", ".svg"), UTF_8))
                .contains("Cumulative net benefit by payer", "discounted at 5%", ">Medicare<", ">Year ");
        assertThat(ImageIO.read(new ByteArrayInputStream(browser.download("#net-benefit", "PNG", ".png")))
                        .getWidth())
                .isGreaterThan(2000);

        browser.press(".tabs", "Report");
        browser.shows("#settings", "treat_from.private");
        browser.shows("#provenance", up.status(id).get("model_digest").asText());
    }

    @Test
    void aStateAnalystComparesTwoPoliciesWithoutYaml() throws Exception {
        String name = "<img src=x onerror=alert(1)> {b}, no";
        browser.open(up.url().toString());
        browser.press("nav", "New study");
        browser.press("main", "state-policy");
        browser.choose("[name='set/jurisdiction']", "LA");
        browser.choose("[name='scenarios/New policy/treat_from.medicaid']", "F0");
        browser.type("[name='scenarios/New policy/drug_price']", "-5");
        browser.shows("td:has([name='scenarios/New policy/drug_price']) .field-error", "-5");
        assertThat(browser.count(".run-bar button:disabled")).isOne();
        browser.type("[name='scenarios/New policy/drug_price']", "20000");
        browser.type("[name=name]", name);
        browser.type("th:last-child .scenario-name", name);
        browser.shows(".run-bar", "2 runs");
        assertThat(new String(browser.download(".actions", "Download YAML", ".yaml"), UTF_8))
                .contains("jurisdiction: LA", "treat_from.medicaid: F0");

        String id = run();
        up.awaitDone(id);
        double cost = costChange(id, "payer=medicaid&horizon=13");
        browser.shows(
                "#answer .headline", name, String.format(Locale.ROOT, "costs Medicaid $%.2f million more", cost / 1e6));
        browser.shows("h1", name);
        browser.shows("#people svg", name);
        assertThat(browser.count("main img")).isZero();

        browser.press(".actions", "Copy and change");
        browser.press("#shared", "Compare all");
        browser.shows(".run-bar", "104 runs");
        run();
        browser.shows("#ranking svg", "CA", "LA", "WY", "$0", "$100M", "Runs off the scale");
        browser.shows(".facts", "Done");
    }

    @Test
    void aGridFillsInOutlastsADroppedConnectionAndIsCancelled() throws Exception {
        try (Cable cable = new Cable(up.url())) {
            browser.open(cable.url() + "/new?model=payer-spillover&example=main");
            for (String input : new String[] {"price_factor", "transmission_factor", "diagnosed_share"}) {
                browser.choose("#grid input-picker", input);
                browser.press("#grid input-picker", "Add");
                browser.type("[name='grid/" + input + "/steps']", "50");
            }
            browser.shows(".run-bar", "375,000 runs");
            String id = run();
            try {
                browser.shows("#heat-map", "Partial", "Change in net social value ($)");
                cable.pull();
                browser.shows(".underway", "Reconnecting");
                long seen = runsShown();
                cable.plugIn();
                soon().until(() -> runsShown() > seen);
                browser.shows(".underway", "runs a second");
                soon().until(() -> browser.count(".notice.error") == 0);
                browser.press(".underway", "Cancel");
                browser.shows(".notice", "This study was cancelled");
                browser.shows("#answer", "Partial", "Over 20 years");
                browser.press("nav", "Studies");
                browser.shows(".studies tbody tr", "Cancelled", "of 375,000 runs");
            } finally {
                up.run("cancel", id);
                browser.open("about:blank");
            }
        }
    }

    @Test
    void anUploadedStudyWithDrawsGetsItsAnalyses() throws Exception {
        Path study = Files.writeString(Archive.newFolder("study").resolve("study.yaml"), """
                name: Hips
                model: hip-replacement
                scenarios: {Standard: {}, New: {new_prosthesis: true}}
                uncertainty: {draws: 200, seed: 1}
                outcome: {scenario: New, measure: total_cost}
                tornado: all
                """);
        browser.open(up.url() + "/new");
        browser.upload(study);
        browser.shows(".run-bar", "2 scenarios × 200 draws");
        up.awaitDone(run());
        browser.shows("#answer", "95%:");
        browser.press(".tabs", "Uncertainty");
        browser.shows("#acceptability svg", "Standard", "New", "100%");
        soon().until(() -> browser.count("#plane svg path") > 200);
        browser.press(".tabs", "Frontier");
        browser.shows("#icers", "On the frontier");
        browser.press(".tabs", "Sensitivity");
        browser.shows("#tornado svg", "Input at its low value", "Outcome (");
    }

    @Test
    void aSweepKeepsTheTableOfSettingsAndALongOneIsDrawn() throws IOException {
        Path folder = Archive.newFolder("study");
        Path values = Files.writeString(folder.resolve("values.csv"), "parameter,value\nrevision_mortality,0.03\n");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                model: hip-replacement
                set: values.csv
                scenarios: {Standard: {}, New: {new_prosthesis: true}}
                """);
        browser.open(up.url() + "/new");
        browser.upload(study, values);
        browser.choose("#grid input-picker", "rerevision_risk");
        browser.press("#grid input-picker", "Add");
        browser.type("[name='grid/rerevision_risk/steps']", "398");
        browser.shows(".run-bar", "796 runs");
        up.awaitDone(run());
        browser.shows("#answer", "revision_mortality = 0.03");
        browser.shows("#grid-line svg", "All payers");
    }

    @Test
    void aCalibrationShowsItsValuesAndItsTargets() throws IOException {
        Path study = Files.writeString(Archive.newFolder("study").resolve("study.yaml"), """
                model: hip-replacement
                calibrate:
                  parameters: {revision_mortality: {from: 0.01, to: 0.05}}
                  targets:
                    Out of reach: {measure: qalys, value: 1}
                    Unseen: {measure: total_cost, value: 500, fit: false}
                """);
        browser.open(up.url() + "/new");
        browser.upload(study);
        up.awaitDone(run());
        browser.shows("#answer", "before calibration");
        browser.press(".tabs", "Calibration");
        browser.shows("#calibrated", "revision_mortality", "At its bound 0.05", "before the fit");
        browser.shows("#calibration", "Out of reach", "Held out", "£500");
        assertThat(browser.count("[name=discount]")).isZero();
    }

    @Test
    void aModelWithARunInAndNoCostsIsDatedFromItsReportAndShowsNoMoney() {
        browser.open(up.url() + "/new?model=liver-spillover&example=main");
        run();
        browser.shows("#answer .headline", "Over 21 years", "Livers spared");
        browser.shows("#yearly svg", "2015", "2035");
        browser.shows("#totals", "Liver deaths");
        assertThat(browser.text("main")).doesNotContain("Total cost", "Cumulative saving");
    }

    @Test
    void aGridOfSwitchesOpensAtTheModelsOwnValues() {
        browser.open(up.url() + "/new?model=liver-spillover&example=sixteen-scenarios");
        run();
        browser.shows("#answer .eyebrow", "Fatty liver disease keeps rising: true");
        browser.shows(".controls label:last-of-type option:checked", "true");
    }

    @Test
    void roundingIsNotReportedAsAChange() {
        browser.open(up.url() + "/new?model=payer-burden&example=medicare-age");
        run();
        browser.shows("#answer", "saves Medicare");
        assertThat(browser.text("#answer")).doesNotContain("Deaths", "Patient-months");
    }

    @Test
    void aFailedStudySaysWhyAndKeepsWhatRan() throws IOException {
        Path study = Files.writeString(Archive.newFolder("study").resolve("study.yaml"), """
                name: Too wide
                model: hip-replacement
                scenarios: {Standard: {}, New prosthesis: {new_prosthesis: true}}
                uncertainty: {draws: 50, seed: 1, distributions: {revision_mortality: "uniform(min: 0, max: 1)"}}
                """);
        browser.open(up.url() + "/new");
        browser.upload(study);
        run();
        browser.shows(".notice.error", "This study failed", "In cycle", "revision to dead");
        browser.shows("#answer", "Partial", "New prosthesis costs");
    }

    @ParameterizedTest
    @CsvSource({
        "payer-spillover, Acute infection, Does not reproduce",
        "regimen-value, Liver cancer, Agrees",
        "payer-burden, Liver transplant, at most 20.0%",
        "state-policy, Undiagnosed, Not published",
        "liver-spillover, Cured at F4, Agrees"
    })
    void aPublishedModelShowsItsDiagramInputsAndValidation(String model, String state, String finding) {
        browser.open(up.url() + "/models/" + model);
        browser.shows(".diagram", state);
        browser.press(".tabs", "Inputs");
        browser.shows(".inputs", "Printed", "Assumed");
        browser.press(".tabs", "Validation");
        browser.shows(".panels tbody", finding);
        assertThat(browser.evaluate("performance.getEntriesByType('resource').every(r => r.name.startsWith(origin))"))
                .isEqualTo(true);
    }

    /** Submits the form, and returns the study's id. */
    private static String run() {
        browser.press(".run-bar", "Run the study");
        String address = soon().until(browser::address, seen -> seen.contains("/studies/"));
        return address.substring(address.lastIndexOf('/') + 1);
    }

    private static long runsShown() {
        return Long.parseLong(browser.evaluate("document.querySelector('.underway progress').value")
                .toString());
    }

    /** Of the last scenario that the filters leave, as the API gives it. */
    private static double costChange(String id, String filters) throws Exception {
        var rows =
                new ObjectMapper().readTree(up.get("/api/v1/results/" + id + "/totals?measure=total_cost&" + filters));
        return rows.get(rows.size() - 1).get("delta").asDouble();
    }
}
