package org.spillover.events;

import java.util.UUID;

/** The study's runs wait for something that an operator must mend, such as a full disk. Repeated while that lasts. */
public record RunsDelayed(UUID study, String reason) implements Event {

    @Override
    public String topic() {
        return Topics.RUN_OUTCOMES;
    }
}
