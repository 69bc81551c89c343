package org.spillover.scenario.dispatch;

import static java.util.stream.Collectors.groupingBy;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.spillover.events.Event;
import org.spillover.scenario.queue.Progress;
import org.spillover.support.channels.Inbox;
import org.spillover.support.channels.Outages;

/** Hears which runs are stored and which have failed. Offsets follow the database commit. */
@Startup // So that its counters start from zero, and an alert sees their first rise.
@ApplicationScoped
class OutcomeListener {
    private static final Logger LOG = Logger.getLogger(OutcomeListener.class);

    private final Progress progress;
    private final Dispatcher dispatcher;
    private final Inbox inbox;
    private final Counter done;
    private final Counter failed;

    OutcomeListener(Progress progress, Dispatcher dispatcher, Inbox inbox, MeterRegistry metrics) {
        this.progress = progress;
        this.dispatcher = dispatcher;
        this.inbox = inbox;
        done = metrics.counter("spillover.runs.settled", "outcome", "done");
        failed = metrics.counter("spillover.runs.settled", "outcome", "failed");
    }

    @Incoming("run-outcomes")
    @Blocking
    void hear(ConsumerRecords<byte[], byte[]> records) {
        StreamSupport.stream(records.spliterator(), false)
                .flatMap(record -> inbox.open(record).stream())
                .collect(groupingBy(Event::study))
                .forEach(this::count);
    }

    private void count(UUID study, List<Event> outcomes) {
        Progress.Change change = Outages.waitOut(
                "count the outcomes of study " + study, () -> progress.apply(study, outcomes, Instant.now()));
        done.increment((double) change.done());
        failed.increment((double) change.failed());
        if (change.madeRoom()) {
            dispatcher.nudge();
        }
        change.finished()
                .ifPresent(status -> LOG.infof(
                        "{study=%s} Finished: %d runs done, %d failed", study, status.done(), status.failed()));
    }
}
