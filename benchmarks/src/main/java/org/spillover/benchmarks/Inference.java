package org.spillover.benchmarks;

import static org.spillover.benchmarks.Finding.time;

import java.io.IOException;
import java.util.List;

/** Bayesian calibration and the value of information, each as one command from a cold start. */
final class Inference {
    private static final int LEAST_EFFECTIVE_SIZE = 1000;
    private static final int EFFECTIVE_SIZE_COLUMN = 6;

    private Inference() {}

    static List<Finding> posterior() throws IOException, InterruptedException {
        Launch.spillover("--version");
        Launch launch = Launch.spillover(
                "run", "models/epidemic/studies/calibration.yaml", "--table=posterior", "--format=csv", "--threads=2");
        long size = launch.output()
                .lines()
                .skip(1)
                .mapToLong(row -> Long.parseLong(row.split(",", -1)[EFFECTIVE_SIZE_COLUMN]))
                .min()
                .orElseThrow();
        return List.of(Finding.judged(
                "The posterior of `epidemic`, on two threads",
                time(launch.seconds()) + " for an effective size of " + size,
                "30 s",
                launch.seconds() / 30,
                "1,000 within 30 s",
                size >= LEAST_EFFECTIVE_SIZE && launch.seconds() <= 30));
    }

    static List<Finding> information() throws IOException, InterruptedException {
        Launch.spillover("--version");
        Launch launch = Launch.of(List.of(
                        "env",
                        "JAVA_TOOL_OPTIONS=-Xmx512m",
                        "./spillover",
                        "run",
                        "benchmarks/studies/six-inputs.yaml",
                        "--table=evppi"))
                .succeeded();
        return List.of(Finding.atMost(
                1,
                "`evppi` for a group of six and for 13 inputs alone, with its 200,000 runs, in 512 MB",
                time(launch.seconds()),
                "10 s",
                launch.seconds() / 10));
    }
}
