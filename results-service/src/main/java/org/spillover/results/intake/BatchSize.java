package org.spillover.results.intake;

import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.eclipse.microprofile.config.Config;
import org.spillover.events.Topics;
import org.spillover.results.ResultsSettings;

/**
 * Has the broker gather cycle events until a batch is full or {@code fetch.max.wait.ms} is up. A batch costs a commit, a
 * report and a turn of the dispatcher, which together outweigh a megabyte of runs. The more writers share the heap, the
 * smaller each one's batches are.
 */
@Singleton
class BatchSize implements ClientCustomizer<Map<String, Object>> {
    private static final int BYTES_FOR_ALL = 16_000_000;
    private static final int MOST_BYTES = 8_000_000;
    private static final int FEWEST_BYTES = 2 * Topics.MOST_RECORD_BYTES;

    private final int bytes;

    BatchSize(ResultsSettings settings) {
        bytes = Math.max(FEWEST_BYTES, Math.min(MOST_BYTES, BYTES_FOR_ALL / Math.max(1, settings.writers())));
    }

    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> client) {
        if (channel.startsWith(Intake.CHANNEL)) {
            client.putIfAbsent(ConsumerConfig.FETCH_MIN_BYTES_CONFIG, String.valueOf(bytes - Topics.MOST_RECORD_BYTES));
            client.putIfAbsent(ConsumerConfig.FETCH_MAX_BYTES_CONFIG, String.valueOf(bytes));
            client.putIfAbsent(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, String.valueOf(bytes));
        }
        return client;
    }
}
