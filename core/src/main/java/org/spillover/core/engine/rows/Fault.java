package org.spillover.core.engine.rows;

import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.Place;
import org.spillover.core.model.Flow;
import org.spillover.core.model.compile.CompiledStep;

/** A failure as the inner loops see it. The {@link Stepper} knows the run and the cycle, and adds them. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The part of a model to blame. */
    record Culprit(Place place, String what) {
        /** For what cannot go wrong. */
        static final Culprit NOBODY = new Culprit(Place.of(""), "");

        static Culprit flow(Flow flow, CompiledStep in, String verb) {
            return new Culprit(flow.place(), "the flow '" + flow.label() + "' in step '" + in.name() + "'" + verb);
        }

        Fault fault(int spot, String happened) {
            return fault(spot, happened, "");
        }

        /** @param cause whole sentences, or nothing */
        Fault fault(int spot, String happened, String cause) {
            return new Fault(this, spot, happened + "." + (cause.isEmpty() ? "" : " " + cause));
        }
    }

    private final transient Culprit culprit;
    private final int spot;

    private Fault(Culprit culprit, int spot, String happened) {
        super(happened, null, false, false);
        this.culprit = culprit;
        this.spot = spot;
    }

    int spot() {
        return spot;
    }

    RunFailedException in(long run, int cycle) {
        return new RunFailedException(
                run, culprit.place() + ": In cycle " + cycle + ", " + culprit.what() + " " + getMessage());
    }
}
