package org.spillover.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.events.Cycles;

final class Reassembly {
    private Reassembly() {}

    /** The events hold these runs and no others: each cycle once, in order, with the bits of a run made alone. */
    static void assertHoldsExactly(List<Cycles> events, Study study, long... runs) {
        Map<Long, double[]> joined = new TreeMap<>();
        for (Cycles event : events) {
            assertThat(event.values().length).isLessThanOrEqualTo(Cycles.MOST_VALUES);
            for (int index = 0; index < event.runs(); index++) {
                double[] before = joined.getOrDefault(event.firstRun() + index, new double[0]);
                assertThat(before.length).isEqualTo(event.firstCycle() * event.width());
                joined.put(
                        event.firstRun() + index,
                        DoubleStream.concat(Arrays.stream(before), Arrays.stream(event.valuesOf(index)))
                                .toArray());
            }
        }
        assertThat(joined.keySet().stream().mapToLong(run -> run).toArray()).isEqualTo(runs);
        StudyRunner runner = StudyRunner.of(study);
        joined.forEach((run, values) -> assertThat(values)
                .isEqualTo(
                        runner.run(run, 1).get(0).copyCycles(0, study.layout().cycles() + 1)));
    }
}
