package org.spillover.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;

/**
 * Lends runners within a budget of heap. Each holds a simulator's memory and serves one thread at a time. A thread
 * waits while the others' runners leave no room for its own, and idle runners are kept only in the room that is left.
 */
final class Runners {
    private static final double SHARE_OF_HEAP = 0.6;
    private static final long BATCH_BYTES = 12 << 20;

    private record Idle(Study study, StudyRunner runner, int kibibytes) {}

    private final Cache<Study, Long> sizes = Caffeine.newBuilder().weakKeys().build();
    private final Cache<Study, StudyRunner> newest =
            Caffeine.newBuilder().weakKeys().weakValues().build();
    private final int budget;
    private final Semaphore free;

    /** The one used longest ago comes first. */
    private final Deque<Idle> idle = new ArrayDeque<>();

    Runners(long heapBytes) {
        budget = (int) Math.min(Integer.MAX_VALUE, (long) (heapBytes * SHARE_OF_HEAP) >> 10);
        free = new Semaphore(budget, true);
    }

    /**
     * A runner whose work ends in an exception is not kept.
     *
     * @param alone whether to wait for the whole budget, so that nothing else runs or is kept meanwhile
     */
    void lend(Study study, boolean alone, Consumer<StudyRunner> work) {
        int size = (int) Math.min(budget, sizes.get(study, Runners::bytesFor) >> 10);
        int taken = alone ? budget : size;
        acquire(taken);
        try {
            StudyRunner runner = takeIdle(study).orElseGet(() -> make(study));
            work.accept(runner);
            keep(new Idle(study, runner, size));
        } finally {
            free.release(taken);
        }
    }

    /** Erring high: the people and the terms, a trace and its baseline's, a request's records, and what speeds it up. */
    static long bytesFor(Study study) {
        long people = study.model().states().stream()
                .mapToLong(state -> state.dimensions().stream()
                        .mapToLong(dimension -> state.levels(dimension).size())
                        .reduce(1, Math::multiplyExact))
                .sum();
        long terms = (long) Terms.sharing(study.model().dynamics().terms()).cells();
        long trace = (study.layout().cycles() + 1L) * study.layout().width();
        return BATCH_BYTES + StudyRunner.MOST_BYTES_FOR_SPEED + Double.BYTES * (4 * people + 2 * terms + 2 * trace);
    }

    /** The runners of one study share what they remember of earlier runs. */
    private StudyRunner make(Study study) {
        StudyRunner sibling = newest.getIfPresent(study);
        StudyRunner runner = sibling == null ? StudyRunner.of(study) : sibling.another();
        newest.put(study, runner);
        return runner;
    }

    private synchronized Optional<StudyRunner> takeIdle(Study study) {
        Optional<Idle> found =
                idle.stream().filter(one -> one.study().equals(study)).findFirst();
        found.ifPresent(idle::remove);
        while (idle.stream().mapToLong(Idle::kibibytes).sum() > free.availablePermits()) {
            idle.remove();
        }
        return found.map(Idle::runner);
    }

    private synchronized void keep(Idle runner) {
        idle.add(runner);
    }

    private void acquire(int kibibytes) {
        try {
            free.acquire(kibibytes);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run is no longer wanted");
        }
    }
}
