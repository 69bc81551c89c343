package org.spillover.events;

import java.util.UUID;

/** A fault that the study's other runs would meet too, and that waiting will not mend. The study ends at once. */
public record StudyFailed(UUID study, String reason) implements Event {

    @Override
    public String topic() {
        return Topics.RUN_OUTCOMES;
    }
}
