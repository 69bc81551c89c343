package org.spillover.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.search.Round;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/** Keeps some runs once they have been read, so that several tables need not each make them again. For one thread. */
public final class RememberedRuns implements RunSource {
    private final RunSource source;
    private final LongPredicate worthKeeping;
    private final Map<Long, Trace> kept = new HashMap<>();

    public RememberedRuns(RunSource source, LongPredicate worthKeeping) {
        this.source = source;
        this.worthKeeping = worthKeeping;
    }

    @Override
    public <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce) {
        if (!LongStream.of(runs).allMatch(worthKeeping)) {
            return source.read(runs, reduce);
        }
        long[] missing =
                LongStream.of(runs).filter(run -> !kept.containsKey(run)).toArray();
        if (missing.length > 0) {
            kept.putAll(source.traces(missing));
        }
        List<@Nullable T> results = new ArrayList<>();
        for (long run : runs) {
            Trace trace = kept.get(run);
            results.add(trace == null ? null : reduce.apply(trace));
        }
        return results;
    }

    @Override
    public List<double @Nullable []> totals(long[] runs, Valuation valuation) {
        return LongStream.of(runs).allMatch(worthKeeping)
                ? RunSource.super.totals(runs, valuation)
                : source.totals(runs, valuation);
    }

    @Override
    public RunSource unpooled() {
        return source.unpooled();
    }

    @Override
    public Optional<Round> latestRound(long search) {
        return source.latestRound(search);
    }
}
