package org.spillover.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.BACK_SPACE;
import static org.openqa.selenium.Keys.DELETE;
import static org.openqa.selenium.Keys.END;
import static org.openqa.selenium.Keys.ENTER;
import static org.spillover.system.Browser.soon;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading a model, and adding and revising one, with no terminal. */
@Tag("system")
class ModelPagesIT extends PageTests {
    private static final String EDITOR = "document.querySelector('code-editor').shadowRoot";

    @Test
    void aModelIsAddedMendedRunRevisedAndCompared() throws Exception {
        browser.open(up.url() + "/models");
        browser.press(".actions", "Add a model");
        browser.shows(".drop-here", "Drop");
        isWithinReach();
        browser.upload(file("risk.csv", "sex,value\nf,0.1\nm,0.2\n"), file("mine.yaml", """
                title: Mine
                cycle: 1 year
                duration: 5 years
                dimensions: {sex: [f, m]}
                strata: [sex]
                parameters: {risk: {table: tables/risk.csv}}
                start: {well: 1000 * risk}
                steps: {year: [{from: well, to: dead, probability: xrisk}]}
                measures: {qalys: {kind: health, per_year: {well: 1}}}
                states: {well: {}, dead: {absorbing: true}}
                """));
        browser.shows(".run-bar", "Line 8", "xrisk");
        soon().until(() -> browser.evaluate(EDITOR + ".querySelector('.cm-lintRange-error')?.textContent + ''")
                .equals("xrisk"));
        browser.press(".run-bar", "Line 8");
        browser.keysAtFocus(DELETE, END, ENTER, "coun");
        soon().until(() -> browser.evaluate(EDITOR + ".querySelector('.cm-completionLabel')?.textContent + ''")
                .equals("counting"));
        browser.keysAtFocus("ting: end");
        browser.shows(".diagram", "Well", "Dead");
        browser.keys(".saving input", "mine");
        browser.reload();
        browser.shows(".run-bar", "No errors", "2 states");
        isWithinReach();
        browser.press(".run-bar", "Save the model");
        browser.shows(".facts", "mine, version 1");
        browser.press(".actions", "New study");
        String original = run();

        browser.open(up.url() + "/models/mine");
        browser.press(".actions", "Edit");
        browser.shows(".table-list", "tables/risk.csv");
        browser.upload(file("risk.csv", "sex,value\nf,0.1\nm,0.25\n"));
        browser.evaluate(EDITOR + ".querySelector('.cm-content').focus()");
        browser.keysAtFocus(END, BACK_SPACE, "t");
        browser.shows("h1", "Mint");
        browser.press(".run-bar", "Save a new version");
        browser.press(".tabs", "Versions");
        browser.shows("model-versions", "Version 2", "− title: Mine", "+ title: Mint", "− m,0.2", "+ m,0.25");
        isWithinReach();

        browser.open(up.url() + "/new?copy=" + original);
        browser.shows(".notice", "mine has changed since the original ran");
        assertThat(up.status(run()).get("model_digest"))
                .isEqualTo(up.status(original).get("model_digest"));
        browser.back();
        browser.press(".notice", "Use the newest version");
        assertThat(up.status(run()).get("model_digest"))
                .isNotEqualTo(up.status(original).get("model_digest"));
    }

    @Test
    void aBundledModelReachedFromAStudyShowsAllThatItAssumes() {
        browser.open(up.url() + "/new?model=hip-replacement&example=main");
        run();
        browser.press(".facts", "Hip replacement");
        browser.shows(".diagram", "Revision");
        isWithinReach();
        shows("Inputs", "gamma(sd: 1487)");
        shows(
                "Measures and formulas",
                "6%",
                "1.5%",
                "end of each cycle",
                "start_age + cycle",
                "utility_revision",
                "From flows in: Start");
        shows("Validation", "Tolerance", "Not published");
        shows("File", "Download YAML");
        assertThat((String) browser.evaluate(EDITOR + ".textContent")).contains("cycle: 1 year");

        browser.press(".actions", "Copy and edit");
        browser.shows(".run-bar", "No errors", "5 states");
    }

    @Test
    void aTreeIsDrawnAsATreeInFrontOfItsStates() throws Exception {
        browser.open(up.url() + "/new/model");
        browser.shows(".drop-here", "Drop");
        browser.upload(file("surgery.yaml", """
                cycle: 1 year
                duration: 2 years
                tree:
                  decision: treatment
                  branches:
                    medicine: {to: sick}
                    surgery:
                      earns: {cost: 12000}
                      branches: {Dies: {probability: 5%, to: dead}, Lives: {probability: rest, to: sick}}
                states: {sick: {}, dead: {absorbing: true}}
                steps: {year: [{from: sick, to: dead, probability: 10%}]}
                measures: {cost: {kind: cost}}
                """));
        browser.shows(".diagram.tree", "Medicine", "Cost: 12000", "5%");
        browser.shows(".run-bar", "a decision tree", "2 states");
        browser.keys(".saving input", "surgery");
        browser.press(".run-bar", "Save the model");
        browser.shows(".facts", "surgery, version 1");

        assertThat(Stream.of(".decision", ".chance", ".end").map(kind -> browser.count(".tree " + kind)))
                .containsExactly(1, 1, 3);
        assertThat(browser.count(".diagram.states .state")).isEqualTo(2);
        assertThat(new String(browser.download(".card", "SVG", ".svg"), UTF_8)).contains("Cost: 12000");
        isWithinReach();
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

    private void shows(String view, String... texts) {
        browser.press(".tabs", view);
        browser.shows(".panels", texts);
        isWithinReach();
    }
}
