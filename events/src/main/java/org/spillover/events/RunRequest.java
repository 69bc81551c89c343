package org.spillover.events;

import java.util.UUID;

/** Asks a worker for consecutive runs. Their inputs follow from the study and their numbers alone. */
public record RunRequest(UUID study, long firstRun, int runs) implements Event {

    @Override
    public String topic() {
        return Topics.RUN_REQUESTS;
    }
}
