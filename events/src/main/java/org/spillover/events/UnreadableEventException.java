package org.spillover.events;

/** A record that no retry can make sense of. It belongs among the dead letters, and must stop no consumer. */
public final class UnreadableEventException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnreadableEventException(String reason) {
        super(reason);
    }

    UnreadableEventException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
