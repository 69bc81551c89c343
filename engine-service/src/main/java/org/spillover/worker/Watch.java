package org.spillover.worker;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.spillover.support.studies.ScenarioClient;

/**
 * Stops work that nobody wants any more. Each second it asks after the studies in hand, and interrupts the threads of
 * those that were cancelled or deleted; their requests that are still queued are then passed over.
 */
@Singleton
class Watch {
    private static final Logger LOG = Logger.getLogger(Watch.class);
    private static final int MOST_REMEMBERED = 10_000;

    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "watch"));
    private final Map<Thread, UUID> inHand = new HashMap<>();
    private final Set<UUID> unwanted = Collections.newSetFromMap(Caffeine.newBuilder()
            .maximumSize(MOST_REMEMBERED)
            // A database restored from a backup can bring a study back to life.
            .expireAfterWrite(Duration.ofMinutes(1))
            .<UUID, Boolean>build()
            .asMap());
    private final ScenarioClient scenarios;
    private volatile boolean stopping;

    @SuppressWarnings("FutureReturnValueIgnored") // Looking throws nothing until the service stops.
    Watch(ScenarioClient scenarios) {
        this.scenarios = scenarios;
        clock.scheduleWithFixedDelay(this::look, 1, 1, TimeUnit.SECONDS);
    }

    /** Does some work on this thread, unless or until it is unwanted. The work ends by throwing when interrupted. */
    void whileWanted(UUID study, Runnable work) {
        if (!begin(study)) {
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

    boolean isStopping() {
        return stopping;
    }

    synchronized void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
        inHand.keySet().forEach(Thread::interrupt);
        clock.shutdownNow();
    }

    private void look() {
        for (UUID study : studiesInHand()) {
            try {
                if (scenarios.status(study).map(ScenarioClient.Status::finished).orElse(true)) {
                    abandon(study);
                }
            } catch (UncheckedIOException e) {
                // While the scenario service is away, work goes on.
                return;
            }
        }
    }

    private synchronized Set<UUID> studiesInHand() {
        return Set.copyOf(inHand.values());
    }

    private synchronized boolean begin(UUID study) {
        if (stopping || unwanted.contains(study)) {
            return false;
        }
        inHand.put(Thread.currentThread(), study);
        return true;
    }

    /** Under the lock, so that no interrupt can reach whatever this pooled thread does next. */
    private synchronized void end() {
        inHand.remove(Thread.currentThread());
        Thread.interrupted();
    }

    private synchronized void abandon(UUID study) {
        unwanted.add(study);
        inHand.forEach((thread, working) -> {
            if (working.equals(study)) {
                LOG.infof("{study=%s} Abandoning its runs: the study is over", study);
                thread.interrupt();
            }
        });
    }
}
