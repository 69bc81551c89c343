package org.spillover.core.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.Asked;
import org.spillover.core.table.Format;

class LeversTest {
    @Test
    void eachPointIsComparedWithTheBaselinesOwnValues() {
        String axis = ": {saving: [1, 9]}";
        String scenarios = "set: {cure: true}\nscenarios: {now: {}, policy: {price: 0}}\n";

        assertThat(careCosts(scenarios + "grid" + axis)).containsExactly(0.0, 0.0, 0.0, 0.0);
        assertThat(careCosts(scenarios + "levers" + axis)).containsExactly(0.0, 2700.0, 0.0, 300.0);
        assertThat(careCosts("set: {cure: true, saving: 5}\nlevers" + axis)).containsExactly(0.0, 1200.0, 0.0, -1200.0);
    }

    @Test
    void theGridBesideThemStillMovesEveryScenario() {
        Study study =
                Clinic.study("scenarios: {now: {price: 7}}\ngrid: {death_risk: [0.2, 0.3]}\nlevers: {price: [1, 2]}");

        assertThat(study.scenarios()).containsExactly("now", "policy");
        assertThat(study.grid().names()).containsExactly("death_risk", "price");
        assertThat(LongStream.range(4, 8).mapToDouble(run -> Clinic.input(study, run, "price")))
                .containsExactly(7.0, 1.0, 7.0, 2.0);
        assertThat(Clinic.input(study, 4, "death_risk")).isEqualTo(0.3);
    }

    @Test
    void anUncertainLeverIsDrawnInTheBaselineAlone() {
        Study study = Clinic.study("levers: {relative_risk: [0.25]}\nuncertainty: {draws: 2}");

        assertThat(Clinic.input(study, 0, "relative_risk")).isNotIn(0.25, 0.5);
        assertThat(Clinic.input(study, 1, "relative_risk")).isEqualTo(0.25);
        assertThat(study.warnings()).singleElement().asString().contains("drawn in the baseline alone");
    }

    @Test
    void aLeverStandsInOnePlace() {
        assertThat(Clinic.errors(Clinic.PAIR + "levers: {treated: each}"))
                .singleElement()
                .asString()
                .contains("also set by the lever 'treated'");
        assertThat(Clinic.errors("grid: {care: [1]}\nlevers: {care.public: [2]}"))
                .singleElement()
                .asString()
                .contains("also set by the grid's 'care'");
    }

    @Test
    void aGridOverALeverSaysThatTheBaselineMoves() {
        String model = Asked.CURE.replace("saving: 10", "saving: {value: 10, lever: true}");

        assertThat(Asked.of(model, Asked.TWO_SCENARIOS + "grid: {saving: [1, 9]}")
                        .text("summary", Format.TABLE))
                .contains("The grid moves the baseline too");
        assertThat(Asked.of(model, Asked.TWO_SCENARIOS + "levers: {saving: [1, 9]}")
                        .query("")
                        .remarks())
                .isEmpty();
    }

    private static List<Object> careCosts(String study) {
        return Asked.of(Asked.CURE, study).rows("totals?measure=care_cost&payer=all&horizon=10").stream()
                .map(row -> row.get("delta"))
                .toList();
    }
}
