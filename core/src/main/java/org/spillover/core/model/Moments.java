package org.spillover.core.model;

/** Numbers the points of a run in the order in which they come, following on from {@link Term#PER_RUN}. */
record Moments(int setupSteps, int cycleSteps) {

    int beforeSetupStep(int step) {
        return Term.PER_RUN + 1 + step;
    }

    int modelStart() {
        return beforeSetupStep(setupSteps);
    }

    int beforeStep(int step) {
        return modelStart() + 1 + step;
    }

    int cycleStart() {
        return beforeStep(0);
    }

    /** After the last step, and after the tunnels have advanced. */
    int cycleEnd() {
        return beforeStep(cycleSteps) + 1;
    }

    boolean inSetup(int moment) {
        return moment <= modelStart();
    }
}
