package org.spillover.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spillover.core.table.Format;

class SensitivityTest {
    /** 10 price - 100 saving. */
    private static final String OUTCOME = "outcome: {scenario: cure, payer: plan, measure: total_cost, horizon: 10}\n";

    private static final String CALIBRATE = """
            calibrate:
              parameters: {saving: {from: 0, to: 40}}
              targets:
                seen: {scenario: cure, payer: plan, measure: care_cost, horizon: 10, delta: -1200}
                unseen: {scenario: cure, payer: public, measure: care_cost, horizon: 10, delta: -2000, fit: false}
            """;

    @Test
    void aTornadoHasTheWidestSwingFirst() {
        assertThat(Asked.cure(OUTCOME + "tornado: {price: [30, 40], town: [a, c], saving: [5, 20]}")
                        .rows("tornado"))
                .extracting("parameter", "low", "high", "outcome_low", "outcome_high", "outcome_base")
                .containsExactly(
                        tuple("saving", 5.0, 20.0, -150.0, -1650.0, -650.0),
                        tuple("town", "a", "c", -650.0, -300.0, -650.0),
                        tuple("price", 30.0, 40.0, -700.0, -600.0, -650.0));
    }

    @Test
    void aThresholdHasAValueOrAReasonAtEachGridPoint() {
        Asked asked = Asked.cure(
                OUTCOME + "grid: {saving: [10, 30]}\nthreshold: {parameter: price, from: 0, to: 200, target: 0}");
        List<Map<String, Object>> rows = asked.rows("threshold");

        assertThat(number(rows.get(0), "value")).isCloseTo(100, within(1e-6));
        assertThat(rows.get(0)).containsEntry("reason", null);
        assertThat(rows.get(1)).containsEntry("saving", 30.0).containsEntry("value", null);
        assertThat((String) rows.get(1).get("reason")).isNotBlank();
        assertThat(asked.read).doesNotHaveDuplicates();
    }

    @Test
    void aCalibrationShowsItsValuesAndHowTheyDoOnWhatTheyHaveNotSeen() {
        Asked asked = Asked.cure(CALIBRATE);
        Map<String, Object> value = asked.rows("calibrated").get(0);
        Map<String, Object> unseen = asked.rows("calibration").get(1);

        assertThat(value).containsEntry("parameter", "saving").containsEntry("basis", "calibrated");
        assertThat(number(value, "value")).isCloseTo(12, within(1e-3));
        assertThat(unseen)
                .containsEntry("role", "held-out")
                .containsEntry("unfitted", -2000.0)
                .containsEntry("unit", "$");
        assertThat(number(unseen, "relative_difference")).isCloseTo(-0.2, within(1e-3));
    }

    @Test
    void aStudyCanSetTheCalibratedValues() {
        byte[] values = Asked.cure(CALIBRATE).bytes("calibrated", Format.CSV);
        Asked fitted = Asked.of(Asked.CURE, Asked.TWO_SCENARIOS + "set: fit.csv", Map.of("fit.csv", values));

        assertThat(number(
                        fitted.rows("totals?scenario=cure&payer=plan&measure=care_cost&horizon=10")
                                .get(0),
                        "delta"))
                .isCloseTo(-1200, within(0.1));
    }

    @Test
    void theSummaryAndTheWorkbookEachSearchOnce() {
        for (Format format : List.of(Format.TABLE, Format.JSON)) {
            Asked asked = Asked.cure(CALIBRATE);

            assertThat(asked.text(format == Format.TABLE ? "summary" : "all", format))
                    .contains("held-out");
            assertThat(asked.read).doesNotHaveDuplicates();
        }
    }
}
