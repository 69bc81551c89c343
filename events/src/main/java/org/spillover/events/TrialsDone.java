package org.spillover.events;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The results of a {@link TrialRequest}.
 *
 * @param nanoseconds the processor time that they took together
 */
public record TrialsDone(UUID study, UUID request, List<Result> results, long nanoseconds) implements Event {

    /** @param failure why the trial has no values, if it met an impossible one */
    public record Result(
            long trial, double[] values, @Nullable String failure) {}

    public TrialsDone {
        if (results.isEmpty()) {
            throw new IllegalArgumentException("An answer holds at least one result");
        }
        results = List.copyOf(results);
    }

    @Override
    public String topic() {
        return Topics.RUN_OUTCOMES;
    }
}
