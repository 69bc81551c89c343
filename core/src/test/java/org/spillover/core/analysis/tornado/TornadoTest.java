package org.spillover.core.analysis.tornado;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.analysis.Asked;

class TornadoTest {
    private static final String DRUG = """
            cycle: 1 year
            duration: 2 years
            states: {ill: {}}
            parameters: {price: 5000, gain: 0.1, treated: false}
            start: {ill: 1}
            steps: {}
            measures:
              drug: {kind: cost, per_year: treated * price}
              qalys: {kind: health, per_year: 0.6 + treated * gain}
            """;

    private static final String PAIR = "scenarios: {usual: {}, new: {treated: true}}\n";

    @Test
    void anEndAtWhichOneScenarioDominatesHasAVerdictAndNoRatio() {
        List<Map<String, Object>> rows = Asked.of(
                        DRUG,
                        PAIR
                                + "outcome: {measure: icer}\ntornado: {horizon: [1, 2], gain: [-0.05, 0.2], price: [-1000, 8000]}")
                .rows("tornado");

        assertThat(rows)
                .extracting("parameter", "verdict_low", "verdict_high")
                .containsExactly(
                        tuple("gain", "dominated", null),
                        tuple("price", "dominant", null),
                        tuple("horizon", null, null));
        assertThat(rows.subList(0, 2)).extracting("outcome_low", "swing").containsOnly(tuple(null, null));
        assertThat(number(rows.get(0), "outcome_high")).isCloseTo(25_000, within(1e-6));
    }

    @Test
    void aThresholdShowsNoRatioOfUnlikeSigns() {
        assertThat(Asked.of(
                                DRUG,
                                PAIR
                                        + "outcome: {measure: icer}\nthreshold: {parameter: price, from: -1000, to: 1000, target: 1e6}")
                        .rows("threshold")
                        .get(0)
                        .get("reason"))
                .asString()
                .contains("it is no ratio (one scenario dominates) at price = -1000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total_cost       | discount: [0%, 5%]        | 10000  | 9761.905
            total_cost       | cost_discount: [0%, 25%]  | 10000  | 9000
            total_cost       | health_discount: [0, 25%] | 10000  | 10000
            qalys            | health_discount: [0, 25%] | 0.2    | 0.18
            total_cost       | horizon: [0.5, 1]         | 2500   | 5000
            net_social_value | qaly_value: [0, 1e5]      | -10000 | 10000
            """)
    void aBarCanVaryTheReport(String measure, String bar, double low, double high) {
        Map<String, Object> row = Asked.of(
                        DRUG,
                        PAIR + "report: {qaly_value: 1}\noutcome: {measure: " + measure + "}\ntornado: {" + bar + "}")
                .rows("tornado")
                .get(0);

        assertThat(number(row, "outcome_low")).isCloseTo(low, within(1e-3));
        assertThat(number(row, "outcome_high")).isCloseTo(high, within(1e-3));
    }

    @Test
    void aParameterOfTheModelKeepsItsName() {
        assertThat(Asked.of(
                                DRUG.replace("price", "discount"),
                                PAIR + "outcome: {measure: total_cost}\ntornado: {discount: [1, 2]}")
                        .rows("tornado")
                        .get(0))
                .containsEntry("outcome_high", 4.0);
    }

    @Test
    void aSettingThatCannotMoveTheOutcomeIsRefused() {
        assertThatThrownBy(
                        () -> Asked.of(DRUG, PAIR + "outcome: {measure: drug, year: 1}\ntornado: {discount: [0, 5%]}"))
                .hasMessageContaining("of one year, undiscounted");
    }
}
