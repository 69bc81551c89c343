package org.spillover.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;
import org.spillover.core.table.Format;

class SummaryTest {

    @Test
    void payersGoDownTheSideAndHorizonsAcross() {
        assertThat(text(Asked.cure("set: {price: 180}"))).startsWith("""
                        A study
                        Model: A cure. Not discounted; a QALY is worth $100.

                        cure against usual
                        Change over         5 years  10 years  Breaks even
                        Cost to plan        +$1,300     +$800  not by year 10
                        Cost to public      -$1,000   -$2,000  year 1
                        Cost to all payers    +$300   -$1,200  year 6
                        QALYs                 +37.5       +75
                        ICER                  $8.00  dominant
                        Net social value    +$3,450   +$8,700  year 2
                        """);
    }

    @Test
    void theMainExampleSaysWhatMedicareSaves() {
        assertThat(text(Asked.example("payer-spillover")))
                .containsPattern("Cost to medicare .* -\\$7.11 billion")
                .containsPattern("Cost to medicare .* -\\$15.58 billion");
    }

    @Test
    void withoutPayersStrategiesStandOnTheirFrontier() {
        assertThat(text(Asked.example("sick-sicker")))
                .containsPattern("\nA +\\$284,805 .* dominated\n")
                .containsPattern("\nAB +\\$378,875 .* \\$125,764 against B\n")
                .doesNotContain("payer");
    }

    @Test
    void aBreakdownThatTheStudyAsksForIsShown() {
        assertThat(text(Asked.cure("report: {by: [region]}")))
                .contains("By region. Change from usual over 10 years")
                .containsPattern("cure +north +-\\$260 +-\\$1,500 +-\\$1,760 +\\+47.5 ");
    }

    @Test
    void aSubgroupIsNamed() {
        assertThat(Asked.cure("report: {by: [region]}").text("summary?by.region=north", Format.TABLE))
                .contains("Only region north.")
                .containsPattern("Cost to plan +-\\$60.00 +-\\$260 ");
    }

    @Test
    void sharesCrumbsAndMeasuresAgainstTheBaselineReadAsTheyShould() {
        String model = Asked.CURE + """
                  crumb: {formula: cure * 1e-7, unit: $}
                  lived: {formula: qalys / ill_years, unit: share}
                  per_gain: {formula: drug_cost / (qalys - baseline(qalys)), unit: $}
                  never: {formula: drug_cost / (qalys - qalys)}
                """;

        assertThat(text(Asked.of(model, Asked.TWO_SCENARIOS)))
                .containsPattern("Crumb +\\$0 +\\$0\n")
                .containsPattern("Lived +50% +\\+25 points\n")
                .containsPattern("Per gain +\\$4.67\n")
                .doesNotContain("Never");
    }

    @Test
    void anUndefinedEffectDominatesNothing() {
        String model = Asked.CURE + "  never: {formula: drug_cost / (qalys - qalys)}\n";

        assertThat(Asked.of(model, Asked.TWO_SCENARIOS).text("summary?effect=never", Format.TABLE))
                .contains("Cost to plan")
                .doesNotContain("domina");
    }

    @Test
    void aPayerNamedSocietyDoesNotLendItsYearToNetSocialValue() {
        assertThat(text(Asked.of(Asked.CURE.replace("public", "society"), Asked.TWO_SCENARIOS + "set: {price: 180}")))
                .containsPattern("Cost to society .* year 1\n")
                .containsPattern("Net social value .*\\+\\$8,700\n");
    }

    @Test
    void provenanceFollowsTheSameReport() {
        Asked asked = Asked.cure("");

        assertThat(asked.text("summary?provenance=true", Format.TABLE))
                .startsWith(text(asked))
                .contains(asked.study.digest());
    }

    @Test
    void aSearchMadeAtAnotherRateIsLeftOutAloud() {
        Asked asked = Asked.cure("""
                outcome: {scenario: cure, measure: total_cost}
                threshold: {parameter: price, from: 0, to: 500}
                """);

        assertThat(asked.text("summary?discount=5%", Format.TABLE)).contains("The threshold is left out");
    }

    @Test
    void aLoneScenarioShowsItsTotals() {
        assertThat(text(Asked.of(Asked.CURE, "scenarios: {usual: {}}")))
                .containsPattern("Cost to plan +\\$2,500 +\\$5,000\n")
                .doesNotContain("against", "+$");
    }

    @Test
    void aLargeGridShowsItsFirstRowsAndTheRangeOfAll() {
        assertThat(text(Asked.cure("grid: {price: {from: 1, to: 500, steps: 500}}")))
                .containsPattern("\\(lowest\\) +-\\$990 ")
                .containsPattern("\\(highest\\) +\\+\\$4,000 ")
                .contains("The first 20 of 500 rows")
                .hasLineCount(28);
    }

    @Test
    void drawsBringIntervalsAndMissingOnesAreAdmitted() {
        Asked asked =
                Asked.cure("uncertainty: {draws: 40, seed: 3, distributions: {price: 'uniform(min: 60, max: 90)'}}");

        assertThat(text(asked))
                .contains("Means of 40 draws (seed 3)")
                .containsPattern("Cost to plan +\\+\\$\\d+ .*\n +\\(\\+\\$1\\d\\d to \\+\\$3\\d\\d\\) ")
                .doesNotContain("Partial");
        assertThat(text(asked.finishedOnly(run -> run < 20))).contains("Means of 10 draws", "Partial");
        assertThat(text(asked.finishedOnly(run -> false))).contains("Partial").doesNotContain("Cost");
    }

    @Test
    void asATableItSaysWhoPaysAndWhoSaves() {
        assertThat(Asked.cure("set: {price: 100}").rows("summary?scenario=cure"))
                .extracting("horizon", "payer", "cost_delta", "verdict", "icer")
                .contains(
                        tuple(5.0, "plan", 500.0, "pays", 40.0),
                        tuple(5.0, "public", -1000.0, "saves", null),
                        tuple(10.0, "plan", 0.0, "unchanged", null));
    }

    private static String text(Asked asked) {
        return asked.text("summary", Format.TABLE);
    }
}
