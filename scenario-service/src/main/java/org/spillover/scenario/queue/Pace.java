package org.spillover.scenario.queue;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;

/** A study's recent speed, from two marks of its progress. It falls off by itself when nothing arrives. */
@Embeddable
record Pace(Instant olderMarkAt, long olderMarkRuns, Instant newerMarkAt, long newerMarkRuns) {
    private static final Duration BETWEEN_MARKS = Duration.ofSeconds(5);

    static Pace from(Instant start) {
        return new Pace(start, 0, start, 0);
    }

    Pace reaching(long runs, Instant now) {
        return now.isBefore(newerMarkAt.plus(BETWEEN_MARKS)) ? this : new Pace(newerMarkAt, newerMarkRuns, now, runs);
    }

    double runsPerSecond(long runs, Instant now) {
        return (runs - olderMarkRuns)
                * 1e3
                / Math.max(1, Duration.between(olderMarkAt, now).toMillis());
    }
}
