package org.spillover.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumberingTest {
    private static final Study LARGE = Clinic.study("""
            baseline: usual
            scenarios: {drug: {treated: true}, idle: {}, usual: {}}
            grid: {care: {from: 0, to: 999, steps: 1000}, regimen: [old, new]}
            uncertainty: {draws: 1662}
            outcome: {scenario: drug, measure: total_cost}
            tornado: {price: [1, 2], first_year: [1, 3]}
            threshold: {parameter: price, from: 0, to: 1}
            """);

    @Test
    void mainRunsGoByPointThenDrawThenScenario() {
        long run = (1501L * 1662 + 17) * 3 + 1;
        assertThat(LARGE.run(run)).isEqualTo(new RunId("main", 1501, 17, 1));
        assertThat(LARGE.describe(run)).isEqualTo("scenario idle, care = 750, regimen = new, draw 17");
        assertThat(Clinic.input(LARGE, run, "care.public")).isEqualTo(750);
    }

    @Test
    void analysesFollowAndRunOnlyTheScenariosThatTheyCompare() {
        assertThat(LARGE.runs() - LARGE.mainRuns()).isEqualTo(2000 * (5 + 1) * 2);
        assertThat(LARGE.run(LARGE.mainRuns() + 1)).isEqualTo(new RunId("tornado", 0, 0, 2));
        assertThat(LARGE.run(LARGE.runs() - 1)).isEqualTo(new RunId("threshold", 1999, 0, 2));
        assertThatThrownBy(() -> LARGE.run(LARGE.runs())).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> LARGE.runOf(0, 1662, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Property(seed = "2")
    void everyRunHasOneNumberAndABaselineBesideIt(
            @ForAll @IntRange(max = 40_000) int offset, @ForAll boolean fromTheEnd) {
        long run = fromTheEnd ? LARGE.runs() - 1 - offset : offset * 249L;
        RunId id = LARGE.run(run);
        assertThat(LARGE.runOf(id)).isEqualTo(run);
        assertThat(LARGE.run(LARGE.baselineOf(run))).isEqualTo(new RunId(id.purpose(), id.point(), id.draw(), 2));
    }
}
