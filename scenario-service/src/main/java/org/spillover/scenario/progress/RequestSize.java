package org.spillover.scenario.progress;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import org.spillover.events.Cycles;
import org.spillover.events.RunRequest;

/**
 * How many of a study's runs go into one request, so that it takes about {@link RunRequest#AIM}.
 *
 * @param grain a request is a multiple of this where it can be, so that scenarios travel with their baseline
 * @param mostRuns bounds the bytes that one request gives rise to
 * @param nanosecondsPerRun as workers report it; 0 until one has
 */
@Embeddable
record RequestSize(int grain, int mostRuns, long nanosecondsPerRun) {
    private static final int MOST_RECORDS = 4;
    private static final int MOST_RUNS = 4096;
    private static final int MOST_UNTIMED = 8;

    /** The runs of a large model that the engine makes side by side. A power of two. */
    private static final int BATCH = 8;

    public static RequestSize of(int scenarios, long valuesPerRun) {
        long fitting = MOST_RECORDS * (Cycles.MOST_VALUES / valuesPerRun);
        return new RequestSize(scenarios, (int) Math.max(1, Math.min(fitting, MOST_RUNS)), 0);
    }

    /** Halfway to each new figure: a worker's first runs, before its JIT has warmed, are soon forgotten. */
    public RequestSize timed(int runs, long nanoseconds) {
        long latest = Math.max(1, nanoseconds / runs);
        return new RequestSize(
                grain, mostRuns, nanosecondsPerRun == 0 ? latest : nanosecondsPerRun / 2 + (latest + 1) / 2);
    }

    /** How long a request keeps a worker busy; zero until one has said. */
    public Duration time() {
        return Duration.ofNanos(nanosecondsPerRun).multipliedBy(startingAt(0));
    }

    public int startingAt(long firstRun) {
        long affordable = nanosecondsPerRun == 0 ? Math.min(grain, MOST_UNTIMED) : affordable();
        int runs = (int) Math.max(1, Math.min(affordable, mostRuns));
        long wholeBatches = (long) grain * BATCH / Math.min(BATCH, Integer.lowestOneBit(grain));
        long excess = (firstRun + runs) % (wholeBatches <= runs ? wholeBatches : grain);
        return excess < runs ? (int) (runs - excess) : runs;
    }

    /** Half a batch takes about as long as a whole one, so it is made whole. */
    private long affordable() {
        long runs = RunRequest.AIM.toNanos() / nanosecondsPerRun;
        return runs < BATCH / 2 ? runs : Math.max(runs, BATCH);
    }
}
