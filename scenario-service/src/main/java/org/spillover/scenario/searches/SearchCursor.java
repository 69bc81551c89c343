package org.spillover.scenario.searches;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.spillover.core.study.Study;

/**
 * How far a study's searches have come. The trials of each new round take the study's next trial numbers, so one cursor
 * deals out the trials of any number of searches, as another does its runs.
 */
@Embeddable
public class SearchCursor {

    /** The runs before this one wait for no search that is still to end. */
    private long readyRuns;

    private long searches;
    private long searchesBegun;
    private long searchesDone;

    /** The sum over all searches, of which each gives from 0 to 1. */
    private double searchProgress;

    private long trials;
    private long nextTrial;
    private long trialsDone;

    /** As workers report it; 0 until one has. */
    private long nanosecondsPerTrial;

    protected SearchCursor() {}

    public SearchCursor(Study study) {
        searches = study.searches();
        readyRuns = searches == 0 ? study.runs() : study.mainRuns();
    }

    public long readyRuns() {
        return readyRuns;
    }

    public long searches() {
        return searches;
    }

    public long searchesDone() {
        return searchesDone;
    }

    public long trialsDone() {
        return trialsDone;
    }

    public boolean isSearching() {
        return searchesDone < searches;
    }

    /** Roughly, from 0 to 1; null for a study without searches. */
    public @Nullable Double progress() {
        if (searches == 0) {
            return null;
        }
        return isSearching() ? Math.max(0, Math.min(1, searchProgress / searches)) : 1;
    }

    public Duration trialTime() {
        return Duration.ofNanos(nanosecondsPerTrial);
    }

    public long trialsToDeal() {
        return trials - nextTrial;
    }

    long nextTrial() {
        return nextTrial;
    }

    long searchesBegun() {
        return searchesBegun;
    }

    long begin() {
        return searchesBegun++;
    }

    /** Returns the number of the round's first trial. */
    long plan(int trialsOfRound) {
        trials += trialsOfRound;
        return trials - trialsOfRound;
    }

    void dealt(int count) {
        nextTrial += count;
    }

    /** The timing moves halfway to each new figure, as that of runs does. */
    void reported(int count, long nanoseconds) {
        trialsDone += count;
        long latest = Math.max(1, nanoseconds / count);
        nanosecondsPerTrial = nanosecondsPerTrial == 0 ? latest : nanosecondsPerTrial / 2 + (latest + 1) / 2;
    }

    void advanced(double progress, boolean ended) {
        searchProgress += progress;
        searchesDone += ended ? 1 : 0;
    }

    void readyUpTo(long run) {
        readyRuns = run;
    }
}
