package org.spillover.scenario.progress;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;

/**
 * A study's recent speed, from two marks of its progress. A pause, through an outage or a cancellation, is left out.
 *
 * @param heardAt when anything last came back, or else when the study began
 */
@Embeddable
public record Pace(
        Instant olderMarkAt,
        long olderMarkRuns,
        Instant newerMarkAt,
        long newerMarkRuns,
        Instant heardAt,
        long pausedMillis) {
    private static final Duration BETWEEN_MARKS = Duration.ofSeconds(5);

    public static Pace from(Instant start) {
        return new Pace(start, 0, start, 0, start, 0);
    }

    public Pace reaching(long runs, Instant now) {
        return now.isBefore(newerMarkAt.plus(BETWEEN_MARKS))
                ? new Pace(olderMarkAt, olderMarkRuns, newerMarkAt, newerMarkRuns, now, pausedMillis)
                : new Pace(newerMarkAt, newerMarkRuns, now, runs, now, pausedMillis);
    }

    /** As if no time had passed since anything last came back. */
    public Pace afterPause(Instant now) {
        Duration pause = silence(now);
        return new Pace(
                olderMarkAt.plus(pause),
                olderMarkRuns,
                newerMarkAt.plus(pause),
                newerMarkRuns,
                now,
                pausedMillis + pause.toMillis());
    }

    Duration silence(Instant now) {
        return Duration.between(heardAt, now);
    }

    public double runsPerSecond(long runs, Instant now) {
        return perSecond(runs - olderMarkRuns, Duration.between(olderMarkAt, now));
    }

    public double runsPerSecond(long runs, Instant start, Instant finish) {
        return perSecond(runs, Duration.between(start, finish).minusMillis(pausedMillis));
    }

    private static double perSecond(long runs, Duration time) {
        return runs * 1e3 / Math.max(1, time.toMillis());
    }
}
