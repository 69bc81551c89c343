package org.spillover.core.study;

/**
 * What a run's number stands for. Every index counts from 0.
 *
 * @param point the grid point; 0 without a grid
 * @param draw for a main run the draw, or 0 without draws; for the others, which of the analysis's variants
 */
public record RunId(Purpose purpose, int point, int draw, int scenario) {

    /** Why a run is made. A study numbers its runs in this order. */
    public enum Purpose {
        MAIN,
        TORNADO,
        THRESHOLD,
        CALIBRATION
    }

    public RunId inScenario(int other) {
        return new RunId(purpose, point, draw, other);
    }
}
