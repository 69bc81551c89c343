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
        command.addAll(List.of("-Xms64m", "-Xmx512m", "-XX:+UseSerialGC"));
        if (Runtime.version().feature() >= FIRST_TO_WARN) {
            // Netty, Protocol Buffers and Kafka's compression use both, and each would fill a log with warnings.
            command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
        }
        if (endsOutOfMemory) {
            command.add("-XX:+ExitOnOutOfMemoryError");
        }
        command.add("-Djava.io.tmpdir=" + temporary);
        if (!optimising) {
            command.add("-XX:TieredStopAtLevel=1");
        }
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
