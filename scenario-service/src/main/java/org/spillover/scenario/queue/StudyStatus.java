package org.spillover.scenario.queue;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How far a study has come.
 *
 * @param done the runs that can be queried
 * @param reason why the lowest-numbered of the failed runs failed
 * @param runsPerSecond over the last few seconds, or over the whole study once it has finished
 */
public record StudyStatus(
        UUID id,
        String name,
        String model,
        String modelDigest,
        String digest,
        StudyState state,
        long runs,
        long done,
        long failed,
        @Nullable String reason,
        Instant submittedAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Double runsPerSecond,
        @Nullable Double secondsLeft) {}
