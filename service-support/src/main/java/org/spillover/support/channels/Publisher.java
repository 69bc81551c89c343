package org.spillover.support.channels;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.OutgoingMessageMetadata;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;
import org.spillover.events.Event;
import org.spillover.events.EventPart;

/**
 * Sends events through the service's outgoing channel, each to its own topic. Thread-safe. A receipt completes once the
 * broker has the event, or fails when Kafka has been away for some seconds; a caller that must not lose the event then
 * {@linkplain Outages waits}.
 */
@Singleton
public class Publisher {

    /** It carries finished records, since a dead letter is no event and a large event is several records. */
    static final String CHANNEL = "events";

    private final Emitter<ProducerRecord<byte[], byte[]>> channel;

    /** Callers bound what is under way, by waiting for their receipts or by the window. */
    Publisher(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<byte[], byte[]>> channel) {
        this.channel = channel;
    }

    public CompletableFuture<RecordMetadata> send(Event event) {
        return send(event, null);
    }

    /** The receipt is that of the event's last record. */
    public CompletableFuture<RecordMetadata> send(Event event, @Nullable Integer partition) {
        byte[] key = event.key().getBytes(UTF_8);
        return EventPart.records(event).stream()
                .map(value -> send(new ProducerRecord<>(event.topic(), partition, key, value)))
                .reduce((earlier, later) -> earlier.thenCompose(stored -> later))
                .orElseThrow();
    }

    CompletableFuture<RecordMetadata> send(ProducerRecord<byte[], byte[]> record) {
        CompletableFuture<RecordMetadata> receipt = new CompletableFuture<>();
        OutgoingMessageMetadata<RecordMetadata> stored = new OutgoingMessageMetadata<>();
        try {
            channel.send(Message.of(record)
                    .addMetadata(stored)
                    .withAck(() -> {
                        receipt.complete(stored.getResult());
                        return CompletableFuture.completedFuture(null);
                    })
                    .withNack(failure -> {
                        receipt.completeExceptionally(failure);
                        return CompletableFuture.completedFuture(null);
                    }));
        } catch (IllegalStateException closed) {
            receipt.completeExceptionally(new IOException("The service is starting or stopping", closed));
        }
        return receipt;
    }
}
