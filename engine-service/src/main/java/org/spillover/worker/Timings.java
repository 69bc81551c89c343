package org.spillover.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.UUID;
import org.spillover.events.RunsTimed;

/** Picks the timings worth sending. Each costs the scenario service a transaction, and most repeat the last. */
final class Timings {
    private static final Duration REPEAT_AFTER = Duration.ofSeconds(1);
    private static final double TOLERANCE = 0.25;

    private final Cache<UUID, Double> toldPerRun;

    Timings(Ticker clock) {
        toldPerRun = Caffeine.newBuilder()
                .ticker(clock)
                .expireAfterWrite(REPEAT_AFTER)
                .build();
    }

    /** If so, the caller is taken to send it. */
    boolean isNews(RunsTimed timing) {
        double perRun = (double) timing.nanoseconds() / timing.runs();
        Double told = toldPerRun.getIfPresent(timing.study());
        if (told != null && Math.abs(perRun - told) <= TOLERANCE * told) {
            return false;
        }
        toldPerRun.put(timing.study(), perRun);
        return true;
    }
}
