package org.spillover.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spillover.core.study.Clinic.PAIR;
import static org.spillover.core.study.Clinic.input;
import static org.spillover.core.study.Clinic.study;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.valuation.Valuation;

class SamplingTest {

    @Test
    void scenariosAndGridPointsShareEachDraw() {
        Study study = study(PAIR + "grid: {price: [1, 2]}\nuncertainty: {draws: 3, seed: 9}");
        assertThat(study.drawnInputs())
                .extracting(Input::name)
                .containsExactly("death_risk", "relative_risk", "mix.private", "mix.public");
        for (long run = 0; run < study.runs(); run++) {
            assertThat(input(study, run, "death_risk"))
                    .isEqualTo(study.drawnValues(study.run(run).draw())[0]);
        }
        assertThat(IntStream.range(0, 3).mapToObj(draw -> study.drawnValues(draw)[0]))
                .doesNotHaveDuplicates();
        assertThat(study(PAIR + "uncertainty: {draws: 50, seed: 9}").drawnValues(2))
                .isEqualTo(study.drawnValues(2));
        assertThat(study(PAIR + "uncertainty: {draws: 3}").drawnValues(2)).isNotEqualTo(study.drawnValues(2));
    }

    @Test
    void aValueThatIsSetIsNotDrawnAndMovesNoOtherDraw() {
        Study plain = study(PAIR + "uncertainty: {draws: 2}");
        Study study = study("""
                set: {death_risk: 0.2}
                scenarios: {usual: {}, other: {mix.private: 0.1}}
                uncertainty: {draws: 2}
                """);
        assertThat(input(study, 2, "death_risk")).isEqualTo(0.2);
        assertThat(input(study, 3, "relative_risk")).isEqualTo(input(plain, 3, "relative_risk"));
        assertThat(input(study, 2, "mix.public"))
                .isEqualTo(input(plain, 2, "mix.public"))
                .isNotEqualTo(0.4);
        assertThat(input(study, 3, "mix.private")).isEqualTo(0.1);
        assertThat(input(study, 3, "mix.public")).isEqualTo(0.4);
        assertThat(study.warnings())
                .extracting(warning -> warning.place().line())
                .containsExactly(2, 3);
    }

    @Test
    void refusesDrawsWhenEverythingUncertainIsSet() {
        assertThat(Clinic.errors(
                        "set: {death_risk: 0.2, mix: 0.5}\ngrid: {relative_risk: [1, 2]}\nuncertainty: {draws: 2}"))
                .singleElement()
                .asString()
                .contains("the study sets every uncertain parameter");
    }

    @Test
    void aStudysOwnDistributionIsDrawnAroundItsSet() {
        Study study = study("""
                set: {death_risk: 0.3}
                uncertainty: {draws: 2000, parameters: false, distributions: {death_risk: "beta(sd: 0.01)"}}
                """);
        assertThat(study.drawnInputs()).extracting(Input::name).containsExactly("death_risk");
        assertThat(study.warnings()).isEmpty();
        assertThat(LongStream.range(0, 2000)
                        .mapToDouble(run -> input(study, run, "death_risk"))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.3, within(0.001));
    }

    @Test
    void aDrawOutsideItsRangeIsRefusedBeforeAnythingRuns() {
        assertThat(Clinic.errors("uncertainty: {draws: 1000, distributions: {price: \"normal(sd: 50)\"}}"))
                .singleElement()
                .asString()
                .matches("study.yaml:2:\\d+: Draw \\d+ gives price = -[\\d.]+, but it must be a number of 0 or more.*");
    }

    @Test
    void aDrawBeyondThePreviewFailsItsRun() {
        Study study = study("uncertainty: {draws: 10000000, seed: 2, distributions: {price: \"normal(sd: 21.5)\"}}");
        assertThatThrownBy(() -> LongStream.range(0, study.runs()).forEach(study::inputs))
                .isInstanceOf(RunFailedException.class)
                .hasMessageStartingWith("The draw gives price = -");
    }

    @Test
    void chanceReplicatesAreBinomialAroundTheCohortResult() {
        Study study =
                study(PAIR + "report: {horizons: [2]}\nuncertainty: {draws: 2000, parameters: false, chance: true}");
        Valuation valuation = study.valuation();
        int living = valuation.index(
                0, valuation.allRow(), valuation.measure("living").orElseThrow());
        double[] survivors = Clinic.traces(study).stream()
                .filter(trace -> trace.run() % 2 == 0)
                .mapToDouble(trace -> valuation.totals(trace, null)[living])
                .toArray();

        assertThat(survivors[0]).isEqualTo(Math.rint(survivors[0]));
        assertThat(StatUtils.mean(survivors)).isCloseTo(810, within(1.0));
        assertThat(StatUtils.variance(survivors)).isCloseTo(1000 * 0.81 * 0.19, withinPercentage(10));
        assertThat(study.inputs(1).chanceSeed())
                .isEqualTo(study.inputs(0).chanceSeed())
                .isNotEqualTo(study.inputs(2).chanceSeed());
    }
}
