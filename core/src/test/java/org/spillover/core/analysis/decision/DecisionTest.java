package org.spillover.core.analysis.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.analysis.Asked.number;
import static org.spillover.core.analysis.information.InformationValueTest.normalLoss;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;
import org.spillover.core.imported.Analyse;
import org.spillover.core.imported.Imported;
import org.spillover.core.table.Format;

class DecisionTest {
    /** Over five years the cure's net benefit is 1500 - 10 price + 15000 gain: mean 100, from sds of 300 and 400. */
    private static final String CLOSE_CALL = """
            report: {horizons: [5]}
            uncertainty:
              seed: 1
              draws: %d
              distributions:
                price: "normal(mean: 290, sd: 30)"
                gain: "normal(mean: 0.1, sd: 0.02666666667)"
                relapse: "normal(sd: 1)"
            """;

    @Test
    void sickSickerHasItsPublishedFrontier() {
        List<Map<String, Object>> rows = Asked.example("sick-sicker").rows("frontier");

        assertThat(rows)
                .extracting("strategy", "status")
                .containsExactly(
                        tuple("Standard care", "frontier"),
                        tuple("B", "frontier"),
                        tuple("A", "dominated"),
                        tuple("AB", "frontier"));
        assertThat(number(rows.get(1), "icer")).isCloseTo(72_988, within(0.5));
        assertThat(number(rows.get(3), "icer")).isCloseTo(125_764, within(0.5));
    }

    @Test
    void withoutQalysTheEffectIsTheModelsMeasureOfHealth() {
        assertThat(number(Asked.example("hiv").rows("frontier").get(1), "icer")).isCloseTo(6275.95560, within(1e-5));
    }

    @Test
    void aPayerHasAFrontierOfItsOwn() {
        Asked asked = Asked.cure("set: {price: 150}");

        assertThat(asked.rows("frontier")).extracting("status").containsExactly("frontier", "dominated");
        assertThat(asked.rows("frontier?payer=plan")).extracting("icer").containsExactly(null, 500.0 / 25);
    }

    @Test
    void valuesOfInformationMatchTheirClosedForms() {
        Asked asked = Asked.cure(CLOSE_CALL.formatted(20_000));
        List<Map<String, Object>> rows = asked.rows("evppi");

        assertThat(rows).extracting("parameter").containsExactly("gain", "price", "relapse");
        assertThat(number(rows.get(0), "evppi")).isCloseTo(normalLoss(100, 400), withinPercentage(5));
        assertThat(number(rows.get(1), "evppi")).isCloseTo(normalLoss(100, 300), withinPercentage(5));
        assertThat(number(rows.get(2), "evppi")).isZero();
        Map<String, Object> cure = asked.rows("acceptability?qaly_value=100").get(1);
        assertThat(number(cure, "evpi"))
                .isEqualTo(rows.get(0).get("evpi"))
                .isCloseTo(normalLoss(100, 500), withinPercentage(5));
        assertThat(number(cure, "probability")).isCloseTo(0.5793, within(0.01));
        assertThat(cure).containsEntry("best", true);
    }

    @Test
    void aCurvePassesThroughTheReportsValue() {
        Asked asked = Asked.cure(CLOSE_CALL.formatted(5));

        assertThat(asked.rows("acceptability"))
                .hasSize(82)
                .extracting("qaly_value")
                .contains(0.0, 100.0, 200.0);
        assertThat(asked.rows("acceptability?qaly_value=7&qaly_max=20&qaly_steps=2"))
                .filteredOn("strategy", "cure")
                .extracting("qaly_value")
                .containsExactly(0.0, 7.0, 10.0, 20.0);
    }

    @Test
    void exportedDrawsGiveTheSameAnswersAsResultsMadeElsewhere() {
        Asked asked = Asked.cure(CLOSE_CALL.formatted(50));
        Analyse outside = Imported.from("draws.csv", asked.bytes("draws", Format.CSV));

        assertThat(outside.table("acceptability", OptionalDouble.of(90)).toList())
                .isEqualTo(asked.rows("acceptability?qaly_value=90"));
        assertThat(outside.table("frontier", OptionalDouble.empty()).toList())
                .zipSatisfy(
                        asked.rows("frontier"), (row, own) -> assertThat(row).containsAllEntriesOf(own));
    }

    @Test
    void thePlaneReadsABoundedSampleOfAnyNumberOfDraws() {
        Asked asked = Asked.cure(CLOSE_CALL.formatted(1_000_000));
        List<Map<String, Object>> rows = asked.rows("plane");

        assertThat(rows).hasSize(1000).extracting("scenario").containsOnly("cure");
        assertThat(asked.read).hasSize(2000);
        Map<String, Object> draw = asked.rows("draws?scenario=cure&max_draws=1").get(0);
        assertThat(number(rows.get(0), "cost_delta")).isCloseTo(10 * number(draw, "price") - 1500, within(1e-9));
        assertThat(number(rows.get(0), "effect_delta")).isCloseTo(150 * number(draw, "gain"), within(1e-9));
    }
}
