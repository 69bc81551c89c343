package org.spillover.core.analysis.decision;

/** What a comparison of strategies keeps of its draws. */
public interface DrawCollector {

    /** Takes a draw: a cost and an effect for each strategy. */
    void add(int draw, double[] costs, double[] effects);
}
