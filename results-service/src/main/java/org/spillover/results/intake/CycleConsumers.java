package org.spillover.results.intake;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.jboss.logging.Logger;
import org.spillover.events.Topics;

/**
 * The threads that read cycle events. Each gathers a batch, stores it, and only then commits its offsets and reads
 * on, so a backlog stays in Kafka and the heap holds one batch.
 */
@Liveness
@Singleton
final class CycleConsumers implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(CycleConsumers.class);
    private static final Duration PARTING = Duration.ofSeconds(3);
    private static final Map<String, Object> DEFAULTS = Map.of(
            ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
            "earliest",
            ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
            false,
            ConsumerConfig.FETCH_MAX_BYTES_CONFIG,
            8 << 20,
            ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
            4 << 20,
            // The system's own size; Kafka's 64 KiB would make each record many reads.
            ConsumerConfig.RECEIVE_BUFFER_CONFIG,
            -1,
            // The partitions of a replica that was killed pass to another within seconds.
            ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
            8_000,
            ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
            1_000,
            // The scenario service may create the topic after this one has started.
            ConsumerConfig.METADATA_MAX_AGE_CONFIG,
            2_000);

    private final Map<String, Object> settings = new HashMap<>(DEFAULTS);
    private final Intake intake;
    private final MeterRegistry meters;
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean stopping;

    CycleConsumers(
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            @ConfigProperty(name = "spillover.writers", defaultValue = "1") int writers,
            Intake intake,
            MeterRegistry meters) {
        if (writers < 1) {
            throw new IllegalStateException("SPILLOVER_WRITERS must be at least 1.");
        }
        this.intake = intake;
        this.meters = meters;
        settings.putAll(kafka);
        settings.keySet().retainAll(ConsumerConfig.configNames());
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, "spillover-results");
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        for (int writer = 1; writer <= writers; writer++) {
            threads.add(new Thread(this::consumeUntilStopped, "cycle-writer-" + writer));
        }
    }

    void start(@Observes StartupEvent event) {
        threads.forEach(Thread::start);
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        stopping = true;
        for (Thread thread : threads) {
            thread.join(PARTING.toMillis());
            thread.interrupt();
        }
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Cycle writers")
                .status(threads.stream().noneMatch(thread -> thread.getState() == Thread.State.TERMINATED))
                .build();
    }

    /** After a failure, a new consumer takes up from the last offsets committed. */
    private void consumeUntilStopped() {
        while (!stopping) {
            try (Consumer<byte[], byte[]> consumer =
                            new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
                    KafkaClientMetrics metrics = new KafkaClientMetrics(consumer)) {
                metrics.bindTo(meters);
                consume(consumer);
            } catch (CancellationException e) {
                return;
            } catch (RuntimeException e) {
                if (!stopping) {
                    LOG.warn("Reading cycle events failed, and starts again", e);
                    LockSupport.parkNanos(PARTING.toNanos());
                }
            }
        }
    }

    private void consume(Consumer<byte[], byte[]> consumer) {
        consumer.subscribe(List.of(Topics.CYCLE_EVENTS));
        Gatherer gatherer = new Gatherer(consumer, System::nanoTime);
        while (!stopping) {
            Gatherer.Batch batch = gatherer.next();
            if (!batch.records().isEmpty()) {
                intake.accept(batch.records());
                // A commit that fails only means that these records come again.
                consumer.commitAsync(batch.nextOffsets(), (offsets, failure) -> {});
            }
        }
    }
}
