package org.spillover.core.study;

import java.util.List;
import java.util.function.IntFunction;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * Finds inputs by trying them. It is deterministic, so a run that searches is repeatable like any other. Its answer
 * travels with the run's trace as an array: the values found, then whatever the search has to report.
 */
public interface Search {

    /** Runs the model at one grid point. */
    interface Trials {
        Valuation valuation();

        /** A scenario's inputs before the search changes any. */
        double[] startingValues(int scenario);

        /** The traces, by scenario, with the candidate's values in place. */
        IntFunction<Trace> run(double[] candidate, List<Integer> scenarios);
    }

    double[] solve(Trials trials);

    /** Puts a candidate's or an answer's values among a scenario's inputs. */
    void applyTo(double[] solved, int scenario, double[] values);

    /** A candidate's values, for a message. */
    String describe(double[] candidate);
}
