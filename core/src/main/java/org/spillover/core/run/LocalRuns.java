package org.spillover.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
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
    private static final int MOST_SINGLE_RUNS = 16;

    /** Each thread lays out a runner of its own, which takes at least as long as this many cycles do. */
    private static final int LEAST_SHARED_CYCLES = 200;

    private final Study study;
    private final int threads;
    private final int batchSize;
    private final LongConsumer progress;
    private final ExecutorService helpers;
    private final Queue<StudyRunner> idleRunners = new ConcurrentLinkedQueue<>();
    private long finished;

    /**
     * @param threads how many work at once, the reader's own included
     * @param progress hears how many runs have been made so far, on one thread at a time
     */
    public LocalRuns(Study study, int threads, LongConsumer progress) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        this.study = study;
        this.threads = threads;
        this.progress = progress;
        this.helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), work -> {
            Thread thread = new Thread(work, "spillover-runs");
            thread.setDaemon(true);
            return thread;
        });
        StudyRunner first = StudyRunner.of(study);
        this.batchSize = first.batchSize();
        idleRunners.add(first);
    }

    public LocalRuns(Study study, int threads) {
        this(study, threads, done -> {});
    }

    @Override
    public <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce) {
        return read(new Reading<>(runs, reduce, false));
    }

    /** Totals keep nothing of a trace, so its memory serves the next run. */
    @Override
    public List<double @Nullable []> totals(long[] runs, Valuation valuation) {
        return valuation.needsBaseline()
                ? RunSource.super.totals(runs, valuation)
                : read(new Reading<>(runs, trace -> valuation.totals(trace, null), true));
    }

    private <T> List<@Nullable T> read(Reading<T> reading) {
        List<CompletableFuture<Void>> helping = new ArrayList<>();
        int wanted = isWorthSharing(reading.runs) ? threads : 1;
        for (int helper = 1; helper < wanted && (long) helper * reading.share < reading.runs.length; helper++) {
            helping.add(CompletableFuture.runAsync(reading::work, helpers));
        }
        reading.work();
        helping.forEach(CompletableFuture::join);
        return reading.results();
    }

    private boolean isWorthSharing(long[] runs) {
        return (long) runs.length * study.layout().cycles() >= LEAST_SHARED_CYCLES
                || Arrays.stream(runs).anyMatch(run -> study.searchOf(run).isPresent());
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private synchronized void report(int more) {
        finished += more;
        progress.accept(finished);
    }

    private record Share(int from, int to) {}

    /** One call of {@link #read}. Threads take shares of its runs in order until none is left or one has failed. */
    private final class Reading<T> {
        private final long[] runs;
        private final Function<Trace, T> reduce;
        private final boolean recycles;
        private final List<@Nullable T> results;
        private final int share;
        private int next;
        private int failedAt = Integer.MAX_VALUE;
        private @Nullable RuntimeException failure;

        Reading(long[] runs, Function<Trace, T> reduce, boolean recycles) {
            this.runs = runs;
            this.recycles = recycles;
            this.reduce = reduce;
            this.results = new ArrayList<>(Collections.<@Nullable T>nCopies(runs.length, null));
            this.share =
                    batchSize > 1 ? batchSize : Math.max(1, Math.min(MOST_SINGLE_RUNS, runs.length / 16 / threads));
        }

        void work() {
            StudyRunner idle = idleRunners.poll();
            StudyRunner runner = idle == null ? StudyRunner.of(study) : idle;
            for (Share taken = take(); taken != null; taken = take()) {
                try {
                    int at = taken.from();
                    List<Trace> traces = runner.run(Arrays.copyOfRange(runs, taken.from(), taken.to()));
                    for (Trace trace : traces) {
                        results.set(at++, reduce.apply(trace));
                    }
                    if (recycles) {
                        runner.recycle(traces);
                    }
                    report(taken.to() - taken.from());
                } catch (RuntimeException e) {
                    fail(taken.from(), e);
                }
            }
            idleRunners.add(runner);
        }

        private synchronized @Nullable Share take() {
            if (next == runs.length || failure != null) {
                return null;
            }
            int from = next;
            next = Math.min(runs.length, from + share);
            while (next < runs.length && study.solvedTogether(runs[next - 1], runs[next])) {
                next++;
            }
            return new Share(from, next);
        }

        /** Every earlier share has been taken and will end, so the earliest failure is always the one kept. */
        private synchronized void fail(int at, RuntimeException cause) {
            if (at < failedAt) {
                failedAt = at;
                failure = cause;
            }
        }

        synchronized List<@Nullable T> results() {
            if (failure != null) {
                throw failure;
            }
            return results;
        }
    }
}
