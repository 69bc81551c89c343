package org.spillover.scenario.dispatch;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.spillover.events.Event;
import org.spillover.events.StudyFailed;
import org.spillover.scenario.queue.Hindrance;
import org.spillover.scenario.window.Posting;
import org.spillover.scenario.window.Turn;
import org.spillover.scenario.window.Window;
import org.spillover.scenario.window.Workforce;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;

/**
 * Counts outcomes and sends what the {@link Window} has room for: promptly when something happens, and in any case
 * every two seconds. It remembers nothing that matters, so every replica runs one, and a pass that fails is simply
 * followed by another. Kafka gives each study's outcomes to one replica, so the replicas share the studies.
 */
@ApplicationScoped
public class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration LONGEST_BETWEEN_SURVEYS = Duration.ofSeconds(2);
    private static final Duration SHORTEST_GATHERING = Duration.ofMillis(5);
    private static final Duration LONGEST_GATHERING = Duration.ofMillis(100);

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "dispatcher"));
    private final HeardOutcomes heard = new HeardOutcomes();
    private final AtomicBoolean passComing = new AtomicBoolean();
    private final AtomicBoolean othersWait = new AtomicBoolean();
    private final Window window;
    private final Broker broker;
    private final Publisher publisher;
    private final Faults faults;
    private final DispatchMeters meters;

    /** Empty while Kafka is away. */
    private volatile Optional<Workforce> workforce = Optional.empty();

    /** Until when outcomes may gather. Workers with long requests in hand lose nothing by it, and transactions are spared. */
    private volatile Instant gatherUntil = Instant.EPOCH;

    private volatile Duration gathering = Duration.ZERO;

    /** The least gathering that any study of this pass can afford. */
    private Duration affordable = Duration.ZERO;

    Dispatcher(Window window, Broker broker, Publisher publisher, Hindrance hindrance, MeterRegistry metrics) {
        this.window = window;
        this.broker = broker;
        this.publisher = publisher;
        this.faults = new Faults(hindrance);
        this.meters = new DispatchMeters(metrics, () -> workforce, hindrance);
    }

    /** A study may have something to send. Returns at once. */
    public void nudge() {
        othersWait.set(true);
        schedulePass();
    }

    void hear(List<Event> outcomes, Runnable acknowledge) throws InterruptedException {
        heard.add(outcomes, acknowledge);
        schedulePass();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An attempt throws nothing.
    void start(@Observes StartupEvent started) {
        long every =
                Math.min(LONGEST_BETWEEN_SURVEYS.toMillis(), window.patience().toMillis() / 4);
        thread.scheduleWithFixedDelay(() -> attempt(this::survey), 0, every, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent stopping) throws InterruptedException {
        thread.shutdown();
        thread.awaitTermination(2, TimeUnit.SECONDS);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An attempt throws nothing.
    private void schedulePass() {
        if (!thread.isShutdown() && passComing.compareAndSet(false, true)) {
            // A batch's reports come in a burst, which one turn should count.
            long delay = Math.max(
                    gathering.toMillis() / 4,
                    Duration.between(Instant.now(), gatherUntil).toMillis());
            Runnable pass = () -> {
                passComing.set(false);
                attempt(this::pass);
            };
            thread.schedule(
                    pass,
                    Math.max(SHORTEST_GATHERING.toMillis(), Math.min(delay, LONGEST_GATHERING.toMillis())),
                    TimeUnit.MILLISECONDS);
        }
    }

    /** Looks at Kafka, and at whatever no outcome would bring up: lost requests, new workers, other replicas' studies. */
    private void survey() {
        boolean known = workforce.isPresent();
        try {
            if (!known) {
                broker.createTopics();
            }
            workforce = Optional.of(broker.workforce());
        } catch (RuntimeException e) {
            workforce = Optional.empty();
            throw e;
        }
        othersWait.set(true);
        pass();
        window.lingering(Instant.now()).forEach(study -> serve(study, List.of()));
        window.dueDeletions(Instant.now()).forEach(deleted -> Outages.await(publisher.send(deleted)));
        faults.over();
    }

    private void pass() {
        affordable = LONGEST_GATHERING;
        heard.count(this::serve);
        if (workforce.isPresent() && othersWait.getAndSet(false)) {
            window.belowShare(workforce.get()).forEach(study -> serve(study, List.of()));
        }
    }

    private void serve(UUID study, List<Event> outcomes) {
        Turn turn = takeTurn(study, outcomes);
        turn.postings().forEach(this::send);
        meters.count(turn);
        if (turn.othersWait() && !outcomes.isEmpty()) {
            othersWait.set(true);
        }
        affordable = Collections.min(List.of(affordable, turn.requestTime().dividedBy(2)));
        gathering = affordable;
        gatherUntil = Instant.now().plus(gathering);
        turn.finished()
                .ifPresent(status -> LOG.infof(
                        "{study=%s} Finished as %s: %d runs done, %d failed",
                        study, status.state(), status.done(), status.failed()));
    }

    /** Throws only in an outage. Any other fault that comes twice would come at each turn, so it ends the study. */
    private Turn takeTurn(UUID study, List<Event> outcomes) {
        for (boolean again = false; ; again = true) {
            try {
                return window.serve(study, outcomes, workforce, Instant.now());
            } catch (RuntimeException | StackOverflowError e) {
                if (Outages.isOutage(e) || thread.isShutdown()) {
                    throw e;
                }
                if (again) {
                    return window.serve(study, List.of(failure(study, e)), Optional.empty(), Instant.now());
                }
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears all that the future would.
    private void send(Posting posting) {
        UUID study = posting.request().study();
        if (posting.attempt() > 1) {
            LOG.warnf("{study=%s} Sending a request again: it never reported back", study);
        }
        publisher.send(posting.request(), posting.partition()).whenComplete((stored, fault) -> {
            if (fault == null) {
                window.sent(posting, stored.offset());
            } else if (Outages.isOutage(fault)) {
                faults.met(fault);
            } else if (!thread.isShutdown()) {
                heard.offer(failure(study, fault));
            }
        });
    }

    private static StudyFailed failure(UUID study, Throwable fault) {
        LOG.errorf(fault, "{study=%s} Its runs cannot be dispatched", study);
        return new StudyFailed(study, "The scenario service cannot dispatch the study. " + Outages.describe(fault));
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | VirtualMachineError e) {
            faults.met(e);
        }
    }
}
