package org.spillover.events;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * A stretch of the bytes of an event that no record could hold. Its parts share a key, so they arrive in order.
 *
 * @param topic of the whole event
 * @param whole is the same in all its parts, and new each time that the event is sent
 * @param index counts from 0
 */
public record EventPart(UUID study, String topic, UUID whole, int index, int parts, byte[] bytes) implements Event {

    /** Leaves room for the envelope and the key within {@link Topics#MOST_RECORD_BYTES}. */
    private static final int MOST_BYTES = 960_000;

    /** Room for the widest cycle that a study may have. */
    private static final int MOST_PARTS = 70;

    public EventPart {
        if (index < 0 || index >= parts || parts > MOST_PARTS) {
            throw new IllegalArgumentException(
                    "Part " + index + " of " + parts + " is out of range: an event has at most " + MOST_PARTS);
        }
    }

    /** The values of the records that carry an event: its own bytes if they fit in one, or else its parts. */
    public static List<byte[]> records(Event event) {
        byte[] all = event.encode();
        if (all.length <= MOST_BYTES) {
            return List.of(all);
        }
        UUID whole = UUID.randomUUID();
        int parts = (all.length - 1) / MOST_BYTES + 1;
        return IntStream.range(0, parts)
                .mapToObj(index -> {
                    int from = index * MOST_BYTES;
                    byte[] bytes = Arrays.copyOfRange(all, from, Math.min(all.length, from + MOST_BYTES));
                    return new EventPart(event.study(), event.topic(), whole, index, parts, bytes).encode();
                })
                .toList();
    }
}
