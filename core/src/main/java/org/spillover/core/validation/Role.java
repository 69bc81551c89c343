package org.spillover.core.validation;

/** The part that a figure played in making the model, which decides what a match with it is worth. */
enum Role {
    /** No input or choice was made to meet the figure, so a match is evidence. */
    TEST("test"),
    /** One reading of the source was preferred to another for meeting it, so a match shows consistency only. */
    SELECTED_ON("selected on"),
    /** An input was fitted to it. */
    CALIBRATION_TARGET("calibration target"),
    /** It is another source's figure for something similar, which the model is not expected to meet. */
    COMPARISON("comparison");

    private final String words;

    Role(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
