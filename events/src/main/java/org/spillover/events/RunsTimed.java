package org.spillover.events;

import java.util.UUID;

/** The processor time that a worker spent on these runs. It sizes the study's next requests. */
public record RunsTimed(UUID study, long firstRun, int runs, long nanoseconds) implements Event {

    @Override
    public String topic() {
        return Topics.RUN_OUTCOMES;
    }
}
