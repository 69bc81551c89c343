package org.spillover.benchmarks.pipeline;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spillover.benchmarks.Finding;

/** How long a person waits for a small study, from posting it to having its summary, alone and behind a huge one. */
public final class Waits {
    private static final GridStudy MILLION = new GridStudy(1_000, 500);
    private static final Duration HEAD_START = Duration.ofSeconds(10);
    private static final int REPEATS = 7;
    private static final Pattern ID = Pattern.compile("\"id\":\"([^\"]+)\"");
    private static final String COMPARISON = """
            name: Two policies in one state
            model: state-policy
            set: {jurisdiction: CA}
            scenarios: {now: {}, universal: {screening: universal}}
            """;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI api;

    private Waits(URI system) {
        api = system.resolve("/api/v1/");
    }

    public static List<Finding> measure() throws IOException, InterruptedException {
        try (RunningSystem system = RunningSystem.start()) {
            Waits waits = new Waits(system.url());
            double first = waits.comparison();
            double[] alone = waits.comparisons();
            long start = System.nanoTime();
            String million = waits.submit(MILLION.yaml());
            double accepted = since(start);
            Thread.sleep(HEAD_START.toMillis());
            double[] behind = waits.comparisons();
            if (!waits.get("studies/" + million).contains("\"state\":\"running\"")) {
                throw new IllegalStateException("The large study was not running");
            }
            return List.of(
                    Finding.plain(
                            "Two `state-policy` scenarios, from posting to summary: the first time",
                            Finding.time(first)),
                    Finding.plain("The same again, median", Finding.time(alone[REPEATS / 2])),
                    Finding.plain("Accepting " + MILLION, Finding.time(accepted)),
                    Finding.judged(
                            "The same two scenarios behind those, slowest of " + REPEATS,
                            Finding.time(behind[REPEATS - 1]),
                            Finding.time(alone[REPEATS - 1]) + " alone",
                            behind[REPEATS - 1] / alone[REPEATS - 1],
                            "at most 5 s",
                            behind[REPEATS - 1] <= 5));
        }
    }

    /** Ascending. */
    private double[] comparisons() throws IOException, InterruptedException {
        double[] seconds = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            seconds[i] = comparison();
        }
        Arrays.sort(seconds);
        return seconds;
    }

    private double comparison() throws IOException, InterruptedException {
        long start = System.nanoTime();
        String results = "results/" + submit(COMPARISON);
        // The stream of progress ends with the study.
        if (!get(results + "/live").contains("\"state\":\"done\"")) {
            throw new IllegalStateException("The comparison did not finish");
        }
        get(results + "/summary");
        return since(start);
    }

    private String submit(String study) throws IOException, InterruptedException {
        Matcher id = ID.matcher(send(HttpRequest.newBuilder(api.resolve("studies"))
                .header("Content-Type", "application/yaml")
                .POST(HttpRequest.BodyPublishers.ofString(study))));
        if (!id.find()) {
            throw new IllegalStateException("The study got no id");
        }
        return id.group(1);
    }

    private String get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(api.resolve(path)));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(response.uri() + " answered " + response.body());
        }
        return response.body();
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
