package org.spillover.benchmarks.pipeline;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.spillover.events.Event;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsTimed;
import org.spillover.events.Topics;

/**
 * A worker that waits instead of computing. To Kafka and the services it is a real one: a member of the workers' group
 * that claims each request, sends the events that a worker would, and commits when the broker has them. Every run gets
 * the same numbers, those of one real run.
 */
final class StandInWorker extends Thread {
    private static final Duration POLL = Duration.ofSeconds(1);

    /** As a worker does whose runs all take the same time, in requests of the right size. */
    private static final Duration BETWEEN_TIMINGS = Duration.ofSeconds(10);

    private final StandIns team;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private Optional<UUID> timed = Optional.empty();
    private long timedAt;

    StandInWorker(StandIns team, String kafka) {
        this.team = team;
        consumer = new KafkaConsumer<>(
                Map.of(
                        ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG,
                        kafka,
                        ConsumerConfig.GROUP_ID_CONFIG,
                        Topics.WORKERS,
                        ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                        "earliest",
                        ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
                        false,
                        ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
                        1_000,
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        1),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        setDaemon(true);
    }

    @Override
    public void run() {
        try (consumer) {
            consumer.subscribe(List.of(Topics.RUN_REQUESTS));
            while (!isInterrupted()) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                    commit(record, record.offset());
                    answer((RunRequest) Event.decode(record.value()));
                    commit(record, record.offset() + 1);
                }
            }
        } catch (WakeupException | InterruptedException dismissed) {
            // It has left the group.
        } catch (ExecutionException e) {
            throw new IllegalStateException("Kafka did not take a stand-in's event", e);
        }
    }

    /** It leaves the group once the request in hand is answered. */
    void dismiss() {
        consumer.wakeup();
    }

    private void answer(RunRequest request) throws InterruptedException, ExecutionException {
        long nanoseconds = team.runTime().toNanos() * request.runs();
        TimeUnit.NANOSECONDS.sleep(nanoseconds);
        List<Event> events = new ArrayList<>(team.cyclesOf(request));
        if (!timed.equals(Optional.of(request.study())) || System.nanoTime() - timedAt >= BETWEEN_TIMINGS.toNanos()) {
            timed = Optional.of(request.study());
            timedAt = System.nanoTime();
            events.add(0, new RunsTimed(request.study(), request.firstRun(), request.runs(), nanoseconds));
        }
        for (Future<?> receipt : events.stream().map(team::send).toList()) {
            receipt.get();
        }
        team.count(request.runs());
    }

    private void commit(ConsumerRecord<?, ?> record, long offset) {
        consumer.commitAsync(
                Map.of(new TopicPartition(record.topic(), record.partition()), new OffsetAndMetadata(offset)),
                (offsets, failure) -> {});
    }
}
