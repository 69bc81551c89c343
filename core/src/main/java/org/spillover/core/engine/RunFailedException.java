package org.spillover.core.engine;

import org.spillover.core.input.OneLine;

/** A run's inputs led to something impossible, such as a probability above 1. The same inputs always will. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long run;

    public RunFailedException(long run, String message) {
        super(OneLine.of(message));
        this.run = run;
    }

    public long run() {
        return run;
    }
}
