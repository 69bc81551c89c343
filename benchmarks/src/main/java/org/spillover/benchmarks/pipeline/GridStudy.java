package org.spillover.benchmarks.pipeline;

import java.util.Locale;

/** Two scenarios of payer-spillover, on a grid where every run has other populations and keeps every cycle. */
record GridStudy(int diagnosedShares, int transmissionFactors) {

    int runs() {
        return 2 * diagnosedShares * transmissionFactors;
    }

    /** The value at a position of either axis, counted from 0. */
    static double value(int position, int steps) {
        return 0.25 + 0.5 * position / (steps - 1);
    }

    String yaml() {
        return String.format(Locale.ROOT, """
                name: %s
                model: payer-spillover
                scenarios:
                  F3-F4: {}
                  F0-F4: {treat_from.private: F0}
                grid:
                  diagnosed_share: {from: 0.25, to: 0.75, steps: %d}
                  transmission_factor: {from: 0.25, to: 0.75, steps: %d}
                """, this, diagnosedShares, transmissionFactors);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d runs", runs());
    }
}
