package org.spillover.cli.remote;

/** The server is away, or has refused for a reason that is not in the user's input. */
public final class ServerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ServerException(String message) {
        super(message);
    }
}
