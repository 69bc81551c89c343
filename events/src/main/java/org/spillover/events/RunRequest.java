package org.spillover.events;

import java.time.Duration;
import java.util.List;
import java.util.UUID;

/**
 * Asks a worker for consecutive runs. Their inputs follow from the study and their numbers alone.
 *
 * @param answers of the searches that these runs belong to; a worker works out for itself any that is missing
 */
public record RunRequest(UUID study, long firstRun, int runs, List<Answer> answers) implements Event {

    /**
     * The work that a request should hold. Less, and messages would cost more than arithmetic; more, and a newcomer or a
     * cancellation would wait behind the window.
     */
    public static final Duration AIM = Duration.ofMillis(200);

    /** What a search has solved for. */
    public record Answer(long search, double[] values) {}

    public RunRequest {
        answers = List.copyOf(answers);
    }

    public RunRequest(UUID study, long firstRun, int runs) {
        this(study, firstRun, runs, List.of());
    }

    @Override
    public String topic() {
        return Topics.RUN_REQUESTS;
    }
}
