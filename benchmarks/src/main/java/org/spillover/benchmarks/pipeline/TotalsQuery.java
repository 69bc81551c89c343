package org.spillover.benchmarks.pipeline;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.spillover.benchmarks.Finding;
import org.spillover.benchmarks.Launch;

/** The totals of one scenario at a random grid point, in a large study and a small one by turns. */
public final class TotalsQuery {
    private static final GridStudy LARGE = new GridStudy(250, 200);
    private static final GridStudy SMALL = new GridStudy(10, 5);
    private static final int QUERIES = 1_000;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final SplittableRandom random = new SplittableRandom(1);

    private TotalsQuery() {}

    public static List<Finding> measure() throws IOException, InterruptedException {
        try (RunningSystem system = RunningSystem.start()) {
            TotalsQuery queries = new TotalsQuery();
            URI small = queries.complete(system, SMALL);
            URI large = queries.complete(system, LARGE);
            double[] inSmall = new double[QUERIES];
            double[] inLarge = new double[QUERIES];
            // The first half is overwritten: it only warms the service up.
            for (int i = 0; i < 2 * QUERIES; i++) {
                inSmall[i % QUERIES] = queries.seconds(small, SMALL);
                inLarge[i % QUERIES] = queries.seconds(large, LARGE);
            }
            return List.of(Finding.atMost(
                    2,
                    "Totals of one scenario and grid point among " + LARGE + ", median",
                    Finding.time(median(inLarge)),
                    "among " + SMALL + ": " + Finding.time(median(inSmall)),
                    median(inLarge) / median(inSmall)));
        }
    }

    /** Returns the address of the study's results. */
    private URI complete(RunningSystem system, GridStudy study) throws IOException, InterruptedException {
        System.err.println("Storing " + study);
        String id = Launch.spillover(
                        "submit",
                        system.write(study).toString(),
                        "--url",
                        system.url().toString())
                .output()
                .strip();
        URI results = system.url().resolve("/api/v1/results/" + id + "/");
        try (Stream<String> events = http.send(
                        HttpRequest.newBuilder(results.resolve("live")).build(), BodyHandlers.ofLines())
                .body()) {
            if (events.noneMatch(line -> line.contains("\"state\":\"done\""))) {
                throw new IllegalStateException("The study of " + study + " did not finish");
            }
        }
        return results;
    }

    private double seconds(URI results, GridStudy study) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(results.resolve("totals?scenario=F0-F4"
                        + "&grid.diagnosed_share=" + anyOf(study.diagnosedShares())
                        + "&grid.transmission_factor=" + anyOf(study.transmissionFactors())))
                .build();
        long start = System.nanoTime();
        HttpResponse<String> response = http.send(request, BodyHandlers.ofString());
        long nanoseconds = System.nanoTime() - start;
        if (response.statusCode() != 200 || !response.body().contains("net_social_value")) {
            throw new IllegalStateException(request.uri() + " answered " + response.body());
        }
        return nanoseconds / 1e9;
    }

    private double anyOf(int steps) {
        return GridStudy.value(random.nextInt(steps), steps);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
