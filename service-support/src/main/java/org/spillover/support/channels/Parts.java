package org.spillover.support.channels;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.spillover.events.Event;
import org.spillover.events.EventPart;
import org.spillover.events.UnreadableEventException;

/**
 * Joins the parts of events that no record could hold. They wait in memory alone: an event of which a part is lost, as
 * when the service restarts between two, is lost as any other may be, and its request is sent again.
 */
final class Parts {
    private static final long MOST_BYTES = 80 << 20;

    private final Cache<UUID, List<byte[]>> waiting = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .<UUID, List<byte[]>>weigher((whole, received) -> size(received))
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    /** The whole event, if this part completes it. Parts of one event come from one thread. */
    Optional<Event> add(EventPart part) {
        List<byte[]> received = new ArrayList<>(waiting.asMap().getOrDefault(part.whole(), List.of()));
        if (part.index() != received.size()) {
            return Optional.empty();
        }
        received.add(part.bytes());
        if (received.size() < part.parts()) {
            waiting.put(part.whole(), received);
            return Optional.empty();
        }
        waiting.invalidate(part.whole());
        ByteBuffer joined = ByteBuffer.allocate(size(received));
        received.forEach(joined::put);
        Event whole = Event.decode(joined.array());
        if (whole instanceof EventPart) {
            throw new UnreadableEventException("The parts make up another part");
        }
        return Optional.of(whole);
    }

    private static int size(List<byte[]> received) {
        return received.stream().mapToInt(bytes -> bytes.length).sum();
    }
}
