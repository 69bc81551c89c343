package org.spillover.cli.local;

import java.io.IOException;

/** One of the system's long-running processes. */
interface Part {

    /** Names its log and its process record. */
    String name();

    /** Whatever must be on disk before it starts. Done on every {@code up}, and not on a restart. */
    default void prepare(Processes processes) throws IOException {}

    ProcessBuilder command();

    boolean isReady(long pid);

    default void askToStop(ProcessHandle process) {
        process.destroy();
    }
}
