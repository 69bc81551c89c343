package org.spillover.cli.local;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Says when the data's disk is full, and when it has room again. Otherwise parts would only stop or stall. */
final class DiskWatch implements AutoCloseable {
    /** With less than this left, the results service waits, so that Kafka and PostgreSQL can still write. */
    static final long RESERVE_BYTES = 64_000_000;

    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final Path folder;
    private final LongSupplier freeBytes;
    private final Consumer<String> notices;
    private final Thread watcher = new Thread(this::watch, "disk");
    private boolean full;

    DiskWatch(Path folder, LongSupplier freeBytes, Consumer<String> notices) {
        this.folder = folder;
        this.freeBytes = freeBytes;
        this.notices = notices;
    }

    void start() {
        look();
        watcher.setDaemon(true);
        watcher.start();
    }

    synchronized void look() {
        long free = freeBytes.getAsLong();
        if (!full && free < RESERVE_BYTES) {
            full = true;
            notices.accept("The disk that holds " + folder + " is full: " + free / 1_000_000
                    + " MB are left. Studies wait, and carry on once you have made room.");
        } else if (full && free >= 2 * RESERVE_BYTES) {
            full = false;
            notices.accept("The disk has room again.");
        }
    }

    private void watch() {
        try {
            while (true) {
                Thread.sleep(PAUSE.toMillis());
                look();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Looks a last time, since a full disk may be why the system is closing. */
    @Override
    public void close() {
        watcher.interrupt();
        look();
    }
}
