package org.spillover.core.engine.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spillover.core.engine.Run;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.rows.Arrangement;
import org.spillover.core.engine.rows.Stepper;
import org.spillover.core.model.Model;

class SharedOpeningsTest {
    private static final int CYCLES = 10;
    private static final int BATCHES = 5;
    private static final int RUNS_IN_A_BATCH = 3;

    /** The first batch is compared with nothing and the second leaves the opening, so three can carry on from it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true       | uptake * (cycle >= 7)                              | 1                        | start   | 6
            cycle >= 5 | uptake                                             | 1                        | start   | 4
            true       | if(cycle >= 7, uptake, 0.1) * count(ill) / 1000    | 1                        | start   | 6
            true       | uptake * (cycle >= 7)                              | 1 + uptake * (cycle > 3) | start   | 3
            true       | uptake * (cycle >= 11)                             | 1                        | start   | 10
            true       | uptake * (cycle >= 7)                              | uptake                   | start   | 0
            true       | uptake * (cycle >= 2)                              | 1                        | start   | 0
            true       | uptake * (cycle >= 7)                              | 1                        | arrival | 0
            """)
    void cyclesBeforeAPolicyAreRunOnceAndChangeNoBit(
            String when, String cure, String cost, String earnedAt, int shared) {
        Model model = Run.model(
                """
                duration: %d years
                counting: trapezoid
                %s
                dimensions: {age: {from: 1, to: 20}}
                strata: [age]
                states: {well: {}, ill: {tunnel: 3}, dead: {absorbing: true}}
                parameters: {uptake: 0.5}
                start: [{to: well, number: 10 * age * (age < 9)}]
                steps:
                  onset: [{from: well, to: ill, probability: "0.1 + count(ill) / count(alive, at: model_start) / 3"}]
                  policy: {when: "%s", flows: [{from: ill, to: well, probability: "%s", earns: {cost: 5}}]}
                  death: [{from: alive, to: dead, probability: age / 90}]
                  birthday: [{from: alive, set: {age: age + 1}}]
                measures: {cost: {kind: cost, per_year: {ill: "%s"}}}
                """.formatted(CYCLES, earnedAt.equals("arrival") ? "earned_at: arrival" : "", when, cure, cost));
        Arrangement arrangement = Arrangement.of(model, List.of());
        SharedOpenings openings = new SharedOpenings(arrangement, new Stepper(arrangement));

        for (int batch = 0; batch < BATCHES; batch++) {
            List<RunInputs> runs = IntStream.range(batch * RUNS_IN_A_BATCH, (batch + 1) * RUNS_IN_A_BATCH)
                    .mapToObj(run -> Run.inputs(model, Map.of("uptake", run / 20.0)))
                    .toList();
            double[][] values = new double[RUNS_IN_A_BATCH][arrangement.traceSize()];
            double[][] expected = new double[RUNS_IN_A_BATCH][arrangement.traceSize()];
            List<Integer> heard = new ArrayList<>();

            openings.run(runs, values, heard::add);

            new Stepper(arrangement).run(runs, expected, cycle -> {});
            assertThat(values).isDeepEqualTo(expected);
            assertThat(heard).isEqualTo(IntStream.rangeClosed(0, CYCLES).boxed().toList());
        }
        assertThat(openings.cyclesSaved()).isEqualTo((BATCHES - 2L) * RUNS_IN_A_BATCH * shared);
    }
}
