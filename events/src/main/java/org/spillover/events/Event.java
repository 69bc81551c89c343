package org.spillover.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Something that one service tells another about a study. Any event may arrive twice, late or never. */
public sealed interface Event
        permits RunRequest, Cycles, RunsStored, RunsFailed, RunsTimed, StudyDeleted, ResultsDeleted {

    UUID study();

    /** The topic on which this kind of event travels. */
    String topic();

    default byte[] encode() {
        return WireFormat.encode(this);
    }

    /** @throws UnreadableEventException if the bytes are no event, or one from a later version of the schema */
    static Event decode(byte @Nullable [] bytes) {
        return WireFormat.decode(bytes);
    }
}
