package org.spillover.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Something that one service tells another about a study. Any event may arrive twice, late or never. */
public sealed interface Event
        permits RunRequest,
                TrialRequest,
                Cycles,
                RunsStored,
                RunsFailed,
                RunsTimed,
                RunsDelayed,
                TrialsDone,
                StudyFailed,
                StudyDeleted,
                ResultsDeleted,
                EventPart {

    UUID study();

    /** The topic on which this kind of event travels. */
    String topic();

    /** The key of its record: events with the same key arrive in order. */
    default String key() {
        return study().toString();
    }

    default byte[] encode() {
        return WireFormat.encode(this);
    }

    /** @throws UnreadableEventException if the bytes are no event, or one from a later version of the schema */
    static Event decode(byte @Nullable [] bytes) {
        return WireFormat.decode(bytes);
    }
}
