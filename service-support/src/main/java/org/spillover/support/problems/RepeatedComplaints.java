package org.spillover.support.problems;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.logging.LogRecord;

/** Kafka's client complains of an absent broker or topic at every attempt. Once a minute is enough. Thread-safe. */
final class RepeatedComplaints {
    private static final String CLIENT = "org.apache.kafka.clients.NetworkClient";

    private final Cache<String, Boolean> heard;

    RepeatedComplaints(Ticker clock) {
        heard = Caffeine.newBuilder()
                .ticker(clock)
                .expireAfterWrite(Duration.ofMinutes(1))
                .executor(Runnable::run)
                .build();
    }

    boolean include(LogRecord entry) {
        return CLIENT.equals(entry.getLoggerName())
                && heard.asMap().putIfAbsent(String.valueOf(entry.getMessage()).replaceAll("\\d+", "0"), true) != null;
    }
}
