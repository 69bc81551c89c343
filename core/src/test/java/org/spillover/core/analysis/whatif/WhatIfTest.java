package org.spillover.core.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;
import org.spillover.core.study.Clinic;

class WhatIfTest {
    /** The drug gives 1.8 years for 1,800 where chemo gives 1.5. */
    private static final String MODEL = """
            cycle: 1 year
            duration: 2 years
            states: {ill: {}, dead: {absorbing: true}}
            parameters: {drug: false, utility: 0.7, price: 1000}
            start: {ill: 1}
            steps: {year: [{from: ill, to: dead, probability: "if(drug, 0.2, 0.5)"}]}
            measures:
              cost: {kind: cost, per_year: price * drug}
              qalys: {kind: health, per_year: utility}
            """;

    private final Asked asked = Asked.of(MODEL, """
            scenarios: {chemo: {}, drug: {drug: true}}
            report: {qaly_value: 10000}
            what_if:
              Low utility: {set: {utility: 0.4}}
              Discounted: {report: {discount: {costs: 60%}}}
              One year: {report: {horizons: [1]}}
              Rebate: {set: {price: -1}, report: {qaly_value: 0}}
            """);

    @Test
    void eachHoldsInEveryScenario() {
        List<Map<String, Object>> rows = asked.rows("what-if");

        assertThat(rows.get(0))
                .containsOnlyKeys("what_if", "scenario", "cost_delta", "effect_delta", "icer", "verdict");
        assertThat(rows)
                .extracting("what_if", "verdict")
                .containsExactly(
                        tuple("base case", "cost-effective"),
                        tuple("Low utility", "not cost-effective"),
                        tuple("Discounted", "cost-effective"),
                        tuple("One year", "dominated"),
                        tuple("Rebate", "dominant"));
        assertThat(rows.stream().mapToDouble(row -> number(row, "effect_delta")).toArray())
                .containsExactly(new double[] {0.21, 0.12, 0.21, 0, 0.21}, within(1e-12));
        assertThat(rows.stream().mapToDouble(row -> number(row, "cost_delta")).toArray())
                .containsExactly(new double[] {1800, 1800, 1500, 1000, -1.8}, within(1e-9));
        assertThat(number(rows.get(1), "icer")).isCloseTo(15_000, within(1e-6));
        assertThat(rows.get(4)).containsEntry("icer", null);
    }

    @Test
    void oneThatChangesOnlyTheReportNeedsNoRun() {
        assertThat(asked.study.runs() - asked.study.mainRuns()).isEqualTo(2 * 3);
    }

    @Test
    void whatItLeavesAloneFollowsTheQuery() {
        Map<String, Object> discounted = asked.rows("what-if?discount=50%").get(2);

        assertThat(number(discounted, "cost_delta")).isCloseTo(1500, within(1e-9));
        assertThat(number(discounted, "effect_delta")).isCloseTo(0.14, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            what_if: {a: {}}                                       | changes nothing
            what_if: {Base case: {set: {price: 1}}}                | always shown
            what_if: {a: {report: {by: [sex]}}}                    | Unknown key 'by'
            what_if: {a: {report: {horizons: [11]}}}               | past the model's end
            "what_if: {a: {set: {price: 1}}}\\ngrid: {price: [1, 2]}" | also set by the grid's 'price'
            """)
    void refuses(String lines, String message) {
        assertThat(Clinic.errors(Clinic.PAIR + lines.replace("\\n", "\n")))
                .singleElement()
                .asString()
                .contains(message);
    }
}
