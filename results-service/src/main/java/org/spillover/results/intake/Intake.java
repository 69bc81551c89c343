package org.spillover.results.intake;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.spillover.core.study.Study;
import org.spillover.core.trace.TraceLayout;
import org.spillover.events.Cycles;
import org.spillover.events.Event;
import org.spillover.events.RunsFailed;
import org.spillover.events.StudyDeleted;
import org.spillover.events.UnreadableEventException;
import org.spillover.results.store.StoredStudies;
import org.spillover.results.store.StoredStudy;
import org.spillover.support.channels.Inbox;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;

/**
 * Settles every record of a batch: it is stored and reported, set aside as a dead letter, or dropped with its study.
 * An outage is waited out, however long it lasts.
 */
@Singleton
final class Intake {
    private static final Logger LOG = Logger.getLogger(Intake.class);

    private record Arrival(ConsumerRecord<byte[], byte[]> record, Cycles cycles) {}

    private final StoredStudies studies;
    private final Recorder recorder;
    private final Deletions deletions;
    private final Publisher publisher;
    private final Inbox inbox;

    Intake(StoredStudies studies, Recorder recorder, Deletions deletions, Publisher publisher, Inbox inbox) {
        this.studies = studies;
        this.recorder = recorder;
        this.deletions = deletions;
        this.publisher = publisher;
        this.inbox = inbox;
    }

    void accept(Iterable<ConsumerRecord<byte[], byte[]>> records) {
        Map<UUID, List<Arrival>> byStudy = new LinkedHashMap<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            inbox.open(record).ifPresent(event -> {
                if (event instanceof Cycles cycles) {
                    byStudy.computeIfAbsent(event.study(), id -> new ArrayList<>())
                            .add(new Arrival(record, cycles));
                } else if (event instanceof StudyDeleted) {
                    deletions.begin(event.study());
                }
            });
        }
        byStudy.forEach(this::settle);
    }

    private void settle(UUID id, List<Arrival> arrivals) {
        MDC.put("study", id.toString());
        try {
            report(outcomesOf(id, arrivals));
        } finally {
            MDC.remove("study");
        }
    }

    private List<? extends Event> outcomesOf(UUID id, List<Arrival> arrivals) {
        try {
            Optional<StoredStudy> found = Outages.waitOut("find the study", () -> studies.find(id));
            if (found.isEmpty()) {
                LOG.info("Dropping the cycles of a study that does not exist");
                return List.of();
            }
            List<Cycles> events = fitting(found.get().study(), arrivals);
            return Outages.waitOut("store cycles", () -> recorder.record(found.get(), events));
        } catch (CancellationException stopping) {
            throw stopping;
        } catch (RuntimeException e) {
            // Unreported, these runs would be computed again for ever.
            LOG.error("Runs cannot be stored", e);
            String reason = "The results service cannot store the run: " + e.getMessage();
            return arrivals.stream()
                    .map(Arrival::cycles)
                    .map(cycles -> new RunsFailed(id, cycles.firstRun(), cycles.runs(), reason))
                    .toList();
        }
    }

    /** The events that can be the study's; the others become dead letters. */
    private List<Cycles> fitting(Study study, List<Arrival> arrivals) {
        TraceLayout layout = study.layout();
        List<Cycles> events = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            Cycles event = arrival.cycles();
            if (event.width() == layout.width()
                    && event.firstRun() <= study.runs() - event.runs()
                    && event.firstCycle() <= layout.cycles() + 1 - event.cycles()) {
                events.add(event);
            } else {
                inbox.reject(
                        arrival.record(),
                        new UnreadableEventException("The cycles do not fit a study of " + study.runs() + " runs, "
                                + layout.cycles() + " cycles and " + layout.width() + " columns"));
            }
        }
        return events;
    }

    private void report(List<? extends Event> outcomes) {
        Outages.waitOut("report runs", () -> {
            CompletableFuture<?>[] sent = outcomes.stream().map(publisher::send).toArray(CompletableFuture[]::new);
            return CompletableFuture.allOf(sent)
                    .thenApply(nothing -> sent.length)
                    .join();
        });
    }
}
