package org.spillover.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.CycleListener;
import org.spillover.core.search.Round;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * Makes a study's runs in this process, when they are read. Traces are reduced on the thread that made them and then
 * dropped, so memory does not grow with the study. The results, and which failure is reported, are the same for any
 * number of threads.
 */
public final class LocalRuns implements RunSource, AutoCloseable {
    /** Enough runs of a large model to share work between neighbours, and few enough that threads end together. */
    private static final int MOST_LARGE_RUNS = 24;

    /** Each thread lays out a runner of its own, which takes at least as long as this many cycles do. */
    private static final int LEAST_SHARED_CYCLES = 200;

    /** Blocks of people are slow to make and small to keep, so they are kept while they all fit in this many values. */
    private static final long MOST_VALUES_KEPT = 1 << 22;

    private final Study study;
    private final boolean keeps;
    private final Map<Long, Trace> kept = new ConcurrentHashMap<>();
    private final RunnerThreads threads;
    private final LocalSearches searches;
    private final LongConsumer progress;
    private long finished;

    /**
     * @param threads how many work at once, the reader's own included
     * @param progress hears how many runs have been made so far, on one thread at a time
     */
    public LocalRuns(Study study, int threads, LongConsumer progress) {
        this.study = study;
        this.keeps = study.individuals().isPresent()
                && (double) study.runs()
                                * (study.layout().cycles() + 1)
                                * study.layout().width()
                        <= MOST_VALUES_KEPT;
        this.threads = new RunnerThreads(study, threads);
        this.searches = new LocalSearches(study, this.threads);
        this.progress = progress;
    }

    public LocalRuns(Study study, int threads) {
        this(study, threads, done -> {});
    }

    @Override
    public <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce) {
        if (!keeps) {
            return make(runs, reduce, false);
        }
        make(
                LongStream.of(runs)
                        .filter(run -> !kept.containsKey(run))
                        .distinct()
                        .toArray(),
                this::keep,
                false);
        return LongStream.of(runs)
                .<@Nullable T>mapToObj(run -> reduce.apply(Objects.requireNonNull(kept.get(run))))
                .toList();
    }

    private Trace keep(Trace trace) {
        kept.put(trace.run(), trace);
        return trace;
    }

    /** Totals keep nothing of a trace, so its memory serves the next run. */
    @Override
    public List<double @Nullable []> totals(long[] runs, Valuation valuation) {
        return valuation.needsBaseline()
                ? RunSource.super.totals(runs, valuation)
                : make(runs, trace -> valuation.totals(trace, null), true);
    }

    @Override
    public Optional<Round> latestRound(long search) {
        return Optional.ofNullable(searches.finish(search).get(search));
    }

    private <T> List<@Nullable T> make(long[] runs, Function<Trace, T> reduce, boolean recycles) {
        LongFunction<double[]> answers = answersFor(runs);
        List<@Nullable T> results = new ArrayList<>(Collections.<@Nullable T>nCopies(runs.length, null));
        int share = shareOf(runs.length);
        boolean alone = study.individuals().isEmpty()
                && (long) runs.length * study.layout().cycles() < LEAST_SHARED_CYCLES;
        threads.share(runs.length, share, alone, (runner, from, to) -> {
            List<Trace> traces = runner.run(Arrays.copyOfRange(runs, from, to), answers, CycleListener.NONE);
            for (int at = from; at < to; at++) {
                results.set(at, reduce.apply(traces.get(at - from)));
            }
            if (recycles) {
                runner.recycle(traces);
            }
            report(to - from);
        });
        return results;
    }

    /** How many runs a thread takes at a time: whole batches, unless that would leave other threads idle. */
    private int shareOf(int runs) {
        int batch = threads.batchSize();
        if (batch > MOST_LARGE_RUNS) {
            return batch;
        }
        int share = Math.min(MOST_LARGE_RUNS, runs / 16 / threads.count()) / batch * batch;
        return Math.max(share, Math.min(batch, (runs + threads.count() - 1) / threads.count()));
    }

    private LongFunction<double[]> answersFor(long[] runs) {
        Map<Long, Round> ends = study.searches() == 0
                ? Map.of()
                : searches.finish(LongStream.of(runs)
                        .flatMap(run -> study.searchOf(run).stream())
                        .distinct()
                        .toArray());
        return search -> study.search(search).answer(Objects.requireNonNull(ends.get(search)));
    }

    @Override
    public void close() {
        threads.close();
    }

    private synchronized void report(int more) {
        finished += more;
        progress.accept(finished);
    }
}
