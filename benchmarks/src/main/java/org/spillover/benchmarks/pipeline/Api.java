package org.spillover.benchmarks.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;

/** A running system's routes. Any answer but a success ends the benchmark. */
final class Api {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI root;

    Api(URI system) {
        root = system.resolve("/api/v1/");
    }

    /** Returns the study's id. */
    String submit(String study) throws IOException, InterruptedException {
        return JSON.readTree(post("studies", study)).required("id").asText();
    }

    JsonNode status(String study) throws IOException, InterruptedException {
        return JSON.readTree(get("studies/" + study));
    }

    boolean isDone(String study) throws IOException, InterruptedException {
        JsonNode status = status(study);
        String state = status.path("state").asText();
        if (!List.of("queued", "running", "done").contains(state)) {
            throw new IllegalStateException("A study did not finish: " + status);
        }
        return state.equals("done");
    }

    void awaitDone(String study) throws IOException, InterruptedException {
        while (!isDone(study)) {
            Thread.sleep(BETWEEN_LOOKS.toMillis());
        }
    }

    void cancel(String study) throws IOException, InterruptedException {
        post("studies/" + study + "/cancel", "");
    }

    String get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(root.resolve(path)));
    }

    private String post(String path, String body) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(root.resolve(path))
                .header("Content-Type", "application/yaml")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(response.uri() + " answered " + response.body());
        }
        return response.body();
    }
}
