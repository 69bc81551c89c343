package org.spillover.core.search;

import java.util.List;
import java.util.function.IntFunction;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/** Runs the model for a trial, at the grid point of its search. */
public interface Candidates {
    /** At the study's own report settings. */
    Valuation valuation();

    /** The traces, by scenario, with the candidate's values in place. */
    IntFunction<Trace> run(double[] candidate, List<Integer> scenarios);
}
