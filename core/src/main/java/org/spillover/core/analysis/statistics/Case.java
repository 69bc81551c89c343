package org.spillover.core.analysis.statistics;

/** One scenario at one grid point: some figures, over the draws that have finished. */
public record Case(int point, int scenario, long draws, Estimate[] figures) {
    /** Where the figures are a value and a delta for each cell. */
    public Estimate value(int cell) {
        return figures[2 * cell];
    }

    public Estimate delta(int cell) {
        return figures[2 * cell + 1];
    }
}
