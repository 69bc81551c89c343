package org.spillover.core.analysis.threshold;

/**
 * The answer of a threshold's search. It is stored with its runs, so its packed form never changes.
 *
 * @param atFrom the outcome at the start of the range
 * @param atTo the outcome at its end
 */
record Crossing(double value, Finding finding, double atFrom, double atTo) {
    /** Stored by position. */
    enum Finding {
        FOUND,
        NO_CROSSING,
        JUMPS,
        UNDEFINED
    }

    static Crossing unpack(double[] packed) {
        return new Crossing(packed[0], Finding.values()[(int) packed[1]], packed[2], packed[3]);
    }

    double[] pack() {
        return new double[] {value, finding.ordinal(), atFrom, atTo};
    }
}
