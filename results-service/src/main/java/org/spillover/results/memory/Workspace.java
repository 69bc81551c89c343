package org.spillover.results.memory;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * The part of the heap that tables and large runs share. Work reserves what it may need before it begins, so several
 * small pieces run side by side and a very large one runs alone. Thread-safe.
 *
 * <p>Three rules keep callers out of each other's way. Small work has a corner of its own. One kind of work, such as a
 * slow estimate that many ask for, leaves a quarter to the other kinds. And storing goes before reading.
 */
public final class Workspace {
    private static final String STORING = "";

    /** Each waiting caller holds one of the threads that answer requests. */
    private static final int MOST_WAITING = 64;

    private static final long LARGEST_CORNER = 32 << 20;

    private final long corner;
    private final long floor;
    private final Map<String, Long> heldByKind = new HashMap<>();
    private long heldInCorner;
    private long heldOnFloor;
    private int waitingToRead;
    private int waitingToStore;

    /** Gives the bytes back. */
    public interface Reservation extends AutoCloseable {
        @Override
        void close();
    }

    public Workspace(long bytes) {
        corner = Math.min(bytes / 8, LARGEST_CORNER);
        floor = bytes - corner;
    }

    /** Empty if there is no room within the patience. Work larger than the whole workspace gets all of it. */
    public synchronized Optional<Reservation> reserve(String kind, long bytes, Duration patience) {
        long deadline = System.nanoTime() + (waitingToRead < MOST_WAITING ? patience.toNanos() : 0);
        waitingToRead++;
        try {
            while (true) {
                if (bytes <= corner / 4 && heldInCorner + bytes <= corner) {
                    return Optional.of(inCorner(bytes));
                }
                if (waitingToStore == 0 && fits(kind, bytes)) {
                    return Optional.of(onFloor(kind, bytes));
                }
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    return Optional.empty();
                }
                await(left);
            }
        } finally {
            waitingToRead--;
        }
    }

    /** Waits for room as long as it takes, ahead of every reader. */
    public void store(long bytes, Runnable work) {
        try (Reservation unused = reserveToStore(bytes)) {
            work.run();
        }
    }

    private synchronized Reservation reserveToStore(long bytes) {
        waitingToStore++;
        try {
            while (!fits(STORING, bytes)) {
                await(Long.MAX_VALUE);
            }
            return onFloor(STORING, bytes);
        } finally {
            waitingToStore--;
            notifyAll();
        }
    }

    private boolean fits(String kind, long bytes) {
        long ofKind = heldByKind.getOrDefault(kind, 0L);
        return heldOnFloor == 0 || (heldOnFloor + bytes <= floor && (ofKind == 0 || ofKind + bytes <= floor * 3 / 4));
    }

    private Reservation inCorner(long bytes) {
        heldInCorner += bytes;
        return () -> release(() -> heldInCorner -= bytes);
    }

    private Reservation onFloor(String kind, long bytes) {
        hold(kind, bytes);
        return () -> release(() -> hold(kind, -bytes));
    }

    private void hold(String kind, long bytes) {
        heldOnFloor += bytes;
        heldByKind.merge(kind, bytes, Long::sum);
    }

    private synchronized void release(Runnable giveBack) {
        giveBack.run();
        notifyAll();
    }

    private void await(long nanoseconds) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanoseconds);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The service is stopping");
        }
    }
}
