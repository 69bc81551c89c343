package org.spillover.worker;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.commit.KafkaCommitHandler;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.spillover.support.channels.InOrderCommit;

/**
 * Commits the offsets of one worker thread, and counts the workers that died with a request in hand. Before a request
 * is begun, its own offset is committed with a note. Finishing it, stopping or giving up its partition replaces the
 * note, so one that the next worker finds was left by a death.
 */
final class Claims extends InOrderCommit {
    private static final Logger LOG = Logger.getLogger(Claims.class);
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** A process that finds its own note has only lost touch with Kafka for a while. */
    private static final String PROCESS = UUID.randomUUID().toString();

    private static final Pattern NOTE = Pattern.compile("deaths=(\\d{1,3})(?: held-by=(\\S+))?");

    private final KafkaConsumer<?, ?> consumer;

    /** The partitions whose last note is this thread's own, and need not be read. */
    private final Set<TopicPartition> read = ConcurrentHashMap.newKeySet();

    private final AtomicReference<@Nullable Claim> inHand = new AtomicReference<>();

    @Singleton
    @Identifier("claims")
    static class Strategy implements KafkaCommitHandler.Factory {
        @Override
        public KafkaCommitHandler create(
                KafkaConnectorIncomingConfiguration channel,
                Vertx vertx,
                KafkaConsumer<?, ?> consumer,
                BiConsumer<Throwable, Boolean> reportFailure) {
            return new Claims(consumer);
        }
    }

    /** Comes with each request's message. */
    final class Claim {
        private final TopicPartition partition;
        private final long offset;
        private volatile int deaths;

        private Claim(TopicPartition partition, long offset) {
            this.partition = partition;
            this.offset = offset;
        }

        /** Notes that the request is in hand, and returns how many workers have died with it. */
        int take() {
            inHand.set(this);
            if (read.add(partition)) {
                // Only a partition's first request can have been begun before. Its note must be safe before it kills
                // again.
                onPollingThread(client -> {
                    deaths = deathsIn(
                            client.committed(Set.of(partition), PATIENCE).get(partition));
                    if (client.assignment().contains(partition)) {
                        client.commitSync(Map.of(partition, held()), PATIENCE);
                    }
                });
            } else {
                commit(partition, held());
            }
            return deaths;
        }

        private int deathsIn(@Nullable OffsetAndMetadata committed) {
            Matcher note = NOTE.matcher(committed != null && committed.offset() == offset ? committed.metadata() : "");
            if (!note.matches()) {
                return 0;
            }
            boolean holderDied = note.group(2) != null && !note.group(2).equals(PROCESS);
            return Integer.parseInt(note.group(1)) + (holderDied ? 1 : 0);
        }

        private OffsetAndMetadata held() {
            return new OffsetAndMetadata(offset, "deaths=" + deaths + " held-by=" + PROCESS);
        }

        private void release(Consumer<?, ?> client) {
            client.commitSync(Map.of(partition, new OffsetAndMetadata(offset, "deaths=" + deaths)), PATIENCE);
        }
    }

    private Claims(KafkaConsumer<?, ?> consumer) {
        super(consumer);
        this.consumer = consumer;
    }

    @Override
    public <K, V> Uni<IncomingKafkaRecord<K, V>> received(IncomingKafkaRecord<K, V> record) {
        record.injectMetadata(
                new Claim(new TopicPartition(record.getTopic(), record.getPartition()), record.getOffset()));
        return Uni.createFrom().item(record);
    }

    @Override
    public <K, V> Uni<Void> handle(IncomingKafkaRecord<K, V> record) {
        Uni<Void> committed = super.handle(record);
        inHand.set(null);
        return committed;
    }

    @Override
    public void partitionsAssigned(Collection<TopicPartition> partitions) {
        read.removeAll(partitions);
    }

    /** Kafka calls this on the polling thread. */
    @Override
    public void partitionsRevoked(Collection<TopicPartition> partitions) {
        Claim claim = inHand.get();
        if (claim != null && partitions.contains(claim.partition) && inHand.compareAndSet(claim, null)) {
            tolerate(() -> claim.release(consumer.unwrap()));
        }
    }

    @Override
    public void terminate(boolean graceful) {
        Claim claim = inHand.getAndSet(null);
        if (claim != null) {
            onPollingThread(claim::release);
        }
    }

    private void onPollingThread(java.util.function.Consumer<Consumer<?, ?>> action) {
        tolerate(() -> consumer.runOnPollingThread(client -> {
                    action.accept(client);
                })
                .await()
                .atMost(PATIENCE.multipliedBy(3)));
    }

    /** Work goes on without a note: at worst a death is not counted. */
    private static void tolerate(Runnable noting) {
        try {
            noting.run();
        } catch (RuntimeException e) {
            LOG.debug("A request in hand could not be noted", e);
        }
    }
}
