package org.spillover.support.channels;

import java.lang.System.Logger.Level;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.spillover.events.Event;
import org.spillover.events.UnreadableEventException;

/** Opens a consumer's records, and sets aside those that make no sense, so that none can stop it. Thread-safe. */
public final class Inbox {
    /** The name under which every service counts its dead letters. */
    public static final String DEAD_LETTERS_METRIC = "spillover.dead.letters";

    private static final System.Logger LOG = System.getLogger(Inbox.class.getName());

    private final Publisher publisher;
    private final Runnable countDeadLetter;

    public Inbox(Publisher publisher, Runnable countDeadLetter) {
        this.publisher = publisher;
        this.countDeadLetter = countDeadLetter;
    }

    /** The record's event, which is of a kind that belongs on its topic; empty if the record was dead-lettered. */
    public Optional<Event> open(ConsumerRecord<?, byte[]> record) {
        try {
            Event event = Event.decode(record.value());
            if (!event.topic().equals(record.topic())) {
                throw new UnreadableEventException("The event belongs on " + event.topic());
            }
            return Optional.of(event);
        } catch (UnreadableEventException e) {
            reject(record, e);
            return Optional.empty();
        }
    }

    /** Returns once the record is among the dead letters. */
    public void reject(ConsumerRecord<?, byte[]> record, Exception why) {
        Outages.waitOut(
                "send a dead letter", () -> publisher.deadLetter(record, why).join());
        countDeadLetter.run();
        LOG.log(
                Level.WARNING,
                "Dead-lettered " + record.topic() + "-" + record.partition() + " at offset " + record.offset() + ": "
                        + why.getMessage());
    }
}
