package org.spillover.worker;

import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.spillover.events.UnreadableEventException;
import org.spillover.support.channels.Inbox;

/** Takes requests from Kafka, one at a time for each thread. An offset follows the request's last event. */
@Startup // So that its counters start from zero, and an alert sees their first rise.
@ApplicationScoped
class RequestListener {
    private static final Logger LOG = Logger.getLogger(RequestListener.class);
    private static final String STUDY = "study";

    private final Worker worker;
    private final Cancellations cancellations;
    private final Inbox inbox;

    RequestListener(Worker worker, Cancellations cancellations, Inbox inbox) {
        this.worker = worker;
        this.cancellations = cancellations;
        this.inbox = inbox;
    }

    @Incoming("run-requests")
    @Blocking
    CompletionStage<Void> hear(Message<byte[]> message) {
        try {
            answer(message);
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            // Thrown from here, it would end the channel. The request never reports back, and is sent again.
            LOG.error("A request could not be answered", e);
        } finally {
            MDC.remove(STUDY);
        }
        // What a stopping worker leaves unacknowledged goes straight to the worker that takes over its partitions.
        return cancellations.isStopping() ? CompletableFuture.completedFuture(null) : message.ack();
    }

    private void answer(Message<byte[]> message) {
        @SuppressWarnings("unchecked") // The channel's deserializer gives bytes.
        ConsumerRecord<?, byte[]> record = message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
        Claims.Claim claim = message.getMetadata(Claims.Claim.class).orElseThrow();
        inbox.open(record).ifPresent(request -> {
            MDC.put(STUDY, request.study().toString());
            try {
                cancellations.whileWanted(request.study(), () -> worker.answer(request, claim.take()));
            } catch (UnreadableEventException e) {
                inbox.reject(record, e);
            }
        });
    }
}
