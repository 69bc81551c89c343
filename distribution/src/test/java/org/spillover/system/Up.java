package org.spillover.system;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A running {@code spillover up} from the {@link Archive}: real Kafka, PostgreSQL and services. A start is slow, so a
 * test that kills nothing uses the {@link #shared} one, and leaves no study running on it.
 */
public final class Up implements AutoCloseable {
    /** For anything that ought to happen: far more than it needs, so that a busy machine fails no test. */
    public static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final Pattern READY = Pattern.compile("Spillover is ready at (\\S+)\n");
    private static final Set<Up> UNCLOSED = ConcurrentHashMap.newKeySet();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Up shared;

    private final Path data;
    private final Path output = Archive.newFolder("up");
    private final Process process;
    private final URI url;
    private final Optional<String> token;

    private Up(Path data, ProcessBuilder command) throws IOException {
        this.data = data;
        this.token = Optional.ofNullable(command.environment().get("SPILLOVER_TOKEN"));
        this.process = command.redirectOutput(output.resolve("out").toFile())
                .redirectError(output.resolve("err").toFile())
                .start();
        UNCLOSED.add(this);
        await().atMost(PATIENCE).until(() -> err().contains("Ctrl-C stops") || !process.isAlive());
        Matcher ready = READY.matcher(out());
        if (!process.isAlive() || !ready.find()) {
            throw new AssertionError("`up` did not start:\n" + err());
        }
        this.url = URI.create(ready.group(1));
    }

    /** Started on first use, with the main example done, and stopped when the tests end. */
    public static synchronized Up shared() {
        if (shared == null) {
            shared = start(Archive.newFolder("data"));
        }
        return shared;
    }

    /** Returns once it is ready on a free port, and has printed any study that it runs. */
    public static Up start(Path data) {
        return start(data, Archive.command("up", "--port", 0, "--data", data));
    }

    /** For other options or variables: {@code command} is an {@link Archive#command} of {@code up} on this data. */
    public static Up start(Path data, ProcessBuilder command) {
        try {
            return new Up(data, command);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With no slash at its end. */
    public URI url() {
        return url;
    }

    public Path data() {
        return data;
    }

    public Process process() {
        return process;
    }

    public String out() {
        return Finished.text(output.resolve("out"));
    }

    public String err() {
        return Finished.text(output.resolve("err"));
    }

    /** A command that is aimed at this system. */
    public Finished run(Object... arguments) {
        return Finished.run(aim(Archive.command(arguments)));
    }

    public ProcessBuilder aim(ProcessBuilder command) {
        command.environment().put("SPILLOVER_URL", url.toString());
        token.ifPresent(secret -> command.environment().put("SPILLOVER_TOKEN", secret));
        return command;
    }

    /** Submits a study, waits until it is done, and returns its id. */
    public String complete(Path study) {
        String id = run("submit", study).success().strip();
        awaitDone(id);
        return id;
    }

    /** Waits out any part that is away. */
    public void awaitDone(String id) {
        JsonNode status = await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> status(id), seen -> !seen.get("state").asText().matches("queued|running"));
        if (!status.get("state").asText().equals("done")) {
            throw new AssertionError("The study is not done: " + status);
        }
    }

    public JsonNode status(String id) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(get("/api/v1/studies/" + id));
    }

    /** The body of an answer that must be 200. */
    public String get(String path) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(url.resolve(path)).timeout(PATIENCE);
        token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
        HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException(path + " answers " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    /** {@code postgresql://USER:PASSWORD@HOST:PORT/DATABASE}, as psql takes it. */
    public URI databaseUrl() {
        return URI.create(Finished.text(data.resolve("database.url")).strip());
    }

    public Connection database() throws SQLException {
        return database(databaseUrl().getUserInfo().split(":")[1]);
    }

    Connection database(String password) throws SQLException {
        URI address = databaseUrl();
        return DriverManager.getConnection(
                "jdbc:postgresql://" + address.getHost() + ":" + address.getPort() + address.getPath(),
                address.getUserInfo().split(":")[0],
                password);
    }

    /** The living parts by name: kafka, postgres, scenario-service, results-service, engine-service-1... */
    public Map<String, ProcessHandle> parts() {
        return partsIn(data);
    }

    static Map<String, ProcessHandle> partsIn(Path data) {
        Map<String, ProcessHandle> parts = new TreeMap<>();
        try (Stream<Path> records = Files.list(data.resolve("pids"))) {
            records.forEach(record -> Finished.text(record)
                    .lines()
                    .findFirst()
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                    .filter(Up::isRunning)
                    .ifPresent(part -> parts.put(record.getFileName().toString(), part)));
            return parts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A process that has ended but is not yet reaped has no command. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().commandLine().isPresent();
    }

    /** Stops it in good order, and keeps its data. */
    @Override
    public void close() {
        if (UNCLOSED.remove(this)) {
            List<ProcessHandle> orphans = process.isAlive() ? List.of() : List.copyOf(parts().values());
            process.destroy();
            process.onExit().join();
            orphans.forEach(ProcessHandle::destroyForcibly);
        }
    }

    static void stopAll() {
        UNCLOSED.forEach(Up::close);
    }
}
