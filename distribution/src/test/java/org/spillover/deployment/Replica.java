package org.spillover.deployment;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.spillover.system.Archive;
import org.spillover.system.Up;

/** One process of a service, started as its image starts it: with an environment and nothing else. */
record Replica(Process process, Map<String, String> environment, Path log) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Replica start(String service, Map<String, String> environment) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "quarkus-run.jar")
                .directory(Archive.home().resolve("lib").resolve(service).toFile());
        if (!service.equals("engine-service")) {
            // Only to save time: these end before the optimising compiler pays for itself.
            command.command().add(1, "-XX:TieredStopAtLevel=1");
        }
        return start(command, environment);
    }

    static Replica start(ProcessBuilder command, Map<String, String> environment) throws IOException {
        Path log = Archive.newFolder("replica").resolve("log");
        command.redirectErrorStream(true).redirectOutput(log.toFile());
        command.environment().clear();
        command.environment().putAll(environment);
        return new Replica(command.start(), environment, log);
    }

    static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return String.valueOf(socket.getLocalPort());
        }
    }

    String url() {
        return "http://127.0.0.1:" + environment.get("SPILLOVER_PORT");
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    void awaitReady() throws IOException {
        await().atMost(Up.PATIENCE)
                .ignoreExceptions()
                .until(() -> !process.isAlive() || anonymously("/q/health/ready") == 200);
        if (!process.isAlive()) {
            throw new AssertionError("The service ended:\n" + output());
        }
    }

    int anonymously(String path) throws IOException, InterruptedException {
        return HTTP.send(HttpRequest.newBuilder(URI.create(url() + path)).build(), BodyHandlers.discarding())
                .statusCode();
    }

    String get(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    JsonNode post(String path, String body) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(send(request(path).POST(BodyPublishers.ofString(body))));
    }

    JsonNode status(String study) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(get("/api/v1/studies/" + study));
    }

    /** The sum of a metric's series. */
    double metric(String name) throws IOException, InterruptedException {
        return get("/q/metrics")
                .lines()
                .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url() + path))
                .header("Authorization", "Bearer " + environment.get("SPILLOVER_TOKEN"));
    }

    private static String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new AssertionError(response + "\n" + response.body());
        }
        return response.body();
    }
}
