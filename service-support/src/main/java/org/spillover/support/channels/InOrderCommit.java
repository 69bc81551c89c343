package org.spillover.support.channels;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.commit.KafkaCommitHandler;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The commit strategy of a channel whose records are acknowledged in order: an offset follows its record, however long
 * that takes. Of SmallRye's own, {@code throttled} stops a channel whose record has waited a minute, and neither it nor
 * {@code latest} ever commits a lower offset, as a consumer must once Kafka has lost a topic.
 */
public class InOrderCommit implements KafkaCommitHandler {
    private static final Logger LOG = Logger.getLogger(InOrderCommit.class);

    private final KafkaConsumer<?, ?> consumer;
    private final Map<TopicPartition, OffsetAndMetadata> unsent = new HashMap<>();

    @Singleton
    @Identifier("in-order")
    static class Strategy implements KafkaCommitHandler.Factory {
        @Override
        public KafkaCommitHandler create(
                KafkaConnectorIncomingConfiguration channel,
                Vertx vertx,
                KafkaConsumer<?, ?> consumer,
                BiConsumer<Throwable, Boolean> reportFailure) {
            return new InOrderCommit(consumer);
        }
    }

    protected InOrderCommit(KafkaConsumer<?, ?> consumer) {
        this.consumer = consumer;
    }

    @Override
    public <K, V> Uni<Void> handle(IncomingKafkaRecord<K, V> record) {
        commit(
                new TopicPartition(record.getTopic(), record.getPartition()),
                new OffsetAndMetadata(record.getOffset() + 1));
        return Uni.createFrom().voidItem().runSubscriptionOn(record::runOnMessageContext);
    }

    /**
     * Without waiting, and only while the partition is this consumer's. If it fails, a record merely comes again. All
     * that is committed during one poll goes to the broker in one request.
     */
    protected final void commit(TopicPartition partition, OffsetAndMetadata offset) {
        boolean first;
        synchronized (unsent) {
            first = unsent.isEmpty();
            unsent.put(partition, offset);
        }
        if (first) {
            consumer.runOnPollingThread(this::send).subscribe().with(sent -> {}, InOrderCommit::noteIfFailed);
        }
    }

    private void send(Consumer<?, ?> client) {
        Map<TopicPartition, OffsetAndMetadata> offsets;
        synchronized (unsent) {
            offsets = new HashMap<>(unsent);
            unsent.clear();
        }
        offsets.keySet().retainAll(client.assignment());
        if (!offsets.isEmpty()) {
            client.commitAsync(offsets, (committed, failure) -> noteIfFailed(failure));
        }
    }

    private static void noteIfFailed(@Nullable Throwable failure) {
        if (failure != null) {
            LOG.debug("An offset was not committed", failure);
        }
    }
}
