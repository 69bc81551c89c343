package org.spillover.core.engine;

import java.util.List;
import org.spillover.core.trace.Trace;

/** Hears of each cycle as it ends, so that a slow run can be streamed. It may throw to stop the run. */
@FunctionalInterface
public interface CycleListener {
    CycleListener NONE = (filling, cycle) -> {};

    /** @param filling the traces of the current batch, which are final up to and including {@code cycle} */
    void cycleDone(List<Trace> filling, int cycle);
}
