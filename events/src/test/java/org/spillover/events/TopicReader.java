package org.spillover.events;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Lets a test see what is published on a topic from now on. It joins no group. */
public final class TopicReader implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<ConsumerRecord<byte[], byte[]>> seen = new ArrayList<>();

    public TopicReader(Map<String, Object> kafka, String topic) {
        consumer = new KafkaConsumer<>(kafka, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        consumer.assign(partitions);
        consumer.endOffsets(partitions).forEach(consumer::seek);
    }

    /** Every record so far. */
    public List<ConsumerRecord<byte[], byte[]>> records() {
        consumer.poll(Duration.ofMillis(20)).forEach(seen::add);
        return List.copyOf(seen);
    }

    /** A study's events of one kind so far. */
    public <T extends Event> List<T> events(UUID study, Class<T> kind) {
        return records().stream()
                .filter(record -> record.key() != null)
                .map(record -> Event.decode(record.value()))
                .filter(event -> event.study().equals(study) && kind.isInstance(event))
                .map(kind::cast)
                .toList();
    }

    /** The same, once they satisfy a condition. */
    public <T extends Event> List<T> await(UUID study, Class<T> kind, Predicate<List<T>> enough) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            List<T> events = events(study, kind);
            if (enough.test(events)) {
                return events;
            }
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("The events awaited did not come; these did: " + events);
            }
        }
    }

    @Override
    public void close() {
        consumer.close();
    }
}
