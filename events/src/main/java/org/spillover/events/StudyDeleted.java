package org.spillover.events;

import java.util.UUID;

/** The study is gone, and its results should go too. Repeated until {@link ResultsDeleted} answers it. */
public record StudyDeleted(UUID study) implements Event {

    @Override
    public String topic() {
        return Topics.CYCLE_EVENTS;
    }
}
