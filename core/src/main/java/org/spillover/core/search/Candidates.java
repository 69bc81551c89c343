package org.spillover.core.search;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/** Runs the model for a trial, at the grid point of its search. */
public interface Candidates {
    /** At the study's own report settings. */
    Valuation valuation();

    /** The traces, by scenario, with the candidate's values in place. */
    IntFunction<Trace> run(double[] candidate, List<Integer> scenarios);

    /**
     * The figures of each of many candidates, which an engine may run side by side.
     *
     * @param figures takes a candidate's traces by scenario, and must keep none of them
     */
    default List<double[]> runEach(
            List<double[]> candidates, List<Integer> scenarios, Function<IntFunction<Trace>, double[]> figures) {
        return candidates.stream()
                .map(candidate -> figures.apply(run(candidate, scenarios)))
                .toList();
    }
}
