package org.spillover.support.channels;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.spillover.events.Event;
import org.spillover.events.EventPart;
import org.spillover.events.Topics;
import org.spillover.events.UnreadableEventException;

/** Opens a channel's records, and sets aside those that make no sense, so that none can stop it. Thread-safe. */
@Singleton
public class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final int LONGEST_REASON = 1_000;

    private final Parts parts = new Parts();
    private final Publisher publisher;
    private final Counter deadLetters;

    Inbox(Publisher publisher, MeterRegistry metrics) {
        this.publisher = publisher;
        this.deadLetters = metrics.counter("spillover.dead.letters");
    }

    /**
     * The record's event, which is of a kind that belongs on its topic. Empty if the record was dead-lettered, or is a
     * part of an event whose last part is still to come.
     */
    public Optional<Event> open(ConsumerRecord<?, byte[]> record) {
        try {
            Event first = Event.decode(record.value());
            Optional<Event> whole = first instanceof EventPart part ? parts.add(part) : Optional.of(first);
            if (whole.isPresent() && !whole.get().topic().equals(record.topic())) {
                throw new UnreadableEventException(
                        "The event belongs on " + whole.get().topic());
            }
            return whole;
        } catch (UnreadableEventException e) {
            reject(record, e);
            return Optional.empty();
        }
    }

    /** Returns once the record is among the dead letters, or Kafka has refused it for good. */
    public void reject(ConsumerRecord<?, byte[]> record, Exception why) {
        String place = record.topic() + "-" + record.partition() + " at offset " + record.offset();
        try {
            Outages.waitOut("send a dead letter", () -> Outages.await(publisher.send(deadLetter(record, why))));
        } catch (KafkaException refused) {
            LOG.errorf("Kafka refuses the dead letter for %s: %s", place, refused.getMessage());
        }
        deadLetters.increment();
        LOG.warnf("Dead-lettered %s: %s", place, why.getMessage());
    }

    /** The record unchanged, with headers that say where it lay. Of one too large to send, only those are kept. */
    private static ProducerRecord<byte[], byte[]> deadLetter(ConsumerRecord<?, byte[]> record, Exception why) {
        boolean fits = record.serializedValueSize() < Topics.MOST_RECORD_BYTES - 5 * LONGEST_REASON;
        ProducerRecord<byte[], byte[]> letter = new ProducerRecord<>(Topics.DEAD_LETTERS, fits ? record.value() : null);
        String reason = String.valueOf(why.getMessage());
        letter.headers()
                .add("dead-letter-reason", text(reason.substring(0, Math.min(reason.length(), LONGEST_REASON))))
                .add("dead-letter-topic", text(record.topic()))
                .add("dead-letter-partition", text(record.partition()))
                .add("dead-letter-offset", text(record.offset()));
        return letter;
    }

    private static byte[] text(Object value) {
        return value.toString().getBytes(UTF_8);
    }
}
