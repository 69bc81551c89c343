package org.spillover.scenario.queue;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** What a worker or the results service last said that the study waits for. They repeat it while it lasts. */
@Embeddable
record Delay(String delayReason, Instant delayedAt) {
    private static final Duration BELIEVED_FOR = Duration.ofSeconds(30);

    Optional<String> reason(Instant now) {
        return now.isBefore(delayedAt.plus(BELIEVED_FOR)) ? Optional.of(delayReason) : Optional.empty();
    }
}
