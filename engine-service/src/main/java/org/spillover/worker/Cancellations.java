package org.spillover.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.spillover.support.studies.ScenarioClient;

/**
 * Stops work that nobody wants any more. It asks after a study before its first request, and each second while one
 * request lasts longer than that. Quick requests need no watching: the window holds only a few.
 */
@Singleton
class Cancellations {
    private static final Logger LOG = Logger.getLogger(Cancellations.class);
    private static final Duration EVERY = Duration.ofSeconds(1);

    private record Work(UUID study, long since) {}

    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "cancellations"));
    private final Map<Thread, Work> inHand = new HashMap<>();

    /** That a study is over is never remembered, since it may be resumed. */
    private final Cache<UUID, Boolean> wanted =
            Caffeine.newBuilder().expireAfterAccess(Duration.ofMinutes(1)).build();

    private final ScenarioClient scenarios;
    private volatile boolean stopping;

    @SuppressWarnings("FutureReturnValueIgnored") // Looking throws nothing.
    Cancellations(ScenarioClient scenarios) {
        this.scenarios = scenarios;
        clock.scheduleWithFixedDelay(this::look, EVERY.toMillis(), EVERY.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Does some work on this thread, unless or until it is unwanted. The work ends by throwing when interrupted. */
    void whileWanted(UUID study, Runnable work) {
        if ((wanted.getIfPresent(study) == null && !isWanted(study)) || !begin(study)) {
            return;
        }
        try {
            work.run();
        } catch (RuntimeException e) {
            if (!Thread.currentThread().isInterrupted()) {
                throw e;
            }
        } finally {
            end();
        }
    }

    /** The study may be over: ask before its next request. */
    void doubt(UUID study) {
        wanted.invalidate(study);
    }

    boolean isStopping() {
        return stopping;
    }

    synchronized void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
        inHand.keySet().forEach(Thread::interrupt);
        clock.shutdownNow();
    }

    private void look() {
        longInHand().stream().filter(study -> !isWanted(study)).forEach(this::abandon);
    }

    private boolean isWanted(UUID study) {
        try {
            if (scenarios.status(study).map(ScenarioClient.Status::finished).orElse(true)) {
                doubt(study);
                return false;
            }
        } catch (RuntimeException e) {
            LOG.debug("Without an answer from the scenario service, work goes on", e);
        }
        wanted.put(study, true);
        return true;
    }

    private synchronized List<UUID> longInHand() {
        return inHand.values().stream()
                .filter(work -> System.nanoTime() - work.since() > EVERY.toNanos() / 2)
                .map(Work::study)
                .distinct()
                .toList();
    }

    private synchronized boolean begin(UUID study) {
        if (!stopping) {
            inHand.put(Thread.currentThread(), new Work(study, System.nanoTime()));
        }
        return !stopping;
    }

    /** Under the lock, so that no interrupt can reach whatever this pooled thread does next. */
    private synchronized void end() {
        inHand.remove(Thread.currentThread());
        Thread.interrupted();
    }

    private synchronized void abandon(UUID study) {
        inHand.forEach((thread, work) -> {
            if (work.study().equals(study)) {
                LOG.infof("{study=%s} Abandoning its runs: the study is over", study);
                thread.interrupt();
            }
        });
    }
}
