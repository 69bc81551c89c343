package org.spillover.cli.remote;

import org.jspecify.annotations.Nullable;

/**
 * Where a submitted study stands.
 *
 * @param state queued, running, done, failed or cancelled
 * @param reason why a run failed, as soon as one has
 * @param waiting what holds the study up, such as a full disk
 */
public record StudyStatus(
        String id,
        String name,
        String model,
        String modelDigest,
        String state,
        long runs,
        long done,
        long failed,
        @Nullable String reason,
        String submittedAt,
        @Nullable Double runsPerSecond,
        @Nullable Double secondsLeft,
        @Nullable String owner,
        @Nullable String waiting,
        boolean stalled,
        long searches,
        long searchesDone,
        long trialsDone) {

    public boolean isActive() {
        return state.equals("queued") || state.equals("running");
    }
}
