package org.spillover.cli.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How a part that is written in Java is started.
 *
 * @param temporary in place of the machine's temporary folder, where another user's files could be in the way
 * @param optimising whether it computes enough to repay the second compiler, whose work competes for the same cores
 */
record Jvm(Path temporary, boolean optimising, boolean endsOutOfMemory) {

    private static final int FIRST_TO_WARN = 24;

    private static final List<String> LIGHT_WORK = List.of("-Xms64m", "-XX:TieredStopAtLevel=1");

    /**
     * In a smaller heap, batches of runs outlive the young generation and force full collections. As in java.options, the
     * optimising compiler is kept for code that stays hot, which the frameworks' is not.
     */
    private static final List<String> HEAVY_WORK = List.of(
            "-Xms256m",
            "-XX:Tier4InvocationThreshold=150000",
            "-XX:Tier4MinInvocationThreshold=1000",
            "-XX:Tier4CompileThreshold=400000",
            "-XX:Tier4BackEdgeThreshold=4000000");

    static Jvm in(DataFolder data) {
        return new Jvm(data.resolve("jvm.tmp"), true, true);
    }

    /** A killed part cannot tidy up after itself. */
    void emptyTemporaryFolder() throws IOException {
        DataFolder.delete(temporary);
        Files.createDirectory(temporary);
    }

    Jvm forLightWork() {
        return new Jvm(temporary, false, endsOutOfMemory);
    }

    /** A worker outlives a run that takes too much memory, in order to report it. */
    Jvm forAWorker() {
        return new Jvm(temporary, optimising, false);
    }

    ProcessBuilder command(String... arguments) {
        List<String> command = new ArrayList<>();
        if (!Installation.WINDOWS) {
            // Ctrl-C reaches every process of a terminal at once, but the services must stop before their broker.
            command.addAll(List.of("/bin/sh", "-c", "trap '' INT HUP; exec \"$@\"", "sh"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC"));
        if (Runtime.version().feature() >= FIRST_TO_WARN) {
            // Netty, Protocol Buffers and Kafka's compression use both, and each would fill a log with warnings.
            command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
        }
        if (endsOutOfMemory) {
            command.add("-XX:+ExitOnOutOfMemoryError");
        }
        command.add("-Djava.io.tmpdir=" + temporary);
        command.addAll(optimising ? HEAVY_WORK : LIGHT_WORK);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
