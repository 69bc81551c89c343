package org.spillover.core.engine.individual;

import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;
import org.spillover.core.model.Flow;

/** Somebody has met a value that cannot be. The {@link IndividualSimulator} knows the run and the cycle. */
final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Place place;

    /** @param happened a clause, and any whole sentences after it */
    Impossible(Place place, String happened) {
        super(happened, null, false, false);
        this.place = place;
    }

    static Impossible of(Flow flow, String happened) {
        return new Impossible(flow.place(), "the flow '" + flow.label() + "' " + happened);
    }

    static String describe(double value) {
        return Double.isNaN(value) ? "undefined" : Double.isInfinite(value) ? "infinite" : Numbers.format(value);
    }

    Place place() {
        return place;
    }
}
