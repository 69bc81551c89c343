package org.spillover.core.input;

/** One thing wrong with an input. The cause is a full sentence or two, and says how to mend it where it can. */
public record Problem(Place place, String cause) {

    @Override
    public String toString() {
        return place + ": " + cause;
    }
}
