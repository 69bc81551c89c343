package org.spillover.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_LEFT;
import static org.openqa.selenium.Keys.BACK_SPACE;
import static org.openqa.selenium.Keys.SPACE;
import static org.openqa.selenium.Keys.TAB;
import static org.spillover.system.Browser.soon;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Base64;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The study that runs is the one on screen, and no work is lost on the way. */
@Tag("system")
class StudyFormIT extends PageTests {
    private static final String HIPS = """
            model: hip-replacement
            scenarios: {Standard: {}, New: {new_prosthesis: true}}
            """;

    @Test
    void aStateAnalystComparesTwoPoliciesWithoutYaml() throws Exception {
        String name = "<img src=x onerror=alert(1)> {b}, no";
        String price = field("scenarios/New policy/drug_price.medicaid");
        browser.open(up.url().toString());
        browser.press("nav", "New study");
        browser.press("main", "State policy:");
        browser.choose(field("set/jurisdiction"), "LA");
        browser.choose(field("scenarios/New policy/treat_from.medicaid"), "F0");
        browser.type(price, "-5");
        browser.shows("td:has(" + price + ") .field-error", "-5");
        assertThat(browser.count(".run-bar .primary:disabled")).isOne();
        browser.type(price, "20000");
        browser.type(field("name"), name);
        browser.type("th:last-child .entry-name", name);
        browser.press("#set", "Compare all");
        browser.shows(".run-bar", "104 runs");
        browser.press("#grid", "Remove");
        assertThat(new String(browser.download(".actions", "Download YAML", ".yaml"), UTF_8))
                .contains("jurisdiction: LA", "treat_from.medicaid: F0")
                .doesNotContain("grid");

        String id = run();
        up.awaitDone(id);
        var rows = new ObjectMapper()
                .readTree(up.get("/api/v1/results/" + id + "/totals?measure=total_cost&payer=medicaid&horizon=13"));
        double cost = rows.get(rows.size() - 1).get("delta").asDouble();
        browser.shows(
                "#answer .headline", name, String.format(Locale.ROOT, "Medicaid $%.2f million", Math.abs(cost) / 1e6));
        browser.shows("h1", name);
        browser.shows("#people svg", name);
        assertThat(browser.count("main img")).isZero();

        browser.press(".actions", "Copy and change");
        browser.press("#set", "Compare all");
        run();
        browser.shows("#ranking svg", "CA", "LA", "WY", "$0", "$100M", "Not ranked: US");
        browser.shows(".facts", "Done");
    }

    @Test
    void keysLandWhereTheyAreTypedWhileTheServerIsSlow() throws Exception {
        keysLandWhereTheyAreTyped(browser);
    }

    @Test
    void keysLandWhereTheyAreTypedInFirefoxToo() throws Exception {
        try (Browser firefox = Browser.firefox()) {
            keysLandWhereTheyAreTyped(firefox);
            tablesOutlastAReload(firefox);
        }
    }

    private void keysLandWhereTheyAreTyped(Browser in) throws Exception {
        String study = """
                # From the price review
                model: payer-spillover
                set:
                  price_factor: 0.8   # negotiated
                  transmission_factor: 2
                  diagnosed_share: 0.51
                """;
        try (Cable cable = new Cable(up.url())) {
            openStudy(in, cable.url(), study);
            in.shows(".run-bar", "1 run");
            cable.hold();
            in.keys(field("set/price_factor"), BACK_SPACE, BACK_SPACE, BACK_SPACE);
            in.keysAtFocus("0.6");
            // Through the model's own value, 0.5.
            in.keys("#set [type=range]", ARROW_LEFT);
            in.keysAtFocus(ARROW_LEFT, ARROW_LEFT);
            in.press(".run-bar", "Run the study");
            cable.release();
            String address = soon().until(in::address, seen -> seen.contains("/studies/"));
            assertThat(submitted(address.substring(address.lastIndexOf('/') + 1)))
                    .isEqualTo(study.replace("0.8", "0.6").replace("0.51", "0.48"));
            in.open("about:blank");
        }
    }

    @Test
    void tablesAndHalfTypedFieldsOutlastAReloadAndAStepBack() throws Exception {
        tablesOutlastAReload(browser);
    }

    private void tablesOutlastAReload(Browser in) throws Exception {
        openStudy(
                in,
                up.url().toString(),
                HIPS + "set: tables/fitted.csv\n",
                file("fitted.csv", "parameter,value\nnew_price,700\n"));
        String lever = field("scenarios/New/new_price");
        soon().until(() -> in.count(lever + "[placeholder='700']") == 1);
        in.type(lever, "579");
        in.keys(field("report/horizons"), "10,20");
        in.reload();
        in.shows("#report", "2 values: 10 · 20");
        in.press(".facts", "Pick another model");
        in.shows(".lede", "Pick a model");
        in.back();
        in.shows("#set", "700");
        assertThat(submitted(run(in))).contains("new_price: 579", "horizons: [10,20]");

        in.press(".actions", "Copy and change");
        in.shows("#set", "700");
        in.upload(file("fitted.csv", "parameter,value\nnew_price,dear\n"));
        in.shows(".run-bar", "tables/fitted.csv, line 2");
        String revised = "parameter,value\nnew_price,800\n";
        in.upload(file("fitted.csv", revised));
        in.shows("#set", "800");
        in.reload();
        String copy = run(in);
        assertThat(up.get("/api/v1/studies/" + copy + "/bundle"))
                .contains(Base64.getEncoder().encodeToString(revised.getBytes(UTF_8)));
        assertThat(up.status(copy).get("model").asText()).isEqualTo("hip-replacement");
    }

