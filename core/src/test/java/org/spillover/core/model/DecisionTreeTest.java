package org.spillover.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;

class DecisionTreeTest {
    /** The inputs of Evans et al. 1997. The expected figures are worked out from them, and are not the paper's. */
    private static final String MIGRAINE = """
            tree:
              decision: drug
              branches:
                caffeine:
                  earns: {cost: 1.32}
                  branches:
                    Relief:
                      probability: 0.379
                      branches:
                        Lasts: {probability: 0.703, earns: {qalys: 1 / 365}}
                        Recurs: {probability: rest, earns: {cost: 1.32, qalys: 0.9 / 365}}
                    No relief: &no_relief
                      probability: rest
                      branches:
                        Bears it: {probability: 0.92, earns: {qalys: -0.3 / 365}}
                        Emergency room:
                          probability: rest
                          earns: {cost: 63.16}
                          branches:
                            Relieved: {probability: 0.998, earns: {qalys: 0.1 / 365}}
                            Admitted: {probability: rest, earns: {cost: 1093, qalys: -0.3 / 365}}
                sumatriptan:
                  earns: {cost: 16.10}
                  branches:
                    Relief:
                      probability: relief
                      branches:
                        Lasts: {probability: 0.594, earns: {qalys: 1 / 365}}
                        Recurs: {probability: rest, earns: {cost: 16.10, qalys: 0.9 / 365}}
                    No relief: *no_relief
            parameters: {relief: 0.558}
            measures: {cost: {kind: cost}, qalys: {kind: health}}
            """;

    /** Its expected figures are geometric sums. */
    private static final String SURGERY = """
            cycle: 1 year
            duration: 20 years
            report: {discount: 3%}
            tree:
              decision: treatment
              branches:
                medicine: {to: sick}
                surgery:
                  earns: {cost: 12000}
                  branches:
                    Dies: {probability: 5%, to: dead}
                    Survives:
                      probability: rest
                      branches:
                        Cured: {probability: 70%, to: well}
                        Not cured: {probability: rest, to: sick}
            states: {well: {}, sick: {}, dead: {absorbing: true}}
            steps:
              year: [{from: well, to: dead, probability: 2%}, {from: sick, to: dead, probability: 10%}]
            measures:
              cost: {kind: cost, per_year: {well: 300, sick: 2500}}
              qalys: {kind: health, per_year: {well: 0.95, sick: 0.6}}
            """;

    @Test
    void aTreeAloneTakesEveryAnalysis() {
        Asked asked = Asked.of(MIGRAINE, """
                scenarios: {Caffeine: {}, Sumatriptan: {drug: sumatriptan}}
                outcome: {measure: icer}
                threshold: {parameter: relief, from: 0.45, to: 0.7, target: 50000}
                """);

        assertThat(asked.study.model().warnings()).isEmpty();
        assertThat(number(asked.rows("frontier").get(1), "cost")).isCloseTo(22.058057, withinPercentage(1e-4));
        assertThat(number(asked.rows("frontier").get(1), "icer")).isCloseTo(29363.02, withinPercentage(1e-4));
        assertThat(number(asked.rows("threshold").get(0), "value")).isCloseTo(0.484940, withinPercentage(1e-3));
    }

    @Test
    void aTreeCanEndInTheStatesOfAModel() {
        List<Map<String, Object>> rows = Asked.of(SURGERY, "scenarios: {Medicine: {}, Surgery: {treatment: surgery}}")
                .rows("frontier");

        assertThat(number(rows.get(0), "cost")).isCloseTo(18474.356, withinPercentage(1e-4));
        assertThat(number(rows.get(0), "effect")).isCloseTo(4.433846, withinPercentage(1e-4));
        assertThat(number(rows.get(1), "cost")).isCloseTo(19855.789, withinPercentage(1e-4));
        assertThat(number(rows.get(1), "effect")).isCloseTo(9.467204, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "probability: rest, to: sick" | "probability: 20%, to: sick"   | exactly one of these branches
            probability: 70%              | probability: 170%              | 1.7
            {to: sick}                    | "{to: sick, probability: 1}"   | chosen, and have no probability
            {to: sick}                    | {}                             | Say which state
            """)
    void refuses(String right, String wrong, String message) {
        assertThatThrownBy(() -> Asked.of(SURGERY.replace(right, wrong), "set: {treatment: surgery}")
                        .rows("totals"))
                .hasMessageContaining(message);
    }
}
