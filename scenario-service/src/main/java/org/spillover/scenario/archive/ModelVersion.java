package org.spillover.scenario.archive;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One of the models that a name has meant.
 *
 * @param number from 1, in the order of saving
 * @param savedAt null, as is {@code savedBy}, for an upload from before versions were recorded
 */
public record ModelVersion(
        String name,
        int number,
        String digest,
        String title,
        @Nullable Instant savedAt,
        @Nullable String savedBy) {}
