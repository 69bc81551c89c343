package org.spillover.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;

/** Keeps runners between requests: each holds a simulator's memory, and serves one thread at a time. */
final class Runners {
    private static final int MOST_STUDIES = 8;

    private final Cache<Study, Queue<StudyRunner>> idle = Caffeine.newBuilder()
            .maximumSize(MOST_STUDIES)
            .softValues()
            .expireAfterAccess(Duration.ofMinutes(5))
            .build();

    /** A runner whose work ends in an exception is not kept. */
    void lend(Study study, Consumer<StudyRunner> work) {
        StudyRunner runner = Objects.requireNonNullElseGet(spare(study).poll(), () -> StudyRunner.of(study));
        work.accept(runner);
        spare(study).add(runner);
    }

    /** Looked up at each use and never held, so that the collector can drop idle runners while others work. */
    private Queue<StudyRunner> spare(Study study) {
        return idle.get(study, absent -> new ConcurrentLinkedQueue<>());
    }
}
