package org.spillover.core.engine.cohort;

import org.spillover.core.engine.RunFailedException;
import org.spillover.core.input.Place;
import org.spillover.core.model.Flow;
import org.spillover.core.model.compile.CompiledStep;

/** A failure as the inner loops see it. The {@link CohortSimulator} knows the run and the cycle, and adds them. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The part of a model to blame. */
    record Culprit(Place place, String what) {
        /** For what cannot go wrong. */
        static final Culprit NOBODY = new Culprit(Place.of(""), "");

        static Culprit flow(Flow flow, CompiledStep in, String verb) {
            return new Culprit(flow.place(), "the flow '" + flow.label() + "' in step '" + in.name() + "'" + verb);
        }

        Fault fault(int column, String happened) {
            return fault(column, happened, "");
        }

        /** @param cause whole sentences, or nothing */
        Fault fault(int column, String happened, String cause) {
            return new Fault(this, column, happened + "." + (cause.isEmpty() ? "" : " " + cause));
        }
    }

    private final transient Culprit culprit;
    private final int column;

    private Fault(Culprit culprit, int column, String happened) {
        super(happened, null, false, false);
        this.culprit = culprit;
        this.column = column;
    }

    int column() {
        return column;
    }

    RunFailedException in(long run, int cycle) {
        return new RunFailedException(
                run, culprit.place() + ": In cycle " + cycle + ", " + culprit.what() + " " + getMessage());
    }
}
