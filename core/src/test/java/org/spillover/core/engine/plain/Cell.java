package org.spillover.core.engine.plain;

/**
 * Everything that tells people apart in a {@link RandomModel}.
 *
 * @param stage 1 to 3 for the ill, and otherwise 0
 * @param waited the cycles spent in the tunnel {@code cured}, and otherwise 0
 */
record Cell(String state, int payer, int region, int age, int stage, int waited) {
    static final int TUNNEL = 3;

    boolean alive() {
        return !state.equals("dead");
    }

    boolean in(String stateOrGroup) {
        return stateOrGroup.equals("alive") ? alive() : state.equals(stateOrGroup);
    }

    /** Whoever stays in a state keeps its own dimensions. */
    Cell to(String next) {
        return next.equals(state) ? this : new Cell(next, payer, region, age, next.equals("ill") ? 1 : 0, 0);
    }

    Cell withPayer(int next) {
        return new Cell(state, next, region, age, stage, waited);
    }

    Cell withRegion(int next) {
        return new Cell(state, payer, next, age, stage, waited);
    }

    Cell withAge(int next) {
        return new Cell(state, payer, region, next, stage, waited);
    }

    Cell withStage(int next) {
        return new Cell(state, payer, region, age, next, waited);
    }

    Cell aCycleLater() {
        return state.equals("cured") ? new Cell(state, payer, region, age, stage, Math.min(TUNNEL, waited + 1)) : this;
    }
}
