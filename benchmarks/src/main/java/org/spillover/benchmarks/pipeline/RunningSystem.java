package org.spillover.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spillover.benchmarks.Launch;

/** A {@code spillover up} as a user gets it, with fsync on and 512 MB for each heap, on data that goes with it. */
final class RunningSystem implements AutoCloseable {
    private static final String READY = "Spillover is ready at ";

    private static final Pattern LISTENER = Pattern.compile("PLAINTEXT://([^,\\s]+)");

    private final String launcher;
    private final Path folder;
    private final Process up;
    private final URI url;

    private RunningSystem(String launcher, Path folder, Process up, URI url) {
        this.launcher = launcher;
        this.folder = folder;
        this.up = up;
        this.url = url;
    }

    /** Returns once the main example is done, so that nothing else is running. */
    static RunningSystem start() throws IOException {
        return start("./spillover");
    }

    static RunningSystem start(String launcher) throws IOException {
        System.err.println("Starting Kafka, PostgreSQL and the services");
        Path folder = Files.createTempDirectory("spillover-pipeline");
        Process up = new ProcessBuilder(launcher, "up", "--port", "0", "--data", folder.toString())
                .redirectErrorStream(true)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(up::destroy));
        List<String> said = new BufferedReader(new InputStreamReader(up.getInputStream(), UTF_8))
                .lines()
                .takeWhile(line -> !line.contains("Ctrl-C stops"))
                .toList();
        String ready = said.stream()
                .filter(line -> line.startsWith(READY))
                .findFirst()
                .orElseThrow(() -> new IOException("`up` did not start:\n" + String.join("\n", said)));
        return new RunningSystem(launcher, folder, up, URI.create(ready.substring(READY.length())));
    }

    String launcher() {
        return launcher;
    }

    URI url() {
        return url;
    }

    /** The broker's address. */
    String kafka() throws IOException {
        Matcher listener = LISTENER.matcher(Files.readString(folder.resolve("kafka.properties")));
        if (!listener.find()) {
            throw new IOException("The broker's settings name no listener");
        }
        return listener.group(1);
    }

    /** STOP pauses them, so that they drop out of their group without being started again, and CONT ends the pause. */
    void signalWorkers(String signal) throws IOException, InterruptedException {
        for (Map.Entry<String, ProcessHandle> part : parts().entrySet()) {
            if (part.getKey().startsWith("engine-service")) {
                Launch.of(List.of(
                                "sh",
                                "-c",
                                "kill -" + signal + " " + part.getValue().pid()))
                        .succeeded();
            }
        }
    }

    Path write(GridStudy study) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "study", ".yaml"), study.yaml());
    }

    /** By name. A part that has died, as it would on running out of heap, comes back as another process. */
    Map<String, ProcessHandle> parts() throws IOException {
        Map<String, ProcessHandle> parts = new TreeMap<>();
        try (Stream<Path> records = Files.list(folder.resolve("pids"))) {
            for (Path record : records.toList()) {
                long pid = Long.parseLong(Files.readAllLines(record).get(0));
                parts.put(record.getFileName().toString(), ProcessHandle.of(pid).orElseThrow());
            }
        }
        return parts;
    }

    /** So far, for each part with its living children: PostgreSQL has a process for every connection. */
    Map<String, Duration> processorTimes() throws IOException {
        Map<String, Duration> times = new TreeMap<>();
        parts().forEach((name, part) -> times.put(
                name,
                Stream.concat(Stream.of(part), part.descendants())
                        .flatMap(process -> process.info().totalCpuDuration().stream())
                        .reduce(Duration.ZERO, Duration::plus)));
        return times;
    }

    /** Tables and indexes, without the write-ahead log, which is bounded. */
    long databaseBytes() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("postgres/data/base"))) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    @Override
    public void close() throws IOException {
        // Through its handle, which leaves its output open for its last words.
        up.toHandle().destroy();
        up.onExit().join();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
