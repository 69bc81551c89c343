package org.spillover.support.channels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.spillover.events.Cycles;
import org.spillover.events.Event;
import org.spillover.events.Topics;

/**
 * Sends events to their topics. Thread-safe. Each future completes once the broker has the record, or fails when
 * Kafka has been away for some seconds; a caller that must not lose the event then {@linkplain Outages waits}.
 */
public final class Publisher implements AutoCloseable {
    private static final Map<String, Object> DEFAULTS = Map.of(
            ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Topics.MOST_RECORD_BYTES,
            ProducerConfig.LINGER_MS_CONFIG, 0,
            // The system's own size; Kafka's 128 KiB would make each record of cycles many writes.
            ProducerConfig.SEND_BUFFER_CONFIG, -1,
            ProducerConfig.MAX_BLOCK_MS_CONFIG, 5_000,
            ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 15_000,
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 20_000);

    private final Producer<byte[], byte[]> producer;

    /** @param kafka client settings; those that are not a producer's are left out */
    public Publisher(Map<String, ?> kafka) {
        Map<String, Object> settings = new HashMap<>(DEFAULTS);
        settings.putAll(kafka);
        settings.keySet().retainAll(ProducerConfig.configNames());
        producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** Keyed by study; cycles by study and first run, so that they spread out while a run's slices stay in order. */
    public CompletableFuture<RecordMetadata> send(Event event) {
        return send(record(event, null));
    }

    public CompletableFuture<RecordMetadata> send(Event event, int partition) {
        return send(record(event, partition));
    }

    /** Sets a record aside, unchanged, with headers that say where it lay and what is wrong with it. */
    public CompletableFuture<RecordMetadata> deadLetter(ConsumerRecord<?, byte[]> unreadable, Exception why) {
        ProducerRecord<byte[], byte[]> letter = new ProducerRecord<>(Topics.DEAD_LETTERS, unreadable.value());
        letter.headers()
                .add("dead-letter-reason", text(why.getMessage()))
                .add("dead-letter-topic", text(unreadable.topic()))
                .add("dead-letter-partition", text(unreadable.partition()))
                .add("dead-letter-offset", text(unreadable.offset()));
        return send(letter);
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(2));
    }

    private static ProducerRecord<byte[], byte[]> record(Event event, @Nullable Integer partition) {
        Object key = event instanceof Cycles cycles ? event.study() + "/" + cycles.firstRun() : event.study();
        return new ProducerRecord<>(event.topic(), partition, text(key), event.encode());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears all that the future would.
    private CompletableFuture<RecordMetadata> send(ProducerRecord<byte[], byte[]> record) {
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

    private static byte[] text(@Nullable Object value) {
        return String.valueOf(value).getBytes(UTF_8);
    }
}
