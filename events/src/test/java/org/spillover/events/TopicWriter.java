package org.spillover.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Lets a test play another service. */
public final class TopicWriter implements AutoCloseable {
    private final KafkaProducer<byte[], byte[]> producer;

    public TopicWriter(Map<String, Object> kafka) {
        producer = new KafkaProducer<>(kafka, new ByteArraySerializer(), new ByteArraySerializer());
    }

    public CompletableFuture<RecordMetadata> send(Event event) {
        return send(event, null);
    }

    /** The receipt is that of the event's last record. */
    public CompletableFuture<RecordMetadata> send(Event event, Integer partition) {
        return EventPart.records(event).stream()
                .map(value -> send(new ProducerRecord<>(
                        event.topic(), partition, event.key().getBytes(UTF_8), value)))
                .reduce((earlier, later) -> earlier.thenCompose(stored -> later))
                .orElseThrow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears all that the future would.
    public CompletableFuture<RecordMetadata> send(ProducerRecord<byte[], byte[]> record) {
        CompletableFuture<RecordMetadata> sent = new CompletableFuture<>();
        producer.send(record, (metadata, failure) -> {
            if (failure == null) {
                sent.complete(metadata);
            } else {
                sent.completeExceptionally(failure);
            }
        });
        return sent;
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
