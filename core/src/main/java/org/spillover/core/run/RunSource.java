package org.spillover.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.search.Round;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * Where analyses get a study's runs: computed on the spot, or read from storage. Each method answers in the order of
 * {@code runs}, with null for a run that has not finished yet.
 */
public interface RunSource {

    /** Reduces each run's trace to what the caller keeps. {@code reduce} may be called on several threads at once. */
    <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce);

    /** {@link Valuation#totals} of each run. A store overrides this where it holds them ready. */
    default List<double @Nullable []> totals(long[] runs, Valuation valuation) {
        return valued(runs, valuation, valuation::totals);
    }

    /**
     * As {@link #read}, for a reduction that also takes the trace of the run's baseline. Unless the valuation needs
     * that, it is not fetched, and the run's own trace stands in.
     */
    default <T> List<@Nullable T> valued(long[] runs, Valuation valuation, BiFunction<Trace, Trace, T> reduce) {
        if (!valuation.needsBaseline()) {
            return read(runs, trace -> reduce.apply(trace, trace));
        }
        Valuation.Runs study = valuation.runs();
        List<@Nullable T> results = new ArrayList<>(runs.length);
        int tracesHeld = valuation.tracesAtOnce(256);
        for (int from = 0; from < runs.length; from += tracesHeld) {
            long[] some = Arrays.copyOfRange(runs, from, Math.min(runs.length, from + tracesHeld));
            Map<Long, Trace> traces = traces(LongStream.of(some)
                    .flatMap(run -> LongStream.of(run, study.baselineOf(run)))
                    .sorted()
                    .distinct()
                    .toArray());
            for (long run : some) {
                Trace trace = traces.get(run);
                Trace baseline = traces.get(study.baselineOf(run));
                results.add(trace == null || baseline == null ? null : reduce.apply(trace, baseline));
            }
        }
        return results;
    }

    /** The latest round of a search, for an analysis that shows more of it than its answer. Empty before the first. */
    default Optional<Round> latestRound(long search) {
        return Optional.empty();
    }

    /** The source whose runs are single blocks of people, if this one {@linkplain PooledRuns pools} them. */
    default RunSource unpooled() {
        return this;
    }

    /** The whole traces of those runs that have finished, by run number. */
    default Map<Long, Trace> traces(long[] runs) {
        Map<Long, Trace> traces = new HashMap<>();
        for (Trace trace : this.<Trace>read(runs, trace -> trace)) {
            if (trace != null) {
                traces.put(trace.run(), trace);
            }
        }
        return traces;
    }
}
