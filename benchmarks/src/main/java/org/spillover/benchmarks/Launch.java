package org.spillover.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A whole process, timed from its start to its exit. */
public record Launch(int status, double seconds, String output, String errors) {

    public static Launch of(List<String> command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("spillover-benchmark", ".txt");
        try {
            long start = System.nanoTime();
            Process process =
                    new ProcessBuilder(command).redirectError(errors.toFile()).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            int status = process.waitFor();
            return new Launch(status, (System.nanoTime() - start) / 1e9, output, Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }

    /** Runs the repository's launcher, which builds first if it must. */
    public static Launch spillover(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./spillover"));
        command.addAll(List.of(arguments));
        return of(command).succeeded();
    }

    /** A command that failed was not measured. */
    public Launch succeeded() {
        if (status != 0) {
            throw new IllegalStateException("A timed command exited with " + status + ":\n" + errors);
        }
        return this;
    }
}
