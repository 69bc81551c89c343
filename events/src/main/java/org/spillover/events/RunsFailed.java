package org.spillover.events;

import java.util.UUID;

/** These runs cannot be computed, and trying again would not help. The reason is that of the first. */
public record RunsFailed(UUID study, long firstRun, int runs, String reason) implements Event {

    @Override
    public String topic() {
        return Topics.RUN_OUTCOMES;
    }
}
