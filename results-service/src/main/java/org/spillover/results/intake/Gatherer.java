package org.spillover.results.intake;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Gathers a heavy flow of records into a few batches a second. A batch costs a commit here, a report, and a round of
 * the scenario service's, which together outweigh its bytes. A light flow, such as a small study's, never waits.
 */
final class Gatherer {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration BETWEEN_HEAVY_BATCHES = Duration.ofMillis(250);
    private static final int HEAVY_BYTES = 512 << 10;
    private static final int ENOUGH_BYTES = 4 << 20;

    /** @param nextOffsets to commit once the records are settled */
    record Batch(List<ConsumerRecord<byte[], byte[]>> records, Map<TopicPartition, OffsetAndMetadata> nextOffsets) {}

    private final Consumer<byte[], byte[]> consumer;
    private final LongSupplier nanoTime;
    private long dueAt;

    Gatherer(Consumer<byte[], byte[]> consumer, LongSupplier nanoTime) {
        this.consumer = consumer;
        this.nanoTime = nanoTime;
        this.dueAt = nanoTime.getAsLong();
    }

    /** Empty if nothing came for a while. */
    Batch next() {
        Batch batch = new Batch(new ArrayList<>(), new HashMap<>());
        long bytes = pollInto(batch, POLL);
        while (bytes < ENOUGH_BYTES && millisUntilDue() > 0) {
            bytes += pollInto(batch, Duration.ofMillis(millisUntilDue()));
        }
        dueAt = nanoTime.getAsLong() + (bytes >= HEAVY_BYTES ? BETWEEN_HEAVY_BATCHES.toNanos() : 0);
        return batch;
    }

    private long millisUntilDue() {
        return Math.max(0, Duration.ofNanos(dueAt - nanoTime.getAsLong()).toMillis());
    }

    /** Returns the bytes that came. */
    private long pollInto(Batch batch, Duration timeout) {
        ConsumerRecords<byte[], byte[]> polled = consumer.poll(timeout);
        batch.nextOffsets().putAll(polled.nextOffsets());
        long bytes = 0;
        for (ConsumerRecord<byte[], byte[]> record : polled) {
            batch.records().add(record);
            bytes += record.value() == null ? 0 : record.value().length;
        }
        return bytes;
    }
}
