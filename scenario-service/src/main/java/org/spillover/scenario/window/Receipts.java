package org.spillover.scenario.window;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/**
 * Where in Kafka this replica has put its latest requests. Nearly all report back within a second, so only those that
 * linger have their offset written to the database. One whose offset is never written counts as lost when it is due.
 */
final class Receipts {
    private record Sending(UUID request, int attempt) {}

    private final Cache<Sending, Long> offsets;

    Receipts(Duration keptFor) {
        offsets = Caffeine.newBuilder()
                .expireAfterWrite(keptFor)
                .executor(Runnable::run)
                .build();
    }

    void note(Posting posting, long offset) {
        offsets.put(new Sending(posting.id(), posting.attempt()), offset);
    }

    Optional<Long> offsetOf(UUID request, int attempt) {
        return Optional.ofNullable(offsets.getIfPresent(new Sending(request, attempt)));
    }
}
