package org.spillover.core.analysis;

/** What a comparison of strategies keeps of its draws. */
interface Tally {

    /** Takes a draw: a cost and an effect for each strategy. */
    void add(int draw, double[] costs, double[] effects);
}
