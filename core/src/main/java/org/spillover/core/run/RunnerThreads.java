package org.spillover.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.spillover.core.study.Study;

/** Threads that share out a numbered list of work, each with a runner of its own. The caller's thread is one of them. */
final class RunnerThreads implements AutoCloseable {
    @FunctionalInterface
    interface Work {
        void make(StudyRunner runner, int from, int to);
    }

    private final StudyRunner first;
    private final int threads;
    private final ExecutorService helpers;
    private final Queue<StudyRunner> idleRunners = new ConcurrentLinkedQueue<>();

    RunnerThreads(Study study, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        this.threads = threads;
        this.helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), work -> {
            Thread thread = new Thread(work, "spillover-runs");
            thread.setDaemon(true);
            return thread;
        });
        this.first = StudyRunner.of(study);
        idleRunners.add(first);
    }

    int count() {
        return threads;
    }

    /** See {@link StudyRunner#batchSize}. */
    int batchSize() {
        return first.batchSize();
    }

    /**
     * Does items 0 to {@code items - 1}, a share at a time. If any fails, throws the failure of the earliest.
     *
     * @param alone whether there is too little to be worth another thread
     */
    void share(int items, int share, boolean alone, Work work) {
        Shares shares = new Shares(items, share, work);
        List<CompletableFuture<Void>> helping = new ArrayList<>();
        for (int helper = 1; !alone && helper < threads && (long) helper * share < items; helper++) {
            helping.add(CompletableFuture.runAsync(shares::work, helpers));
        }
        shares.work();
        helping.forEach(CompletableFuture::join);
        shares.throwIfFailed();
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    /** Threads take shares in order, until none is left or one has failed. */
    private final class Shares {
        private final int items;
        private final int share;
        private final Work work;
        private int next;
        private int failedAt = Integer.MAX_VALUE;
        private @Nullable RuntimeException failure;

        Shares(int items, int share, Work work) {
            this.items = items;
            this.share = share;
            this.work = work;
        }

        void work() {
            StudyRunner idle = idleRunners.poll();
            StudyRunner runner = idle == null ? first.another() : idle;
            for (int from = take(); from < items; from = take()) {
                try {
                    work.make(runner, from, Math.min(items, from + share));
                } catch (RuntimeException e) {
                    fail(from, e);
                }
            }
            idleRunners.add(runner);
        }

        private synchronized int take() {
            int from = failure == null ? next : items;
            next = Math.min(items, next + share);
            return from;
        }

        /** Every earlier share has been taken and will end, so the earliest failure is always the one kept. */
        private synchronized void fail(int at, RuntimeException cause) {
            if (at < failedAt) {
                failedAt = at;
                failure = cause;
            }
        }

        synchronized void throwIfFailed() {
            if (failure != null) {
                throw failure;
            }
        }
    }
}
