package org.spillover.core.search;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A way to find inputs by trying them. It holds no state: each round follows from the one before and its results, so a
 * search can stop anywhere, carry on in another process, and still end with the same bits.
 */
public interface Rounds {
    /** @param startingValues the inputs of the first scenario searched, before the search changes any */
    Round first(double[] startingValues);

    /** @param results of the round's trials, in their order */
    Round next(Round round, List<double[]> results);

    /**
     * Makes one trial. A long one asks {@code timeIsUp} as it goes and, if so, returns how far it came, for the next
     * round to carry on from. It always gets somewhere, and the search's answer must not depend on where it paused.
     */
    double[] attempt(double[] trial, Candidates candidates, BooleanSupplier timeIsUp);

    /** What travels with the search's runs and is stored with them. It begins with the values found. */
    default double[] answer(Round last) {
        return last.state();
    }

    /** Puts a candidate's or an answer's values among a scenario's inputs. */
    void applyTo(double[] candidate, int scenario, double[] values);

    /** A candidate's values, for a message. */
    String describe(double[] candidate);
}
