package org.spillover.cli.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Keeps parts running: each has a thread that starts it, waits for its end and starts it again. */
final class Supervisor {
    private static final Duration LONGEST_START = Duration.ofMinutes(5);
    private static final Duration GRACE = Duration.ofSeconds(10);
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 15_000;

    /** A part that has never been ready is broken, unless it only lost a race with the remains of its last life. */
    private static final int FIRST_ATTEMPTS = 3;

    private final Processes processes;
    private final Consumer<String> notices;
    private volatile boolean stopping;

    Supervisor(Processes processes, Consumer<String> notices) {
        this.processes = processes;
        this.notices = notices;
    }

    /** Starts the parts side by side, and returns when all are ready. */
    void start(List<? extends Part> parts) {
        CompletableFuture<Void> anyFailure = new CompletableFuture<>();
        List<CompletableFuture<Boolean>> readiness = new ArrayList<>();
        for (Part part : parts) {
            CompletableFuture<Boolean> ready = new CompletableFuture<>();
            readiness.add(ready.exceptionally(anyFailure::completeExceptionally));
            Thread keeper = new Thread(() -> keep(part, ready), part.name());
            keeper.setDaemon(true);
            keeper.start();
        }
        try {
            CompletableFuture.anyOf(anyFailure, CompletableFuture.allOf(readiness.toArray(CompletableFuture[]::new)))
                    .join();
            anyFailure.getNow(null);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void keep(Part part, CompletableFuture<Boolean> ready) {
        try {
            part.prepare(processes);
            for (int failures = 0; ; ) {
                failures = live(part, ready) ? 0 : failures + 1;
                if (!ready.isDone() && failures == FIRST_ATTEMPTS) {
                    throw processes.failure(part.name(), "did not start");
                }
                Thread.sleep(Math.min(FIRST_PAUSE_MILLIS << Math.min(failures, 10), LONGEST_PAUSE_MILLIS));
                if (ready.isDone() && !stopping) {
                    notices.accept(part.name() + " stopped, and is being started again. Its log is "
                            + processes.log(part.name()));
                }
            }
        } catch (IOException e) {
            ready.completeExceptionally(new UncheckedIOException(e));
        } catch (InterruptedException e) {
            ready.completeExceptionally(new CancellationException());
        } catch (RuntimeException e) {
            ready.completeExceptionally(e);
        }
    }

    /** One life of a part, from its start to its end; says whether it was ever ready. */
    private boolean live(Part part, CompletableFuture<Boolean> ready) throws IOException, InterruptedException {
        Process process;
        try {
            process = processes.start(part.name(), part.command());
        } catch (IOException e) {
            if (!ready.isDone()) {
                throw e;
            }
            notices.accept(part.name() + " cannot be started: " + e.getMessage());
            return false;
        }
        long start = System.nanoTime();
        while (!part.isReady(process.pid())) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
                return false;
            }
            if (!ready.isDone() && System.nanoTime() - start > LONGEST_START.toNanos()) {
                throw processes.failure(part.name(), "is not ready after " + LONGEST_START.toMinutes() + " minutes");
            }
        }
        ready.complete(true);
        process.waitFor();
        return true;
    }

    /** Ends supervision, then every process. */
    void stop(List<? extends Part> last) throws IOException {
        stopping = true;
        processes.refuseMore();
        stopRecorded(last);
    }

    /** Ends every recorded process, leaving until last the parts that the others need in order to stop cleanly. */
    void stopRecorded(List<? extends Part> last) throws IOException {
        Map<String, ProcessHandle> first = processes.running();
        Map<String, ProcessHandle> all = Map.copyOf(first);
        last.forEach(part -> first.remove(part.name()));
        first.values().forEach(ProcessHandle::destroy);
        Processes.awaitEnd(List.copyOf(first.values()), GRACE);
        for (Part part : last) {
            ProcessHandle process = all.get(part.name());
            if (process != null) {
                part.askToStop(process);
            }
        }
        Processes.awaitEnd(List.copyOf(all.values()), GRACE.multipliedBy(3));
    }
}
