package org.spillover.benchmarks.pipeline;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.spillover.benchmarks.Finding;

/** How long a person waits for a small study, from posting it to having its summary, alone and behind a huge one. */
public final class Waits {
    private static final GridStudy MILLION = new GridStudy(1_000, 500);
    private static final Duration HEAD_START = Duration.ofSeconds(10);
    private static final int REPEATS = 7;
    private static final String COMPARISON = """
            name: Two policies in one state
            model: state-policy
            set: {jurisdiction: CA}
            scenarios: {now: {}, universal: {screening: universal}}
            """;

    private static final String LONG_CALIBRATION = """
            model: payer-spillover
            scenarios: {F3-F4: {}, F2-F4: {treat_from.private: F2}}
            calibrate:
              starts: 100
              parameters:
                first_treatment_year: {from: 1, to: 20}
                treat_from.medicare: [F0, F1, F2, F3, F4]
                cured_mortality_ratio: {from: 1, to: 8.9}
                diagnosed_share: {from: 0.25, to: 0.75}
              targets:
                a: {scenario: F2-F4, payer: medicare, measure: medical_cost, horizon: 20, delta: -3.0e9}
            """;

    private final Api api;

    private Waits(URI system) {
        api = new Api(system);
    }

    public static List<Finding> measure() throws IOException, InterruptedException {
        try (RunningSystem system = RunningSystem.start()) {
            Waits waits = new Waits(system.url());
            double first = waits.comparison();
            double[] alone = waits.comparisons();
            long start = System.nanoTime();
            String million = waits.api.submit(MILLION.yaml());
            double accepted = since(start);
            double[] behindRuns = waits.comparisonsBehind(million);
            double[] behindSearch = waits.comparisonsBehind(waits.api.submit(LONG_CALIBRATION));
            return List.of(
                    Finding.plain(
                            "Two `state-policy` scenarios, from posting to summary: the first time",
                            Finding.time(first)),
                    Finding.plain("The same again, median", Finding.time(alone[REPEATS / 2])),
                    Finding.plain("Accepting " + MILLION, Finding.time(accepted)),
                    slowest("those", behindRuns, alone),
                    slowest("a long calibration", behindSearch, alone));
        }
    }

    private static Finding slowest(String large, double[] behind, double[] alone) {
        return Finding.judged(
                "The same two scenarios behind " + large + ", slowest of " + REPEATS,
                Finding.time(behind[REPEATS - 1]),
                Finding.time(alone[REPEATS - 1]) + " alone",
                behind[REPEATS - 1] / alone[REPEATS - 1],
                "at most 5 s",
                behind[REPEATS - 1] <= 5);
    }

    private double[] comparisonsBehind(String large) throws IOException, InterruptedException {
        Thread.sleep(HEAD_START.toMillis());
        double[] seconds = comparisons();
        if (!api.status(large).path("state").asText().equals("running")) {
            throw new IllegalStateException("The large study was not running");
        }
        api.cancel(large);
        return seconds;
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
        String results = "results/" + api.submit(COMPARISON);
        // The stream of progress ends with the study.
        if (!api.get(results + "/live").contains("\"state\":\"done\"")) {
            throw new IllegalStateException("The comparison did not finish");
        }
        api.get(results + "/summary");
        return since(start);
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
