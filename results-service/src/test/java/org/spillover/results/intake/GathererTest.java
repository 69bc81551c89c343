package org.spillover.results.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GathererTest {
    private static final List<TopicPartition> PARTITIONS =
            List.of(new TopicPartition("cycles", 0), new TopicPartition("cycles", 1));

    @ParameterizedTest
    @CsvSource({"20000, 100, 1", "900000, 100, 3", "900000, 1, 5", "900000, 300, 1"})
    void onlyAHeavyFlowWaitsAndOnlyForAQuarterOfASecondOrFourMegabytes(int bytes, int millisApart, int inBatch) {
        Gatherer gatherer = fedWith(bytes, millisApart);
        assertThat(Stream.generate(gatherer::next)
                        .limit(3)
                        .map(batch -> batch.records().size()))
                .containsExactly(1, inBatch, inBatch);
    }

    @Test
    void aBatchCommitsEachPartitionPastItsLastRecord() {
        Gatherer gatherer = fedWith(900_000, 100);
        gatherer.next();
        Gatherer.Batch batch = gatherer.next();
        assertThat(batch.records()).extracting(ConsumerRecord::offset).containsExactly(1L, 2L, 3L);
        assertThat(PARTITIONS.stream()
                        .map(partition -> batch.nextOffsets().get(partition).offset()))
                .containsExactly(3L, 4L);
    }

    /** Each poll brings one record, from the partitions in turn. */
    private static Gatherer fedWith(int bytes, int millisApart) {
        AtomicLong clock = new AtomicLong();
        MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("earliest");
        consumer.assign(PARTITIONS);
        consumer.updateBeginningOffsets(Map.of(PARTITIONS.get(0), 0L, PARTITIONS.get(1), 0L));
        for (int offset = 0; offset < 12; offset++) {
            var record = new ConsumerRecord<>("cycles", offset % 2, offset, new byte[0], new byte[bytes]);
            consumer.schedulePollTask(() -> {
                clock.addAndGet(Duration.ofMillis(millisApart).toNanos());
                consumer.addRecord(record);
            });
        }
        return new Gatherer(consumer, clock::get);
    }
}
