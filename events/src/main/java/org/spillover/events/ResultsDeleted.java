package org.spillover.events;

import java.util.UUID;

/** Nothing of the study is left in the results database. */
public record ResultsDeleted(UUID study) implements Event {

    @Override
    public String topic() {
        return Topics.RUN_OUTCOMES;
    }
}
