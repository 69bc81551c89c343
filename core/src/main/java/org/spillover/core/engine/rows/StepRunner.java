package org.spillover.core.engine.rows;

import java.util.List;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.Field;

/**
 * One step of the model's program, laid out on rows.
 *
 * @param when if not null, nobody moves while it is 0
 */
record StepRunner(int moment, Census census, @Nullable Field when, List<Demand> demands, Departures departures) {

    /** A flow that asks for a fixed number of people. */
    record Demand(Field shortfall, Fault.Culprit culprit) {
        void check() {
            for (int cell = 0; cell < shortfall.grid.size(); cell++) {
                for (int lane = 0; lane < shortfall.width(); lane++) {
                    double missing = shortfall.get(cell, lane);
                    if (missing > 0) {
                        throw culprit.fault(
                                lane,
                                "asks for " + Factor.describe(Precision.round(missing, 6))
                                        + " more people than there are. To take no more than all, write min(..., count(...))");
                    }
                }
            }
        }
    }

    void run(@Nullable ChanceDraws draws) {
        census.take();
        if (draws != null) {
            // Even in a step that is skipped: whether it is depends on the other runs of the batch.
            draws.beginStep();
        }
        if (when != null && when.isZero()) {
            return;
        }
        for (int i = 0; i < demands.size(); i++) {
            demands.get(i).check();
        }
        departures.carryOut(draws);
    }
}
