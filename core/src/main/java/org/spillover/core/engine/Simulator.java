package org.spillover.core.engine;

import java.util.List;
import org.spillover.core.trace.Trace;

/**
 * Runs one model again and again: inputs in, traces out. For one thread at a time. A run's trace depends on its inputs
 * alone, down to the last bit: not on the runs beside it, nor on those before.
 */
public interface Simulator {

    /**
     * A trace for each run, in order.
     *
     * @throws RunFailedException for the first of the runs that fails; the simulator can still be used
     */
    List<Trace> run(List<RunInputs> runs, CycleListener listener);

    default List<Trace> run(List<RunInputs> runs) {
        return run(runs, CycleListener.NONE);
    }

    /** How many runs go through the cycles together. Giving fewer at a time wastes speed. */
    int batchSize();

    /** Takes back traces that it made and that nobody will read again, and may overwrite them in later runs. */
    void recycle(List<Trace> traces);
}
