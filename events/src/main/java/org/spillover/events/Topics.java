package org.spillover.events;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;

/**
 * The topics, and how long they keep records. Kafka is only a conduit: what it drops before anyone has read it is
 * computed again, so retention can be short and bounded in bytes.
 */
public final class Topics {
    public static final String RUN_REQUESTS = "spillover.run-requests";
    public static final String CYCLE_EVENTS = "spillover.cycle-events";
    public static final String RUN_OUTCOMES = "spillover.run-outcomes";
    public static final String DEAD_LETTERS = "spillover.dead-letters";

    /** The workers' consumer group, whose size sets the dispatch window and whose lag an autoscaler watches. */
    public static final String WORKERS = "spillover-workers";

    /** No record is larger, so that any broker takes it. A larger event travels in {@linkplain EventPart parts}. */
    public static final int MOST_RECORD_BYTES = 1_000_000;

    private static final int MOST_READERS = 12;
    private static final long SEGMENT_BYTES = 64 << 20;

    private Topics() {}

    /**
     * Creates the topics that are absent. One that exists stays as its operator has set it.
     *
     * @param partitions of the run requests: the most worker threads that can be busy at once
     * @param replication the broker's default if empty
     */
    public static void create(Admin admin, int partitions, Optional<Short> replication, Duration retention) {
        Set<String> existing = await(admin.listTopics().names());
        List<NewTopic> absent = List.of(
                        topic(RUN_REQUESTS, partitions, replication, retention),
                        topic(CYCLE_EVENTS, Math.min(partitions, MOST_READERS), replication, retention),
                        topic(RUN_OUTCOMES, Math.min(partitions, MOST_READERS), replication, retention),
                        topic(DEAD_LETTERS, 1, replication, Duration.ofDays(14)))
                .stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        for (KafkaFuture<Void> created : admin.createTopics(absent).values().values()) {
            try {
                await(created);
            } catch (TopicExistsException e) {
                // Another replica came first.
            }
        }
    }

    /** The answer to an administrative call, whose own time-out bounds the wait. Throws Kafka's exception itself. */
    public static <T> T await(KafkaFuture<T> answer) {
        try {
            return answer.toCompletionStage().toCompletableFuture().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static NewTopic topic(String name, int partitions, Optional<Short> replication, Duration retention) {
        // Only a closed segment can be deleted, so segments are small and short-lived.
        return new NewTopic(name, Optional.of(partitions), replication)
                .configs(Map.of(
                        TopicConfig.RETENTION_MS_CONFIG, Long.toString(retention.toMillis()),
                        TopicConfig.RETENTION_BYTES_CONFIG, Long.toString(2 * SEGMENT_BYTES),
                        TopicConfig.SEGMENT_MS_CONFIG, Long.toString(retention.toMillis()),
                        TopicConfig.SEGMENT_BYTES_CONFIG, Long.toString(SEGMENT_BYTES)));
    }
}
