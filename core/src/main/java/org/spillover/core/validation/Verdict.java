package org.spillover.core.validation;

/** How a result stands to the figure in print. */
public enum Verdict {
    AGREES("agrees"),
    /** An input was fitted to the figure, so a match is no evidence. */
    CALIBRATION_TARGET("calibration target"),
    DOES_NOT_REPRODUCE("does not reproduce"),
    /** Another source's figure, shown for its size. It neither passes nor fails. */
    COMPARISON("comparison"),
    /** The source prints no such figure; the result is recorded only so that a change shows. */
    NOT_PUBLISHED("not published");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
