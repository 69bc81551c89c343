package org.spillover.scenario.progress;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;

/** What a worker or the results service last said that the study waits for. They repeat it while it lasts. */
@Embeddable
record Delay(String delayReason, Instant delayedAt) {
    static final Duration BELIEVED_FOR = Duration.ofSeconds(30);
}
