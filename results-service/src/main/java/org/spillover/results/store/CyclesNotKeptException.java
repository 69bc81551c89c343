package org.spillover.results.store;

/** A table needs cycles that the study chose not to keep. */
public final class CyclesNotKeptException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CyclesNotKeptException() {
        super("This study has 'keep: totals', so only the totals at its own horizons, discount rate and QALY value are"
                + " stored. For this answer, submit it again with 'keep: cycles'.");
    }
}
