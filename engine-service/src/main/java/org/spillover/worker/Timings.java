package org.spillover.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.UUID;
import org.spillover.events.RunRequest;
import org.spillover.events.RunsTimed;

/** Picks the timings worth sending. Most repeat the last, and would leave the next request the size that it is. */
final class Timings {
    private static final Duration WHILE_SETTLING = Duration.ofSeconds(1);
    private static final Duration ONCE_SETTLED = Duration.ofSeconds(10);
    private static final double TOLERANCE = 0.25;

    private record Told(double perRun, long at) {}

    private final Ticker clock;
    private final Cache<UUID, Told> latest;

    Timings(Ticker clock) {
        this.clock = clock;
        latest = Caffeine.newBuilder()
                .ticker(clock)
                .expireAfterWrite(ONCE_SETTLED)
                .build();
    }

    /** If so, the caller is taken to send it. */
    boolean isNews(RunsTimed timing) {
        double perRun = (double) timing.nanoseconds() / timing.runs();
        boolean settled = isNear((double) timing.nanoseconds(), (double) RunRequest.AIM.toNanos());
        Told told = latest.getIfPresent(timing.study());
        if (told != null
                && isNear(perRun, told.perRun())
                && (settled || clock.read() - told.at() < WHILE_SETTLING.toNanos())) {
            return false;
        }
        latest.put(timing.study(), new Told(perRun, clock.read()));
        return true;
    }

    private static boolean isNear(double value, double other) {
        return Math.abs(value - other) <= TOLERANCE * other;
    }
}