    @Test
    void smallStepsDiscardNothingAndMendNothingUnasked() throws Exception {
        String study = HIPS + """
                grid: {new_price: [10,000, 25,500]}
                uncertainty:
                  draws: 3   # a trial
                  seed: 7
                  distributions: {standard_price: "gamma(cv: 10%)"}
                report: {discount: {costs: 5%, health: 2%}}
                """;
        openStudy(study);
        browser.keys("#uncertainty h2 input", SPACE);
        browser.keysAtFocus(SPACE);
        browser.choose("#grid select", "A range");
        browser.choose("#grid select", "A list");
        browser.type(field("report/discount/costs"), "4%");
        browser.settles();
        browser.shows("#grid .field-error", "'10,000' is two numbers");
        browser.type(field("grid/new_price"), "0,75; 1,25");
        browser.shows("#grid .field-error", "0,75");
        browser.type(field("grid/new_price"), "100,200,300");
        browser.shows(".run-bar", "3 grid points × 3 draws");
        assertThat(submitted(run()))
                .isEqualTo(study.replace("10,000, 25,500", "100,200,300").replace("5%", "4%"));
    }

    @Test
    void aSweepKeepsTheTableOfSettingsAndALongOneIsDrawn() throws Exception {
        openStudy(HIPS + "set: values.csv\n", file("values.csv", "parameter,value\nrevision_mortality,0.03\n"));
        add("#grid", "rerevision_risk");
        browser.type(field("grid/rerevision_risk/steps"), "398");
        browser.shows(".run-bar", "796 runs");
        String id = run();
        up.awaitDone(id);
        assertThat(submitted(id)).contains("set: values.csv");
        browser.shows("#grid-line svg", "All payers");
    }

    @Test
    void namesMayClashForAWhileAndAFaultIsAlwaysMarked() throws Exception {
        openStudy("""
                model: hip-replacement
                scenarios: {A: {}, B: {new_prosthesis: true}, C: {start_age: 70}}
                outcome: {scenario: C, measure: total_cost}
                """);
        browser.type(field("name/scenarios/B"), "A");
        browser.shows(".run-bar", "The name “A” is taken");
        browser.type(field("name/scenarios/A"), "Today");
        browser.shows(".run-bar", "3 runs");
        browser.press("#scenarios th:last-child", "Remove");
        browser.press(".run-bar", "Outcome, Scenario");
        assertThat(browser.evaluate("document.activeElement.name + ' ' + document.activeElement.ariaInvalid"))
                .isEqualTo("outcome/scenario true");
        browser.choose(field("outcome/scenario"), "A");
        assertThat(submitted(run())).contains("{Today: {}, A: {new_prosthesis: true}}");
    }

    @Test
    void analysesAreAskedForWithoutYaml() throws Exception {
        openStudy(HIPS);
        for (String section : new String[] {"tornado", "threshold", "calibrate", "levers"}) {
            browser.keys("#" + section + " h2 input", SPACE);
        }
        add("#tornado", "revision_cost");
        add("#calibrate", "revision_mortality");
        add("#levers", "rerevision_risk");
        browser.type(field("levers/rerevision_risk/steps"), "2");
        browser.type(field("calibrate/targets/Target 1/value"), "510");
        browser.type(field("calibrate/parameters/revision_mortality/to"), "80");
        browser.shows("#calibrate .field-error", "Did you mean 80%?");
        browser.press(".actions", "Show YAML");
        isWithinReach();
        browser.type(field("calibrate/parameters/revision_mortality/to"), "5%");
        String id = run();
        up.awaitDone(id);
        assertThat(up.get("/api/v1/results/" + id)).contains("\"tornado\"", "\"threshold\"", "\"calibration\"");
    }

    @Test
    void onAPhoneNoFocusedControlIsCoveredAndRowLabelsStay() throws Exception {
        openStudy("model: hip-replacement\nscenarios: {A: {}, B: {}, C: {}, D: {}, E: {start_age: 5}}\n");
        browser.resize(375);
        browser.shows(".run-bar", "1 thing to fix");
        browser.keys(field("name"), TAB);
        String covered = """
                (() => {
                  const control = document.activeElement, box = control.getBoundingClientRect();
                  return box.bottom > document.querySelector('.run-bar').getBoundingClientRect().top ? control.outerHTML : '';
                })()""";
        while (browser.count("#grid :focus") == 0) {
            assertThat(browser.evaluate(covered)).isEqualTo("");
            if (browser.count(field("scenarios/E/start_age") + ":focus") == 1) {
                assertThat(browser.evaluate(
                                "document.activeElement.closest('tr').cells[0].getBoundingClientRect().left > 0"))
                        .isEqualTo(true);
            }
            browser.keysAtFocus(TAB);
        }
    }

    private void add(String section, String input) {
        browser.choose(section + " input-picker", input);
        browser.press(section + " input-picker", "Add");
    }
}
