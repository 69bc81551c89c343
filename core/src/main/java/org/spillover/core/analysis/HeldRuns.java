package org.spillover.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.Trace;
import org.spillover.core.study.RunSource;

/** Runs that have been read already, by number. Any other counts as unfinished. */
record HeldRuns(Map<Long, Trace> held) implements RunSource {

    @Override
    public <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce) {
        List<@Nullable T> results = new ArrayList<>();
        for (long run : runs) {
            Trace trace = held.get(run);
            results.add(trace == null ? null : reduce.apply(trace));
        }
        return results;
    }
}
