package org.spillover.scenario.progress;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How far a study has come.
 *
 * @param owner who submitted it; null for a study of release 0.1
 * @param done the runs that can be queried
 * @param reason why the study failed, or else the lowest-numbered of its failed runs
 * @param runsPerSecond over the last few seconds, or over the whole study once it has finished
 * @param stalled whether it is running, but nothing has come back for far longer than its runs take
 * @param waiting what is known to hold it up, such as a full disk
 * @param searches one for each threshold or calibration at each grid point; its runs are made once it is done
 * @param searchProgress roughly how much of all searching is done, from 0 to 1; null without searches
 */
public record StudyStatus(
        UUID id,
        String name,
        @Nullable String owner,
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
        @Nullable Double secondsLeft,
        boolean stalled,
        @Nullable String waiting,
        long searches,
        long searchesDone,
        long trialsDone,
        @Nullable Double searchProgress) {}
