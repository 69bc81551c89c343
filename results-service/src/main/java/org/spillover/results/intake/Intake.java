package org.spillover.results.intake;

import io.smallrye.reactive.messaging.annotations.Blocking;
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
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.spillover.core.study.Study;
import org.spillover.core.trace.TraceLayout;
import org.spillover.events.Cycles;
import org.spillover.events.Event;
import org.spillover.events.StudyDeleted;
import org.spillover.events.StudyFailed;
import org.spillover.events.UnreadableEventException;
import org.spillover.results.memory.Footprint;
import org.spillover.results.studies.StoredStudies;
import org.spillover.results.studies.StoredStudy;
import org.spillover.support.channels.Inbox;
import org.spillover.support.channels.Outages;
import org.spillover.support.channels.Publisher;
import org.spillover.support.problems.PermanentFault;

/**
 * Settles every record of a batch: it is stored and reported, set aside as a dead letter, or dropped with its study.
 * An outage is waited out, however long it lasts, and any other fault fails the study.
 */
@Singleton
class Intake {
    static final String CHANNEL = "cycle-events";

    private static final Logger LOG = Logger.getLogger(Intake.class);

    private record Arrival(ConsumerRecord<byte[], byte[]> record, Cycles cycles) {}

    private final StoredStudies studies;
    private final Recorder recorder;
    private final Deletions deletions;
    private final Publisher publisher;
    private final Inbox inbox;
    private final FullDisk fullDisk;

    Intake(
            StoredStudies studies,
            Recorder recorder,
            Deletions deletions,
            Publisher publisher,
            Inbox inbox,
            FullDisk fullDisk) {
        this.studies = studies;
        this.recorder = recorder;
        this.deletions = deletions;
        this.publisher = publisher;
        this.inbox = inbox;
        this.fullDisk = fullDisk;
    }

    /** The channel commits the batch's offsets once this returns, and reads no more than a few batches ahead. */
    @Incoming(CHANNEL)
    @Blocking("writers")
    void accept(ConsumerRecords<byte[], byte[]> records) {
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
        } catch (KafkaException refused) {
            LOG.error("Kafka refuses the report, so these runs will come again", refused);
        } finally {
            MDC.remove("study");
        }
    }

    private List<? extends Event> outcomesOf(UUID id, List<Arrival> arrivals) {
        try {
            Optional<StoredStudy> found =
                    Outages.waitOut("find the study", () -> fullDisk.reportedTo(id, () -> studies.find(id)));
            if (found.isEmpty()) {
                LOG.info("Dropping the cycles of a study that does not exist");
                return List.of();
            }
            if (!found.get().takesTodaysRuns()) {
                throw new PermanentFault("An earlier version began it, with other runs or columns. Submit it again.");
            }
            Footprint.requireStorable(found.get().study(), found.get().valuation());
            List<Cycles> events = fitting(found.get().study(), arrivals);
            return Outages.waitOut(
                    "store cycles", () -> fullDisk.reportedTo(id, () -> recorder.record(found.get(), events)));
        } catch (CancellationException stopping) {
            throw stopping;
        } catch (RuntimeException e) {
            // Unreported, these runs would be computed again for ever.
            LOG.error("Runs cannot be stored", e);
            return List.of(
                    new StudyFailed(id, "The results service cannot store this study's runs: " + e.getMessage()));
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
            List<CompletableFuture<RecordMetadata>> receipts =
                    outcomes.stream().map(publisher::send).toList();
            return receipts.stream().map(Outages::await).toList();
        });
    }
}
