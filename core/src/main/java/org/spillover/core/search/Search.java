package org.spillover.core.search;

import java.util.List;

/**
 * One of a study's searches: a threshold or a calibration at one grid point. Its runs are made once it has its answer.
 *
 * @param number among the study's searches, from 0
 * @param firstRun the first of the consecutive runs that wait for the answer
 */
public record Search(long number, long firstRun, int runs, Rounds rounds, double[] startingValues) {
    public Round first() {
        return rounds.first(startingValues);
    }

    /** @param results of the round's trials, in their order */
    public Round next(Round round, List<double[]> results) {
        if (round.isLast() || results.size() != round.trials().size()) {
            throw new IllegalArgumentException("Round " + round.number() + " has "
                    + round.trials().size() + " trials, but there are " + results.size() + " results");
        }
        return rounds.next(round, results);
    }

    public double[] answer(Round last) {
        if (!last.isLast()) {
            throw new IllegalArgumentException("Round " + last.number() + " is not the last");
        }
        return rounds.answer(last);
    }
}
