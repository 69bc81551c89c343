package org.spillover.support.channels;

import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.eclipse.microprofile.config.Config;

/** Kafka refuses a producer that would give up a record sooner than one request, so this follows the operator's. */
@Singleton
class DeliveryTimeout implements ClientCustomizer<Map<String, Object>> {
    private static final int MARGIN_MILLIS = 5_000;

    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> client) {
        if (channel.equals(Publisher.CHANNEL)) {
            int request = channelConfig.getValue(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, Integer.class);
            int linger = channelConfig.getValue(ProducerConfig.LINGER_MS_CONFIG, Integer.class);
            client.putIfAbsent(
                    ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, String.valueOf(request + linger + MARGIN_MILLIS));
        }
        return client;
    }
}
