package org.spillover.events;

import java.util.UUID;

/** These runs are committed to the results database and can be queried. */
public record RunsStored(UUID study, long firstRun, int runs) implements Event {

    @Override
    public String topic() {
        return Topics.RUN_OUTCOMES;
    }
}
