package org.spillover.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.spillover.core.trace.Trace;
import org.spillover.results.runs.RunWriter;
import org.spillover.results.studies.StoredStudies;
import org.spillover.results.studies.StoredStudy;

/** Replicas share only the database, so two threads that write in step are the hardest case of two replicas. */
@QuarkusTest
class ReplicasTest extends RunningService {
    private static final int POINTS = 30;
    private static final String GRID = "grid: {price: {from: 10, to: 300, steps: " + POINTS + "}}\n";

    @Inject
    StoredStudies studies;

    @Inject
    RunWriter writer;

    @Test
    void theSameRunsWrittenAtOnceAreStoredAndCountedOnce() throws Exception {
        Example example = submitted(Example.of(GRID));
        List<Trace> traces = example.traces();

        int stored = race(
                example,
                point -> List.of(traces.get(2 * point), traces.get(2 * point + 1)),
                point -> List.of(traces.get(2 * point + 1), traces.get(2 * point)));

        assertThat(stored).isEqualTo(2 * POINTS);
        assertThat(studies.find(example.id()).orElseThrow().done()).isEqualTo(2 * POINTS);
        assertSameAsInProcess(example, "totals", "");
    }

    @Test
    void aRunAndItsBaselineWrittenAtOnceFindEachOther() throws Exception {
        Example example = submitted(Example.readingBaseline(GRID));
        List<Trace> traces = example.traces();

        race(example, point -> List.of(traces.get(2 * point)), point -> List.of(traces.get(2 * point + 1)));

        assertSameAsInProcess(example, "totals", "");
    }

    private int race(Example example, IntFunction<List<Trace>> first, IntFunction<List<Trace>> second)
            throws Exception {
        CyclicBarrier inStep = new CyclicBarrier(2);
        ExecutorService replicas = Executors.newFixedThreadPool(2);
        try {
            Future<Integer> one = replicas.submit(replica(example, inStep, first));
            Future<Integer> other = replicas.submit(replica(example, inStep, second));
            return one.get(1, TimeUnit.MINUTES) + other.get(1, TimeUnit.MINUTES);
        } finally {
            replicas.shutdownNow();
        }
    }

    private Callable<Integer> replica(Example example, CyclicBarrier inStep, IntFunction<List<Trace>> share) {
        return () -> {
            inStep.await();
            StoredStudy study = studies.find(example.id()).orElseThrow();
            int stored = 0;
            for (int point = 0; point < POINTS; point++) {
                inStep.await();
                stored += writer.store(study, share.apply(point));
            }
            return stored;
        };
    }
}
