package org.spillover.core.study;

/**
 * What a run's number stands for. Every index counts from 0.
 *
 * @param purpose {@link #MAIN}, or that of some {@link ExtraRuns}
 * @param point the grid point; 0 without a grid
 * @param draw for a main run the draw, or 0 without draws; for the others, which of the analysis's variants
 * @param block for a main run of {@link Individuals}, which of its people; otherwise 0
 */
public record RunId(String purpose, int point, int draw, int scenario, int block) {
    public static final String MAIN = "main";

    public RunId(String purpose, int point, int draw, int scenario) {
        this(purpose, point, draw, scenario, 0);
    }

    public boolean isMain() {
        return purpose.equals(MAIN);
    }

    public RunId inScenario(int other) {
        return new RunId(purpose, point, draw, other, block);
    }

    public RunId inBlock(int other) {
        return new RunId(purpose, point, draw, scenario, other);
    }
}
