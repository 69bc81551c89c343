package org.spillover.cli.local;

/** The system cannot start. The message is all that the user needs. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StartupException(String message) {
        super(message);
    }
}
