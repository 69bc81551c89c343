package org.spillover.core.input;

/** One thing wrong with an input. The cause is a full sentence or two, and says how to mend it where it can. */
public record Problem(Place place, String cause) {
    /** A cause quotes the user's names, and none of them may begin a line of its own in a log. */
    public Problem {
        cause = OneLine.of(cause);
    }

    @Override
    public String toString() {
        return place + ": " + cause;
    }
}
