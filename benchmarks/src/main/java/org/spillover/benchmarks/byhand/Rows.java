package org.spillover.benchmarks.byhand;

/** Where each state, genotype and stage lies among the rows of one group and payer. */
final class Rows {
    static final int GROUPS = 3;
    static final int PAYERS = 4;
    static final int MEDICARE = 1;
    static final int GENOTYPES = 3;

    static final int F0 = 0;
    static final int F3 = 3;
    static final int F4 = 4;
    static final int DC = 5;
    static final int HCC = 6;
    static final int STAGES = 7;

    static final int UNINFECTED = 0;
    static final int ACUTE = 1;
    static final int UNTREATED = ACUTE + GENOTYPES;
    static final int FAILED = UNTREATED + GENOTYPES * STAGES;
    static final int CURED = FAILED + GENOTYPES * STAGES;
    static final int TRANSPLANT = CURED + STAGES - F3;
    static final int POST_TRANSPLANT = TRANSPLANT + 1;
    static final int COUNT = POST_TRANSPLANT + 1;

    private static final int[] FIRST_OF_STATE = {
        UNINFECTED, ACUTE, UNTREATED, FAILED, CURED, TRANSPLANT, POST_TRANSPLANT, COUNT
    };
    static final int LIVING_STATES = FIRST_OF_STATE.length - 1;

    private Rows() {}

    static int untreated(int genotype, int stage) {
        return UNTREATED + genotype * STAGES + stage;
    }

    static int failed(int genotype, int stage) {
        return FAILED + genotype * STAGES + stage;
    }

    static int cured(int stage) {
        return CURED + stage - F3;
    }

    static int firstOf(int state) {
        return FIRST_OF_STATE[state];
    }
}
