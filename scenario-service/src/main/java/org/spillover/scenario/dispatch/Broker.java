package org.spillover.scenario.dispatch;

import static java.util.stream.Collectors.toMap;
import static org.spillover.events.Topics.await;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.spillover.events.Topics;
import org.spillover.scenario.window.QueueSettings;
import org.spillover.scenario.window.Workforce;

/** This service's connections to Kafka, and what the dispatcher asks of it other than to carry events. */
@ApplicationScoped
class Broker {
    private static final int TIMEOUT_MILLIS = 5_000;

    private final Admin admin;
    private final QueueSettings settings;

    Broker(@Identifier("default-kafka-broker") Map<String, Object> kafka, QueueSettings settings) {
        Map<String, Object> client = new HashMap<>(kafka);
        // Kafka refuses a client whose calls would give up sooner than one request.
        client.putIfAbsent(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        client.putIfAbsent(
                AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
                client.get(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG));
        this.admin = Admin.create(client);
        this.settings = settings;
    }

    void createTopics() {
        Topics.create(
                admin, settings.partitions(), settings.replication(), Duration.ofMinutes(settings.retentionMinutes()));
    }

    Workforce workforce() {
        Instant now = Instant.now();
        List<TopicPartition> all =
                await(admin.describeTopics(Set.of(Topics.RUN_REQUESTS)).allTopicNames()).values().stream()
                        .flatMap(topic -> topic.partitions().stream())
                        .map(partition -> new TopicPartition(Topics.RUN_REQUESTS, partition.partition()))
                        .toList();
        Map<TopicPartition, OffsetAndMetadata> committed =
                await(admin.listConsumerGroupOffsets(Topics.WORKERS).partitionsToOffsetAndMetadata());
        Map<TopicPartition, ListOffsetsResultInfo> starts = offsets(all, OffsetSpec.earliest());
        Map<Integer, Workforce.Backlog> backlogs = new HashMap<>();
        offsets(all, OffsetSpec.latest()).forEach((partition, end) -> {
            long passed = Optional.ofNullable(committed.get(partition))
                    .map(OffsetAndMetadata::offset)
                    .orElse(0L);
            long kept = starts.getOrDefault(partition, end).offset();
            backlogs.put(partition.partition(), new Workforce.Backlog(Math.max(passed, kept), end.offset()));
        });
        return new Workforce(now, workers(), backlogs);
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }

    private List<List<Integer>> workers() {
        try {
            return await(admin.describeConsumerGroups(Set.of(Topics.WORKERS)).all()).values().stream()
                    .flatMap(group -> group.members().stream())
                    .map(member -> member.assignment().topicPartitions().stream()
                            .map(TopicPartition::partition)
                            .toList())
                    .filter(assigned -> !assigned.isEmpty())
                    .toList();
        } catch (GroupIdNotFoundException e) {
            return List.of();
        }
    }

    private Map<TopicPartition, ListOffsetsResultInfo> offsets(List<TopicPartition> all, OffsetSpec which) {
        return await(admin.listOffsets(all.stream().collect(toMap(partition -> partition, partition -> which)))
                .all());
    }
}
