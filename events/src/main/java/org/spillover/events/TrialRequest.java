package org.spillover.events;

import java.util.List;
import java.util.UUID;

/** Asks a worker to attempt trials of a study's searches. {@link TrialsDone} answers it under the same id. */
public record TrialRequest(UUID study, UUID id, List<Trial> trials) implements Event {

    /**
     * @param number counts all the study's trials from 0
     * @param values only the search knows what they mean
     */
    public record Trial(long number, long search, double[] values) {}

    public TrialRequest {
        if (trials.isEmpty()) {
            throw new IllegalArgumentException("A request holds at least one trial");
        }
        trials = List.copyOf(trials);
    }

    @Override
    public String topic() {
        return Topics.RUN_REQUESTS;
    }
}
