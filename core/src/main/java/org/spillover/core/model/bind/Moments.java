package org.spillover.core.model.bind;

import org.spillover.core.model.Term;

/** Numbers the points of a run in the order in which they come, following on from {@link Term#PER_RUN}. */
public record Moments(int setupSteps, int cycleSteps) {

    public int beforeSetupStep(int step) {
        return Term.PER_RUN + 1 + step;
    }

    public int modelStart() {
        return beforeSetupStep(setupSteps);
    }

    public int beforeStep(int step) {
        return modelStart() + 1 + step;
    }

    public int cycleStart() {
        return beforeStep(0);
    }

    /** After the last step, and after the tunnels have advanced. */
    public int cycleEnd() {
        return beforeStep(cycleSteps) + 1;
    }

    public boolean inSetup(int moment) {
        return moment <= modelStart();
    }
}
