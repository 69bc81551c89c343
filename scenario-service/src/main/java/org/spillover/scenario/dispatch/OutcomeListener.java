package org.spillover.scenario.dispatch;

import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.spillover.events.Event;
import org.spillover.support.channels.Inbox;

/** Hears which runs are stored and which have failed. Offsets follow the database commit. */
@Startup // So that the inbox's counter starts from zero, and an alert sees its first rise.
@ApplicationScoped
class OutcomeListener {
    private final Dispatcher dispatcher;
    private final Inbox inbox;

    OutcomeListener(Dispatcher dispatcher, Inbox inbox) {
        this.dispatcher = dispatcher;
        this.inbox = inbox;
    }

    /** Returns before the outcomes are counted, so that one transaction can count those of several polls. */
    @Incoming("run-outcomes")
    @Blocking
    CompletionStage<Void> hear(Message<ConsumerRecords<byte[], byte[]>> batch) {
        List<Event> outcomes = new ArrayList<>();
        try {
            batch.getPayload().forEach(record -> inbox.open(record).ifPresent(outcomes::add));
            dispatcher.hear(outcomes, batch::ack);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            return batch.nack(e);
        }
        return CompletableFuture.completedFuture(null);
    }
}
