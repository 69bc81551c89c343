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

    /** The larger of a cell's value and the baseline's, which sets the rounding in its delta. */
    public double size(int cell) {
        double value = value(cell).mean();
        return Math.max(Math.abs(value), Math.abs(value - delta(cell).mean()));
    }
}
