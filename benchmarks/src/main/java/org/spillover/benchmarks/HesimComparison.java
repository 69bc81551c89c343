package org.spillover.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.spillover.benchmarks.Finding.figure;
import static org.spillover.benchmarks.Finding.time;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;
import org.spillover.core.valuation.Valuation;

/** The hip-replacement analysis beside the R package hesim, where that is installed. */
final class HesimComparison {
    private static final int NOT_INSTALLED = 3;
    private static final int UNTIMED_REPEATS = 2;
    private static final int TIMED_REPEATS = 5;
    private static final int COLD_PAIRS = 3;
    private static final int WARM_UP_SECONDS = 5;
    private static final int WARM_TARGET = 150;
    private static final int COLD_TARGET = 20;

    private static final String NO_HESIM = "R's hesim package is not installed";

    private HesimComparison() {}

    static List<Finding> warm() throws IOException, InterruptedException, RunnerException {
        String work = "Hip replacement, 1,000 draws, one core, warm, from its files";
        double ours =
                WarmTimes.seconds(StudyTimes.of("fromFiles", Studies.HIP_1_000).warmupIterations(WARM_UP_SECONDS));
        Finding compiled = Finding.plain(
                "The same with the files already read",
                time(WarmTimes.seconds(StudyTimes.of("compiled", Studies.HIP_1_000))));
        if (!installed()) {
            return List.of(Finding.plain(work, time(ours)), compiled, Finding.notMeasured("Against hesim", NO_HESIM));
        }
        List<double[]> repeats = Launch.of(hesim(1_000, UNTIMED_REPEATS + TIMED_REPEATS))
                .succeeded()
                .output()
                .lines()
                .skip(UNTIMED_REPEATS)
                .map(line -> Arrays.stream(line.strip().split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        requireSameMeans(repeats.get(0));
        double theirs = median(repeats.stream().mapToDouble(line -> line[0]));
        return List.of(
                Finding.atLeast(WARM_TARGET, work, time(ours), time(theirs) + " in hesim", theirs / ours), compiled);
    }

    /** By turns, since a shared machine's speed drifts. The ratio is the median over the pairs. */
    static List<Finding> cold() throws IOException, InterruptedException {
        String work = "Hip replacement, 10,000 draws, one core, whole process";
        if (!Machine.has("time") || !Machine.has("taskset")) {
            return List.of(Finding.notMeasured(work, "it needs GNU time and taskset"));
        }
        Launch.spillover("--version");
        boolean installed = installed();
        List<Cost> own = new ArrayList<>();
        List<Cost> peer = new ArrayList<>();
        for (int pair = 0; pair < COLD_PAIRS; pair++) {
            own.add(Cost.of(List.of("./spillover", "run", Studies.HIP_10_000, "--threads", "1", "--format", "csv")));
            if (installed) {
                peer.add(Cost.of(hesim(10_000, 1)));
            }
        }
        Cost ours = Cost.middle(own);
        if (!installed) {
            return List.of(
                    Finding.plain(work, time(ours.seconds()) + ", " + ours.memory()),
                    Finding.notMeasured("Against hesim", NO_HESIM));
        }
        Cost theirs = Cost.middle(peer);
        double ratio = median(IntStream.range(0, COLD_PAIRS)
                .mapToDouble(pair -> peer.get(pair).seconds() / own.get(pair).seconds()));
        return List.of(
                Finding.atLeast(COLD_TARGET, work, time(ours.seconds()), time(theirs.seconds()) + " in hesim", ratio),
                Finding.atMost(
                        0.25,
                        "Its peak resident memory",
                        ours.memory(),
                        theirs.memory() + " in hesim",
                        ours.kibibytes() / theirs.kibibytes()));
    }

    /** Of a whole process on one core. */
    private record Cost(double seconds, double kibibytes) {
        static Cost of(List<String> command) throws IOException, InterruptedException {
            List<String> watched = new ArrayList<>(List.of("taskset", "-c", "0", "time", "-f", "\\n%M"));
            watched.addAll(command);
            Launch launch = Launch.of(watched).succeeded();
            List<String> errors = launch.errors().lines().toList();
            return new Cost(launch.seconds(), Double.parseDouble(errors.get(errors.size() - 1)));
        }

        static Cost middle(List<Cost> costs) {
            return new Cost(
                    median(costs.stream().mapToDouble(Cost::seconds)),
                    median(costs.stream().mapToDouble(Cost::kibibytes)));
        }

        String memory() {
            return figure(kibibytes / 1024) + " MiB";
        }
    }

    /** The two draw different samples, so their means agree only to within sampling error. */
    private static void requireSameMeans(double[] hesimLine) {
        Study study = Studies.read(Studies.HIP_1_000);
        Valuation valuation = study.valuation();
        List<double @Nullable []> totals;
        try (LocalRuns runs = new LocalRuns(study, 1)) {
            totals = Studies.totals(study, runs);
        }
        int field = 1;
        for (String scenario : study.scenarios()) {
            for (String measure : List.of("total_cost", "qalys")) {
                int at = valuation.index(
                        0, valuation.allRow(), valuation.measure(measure).orElseThrow());
                double[] draws = IntStream.range(0, study.draws())
                        .map(draw ->
                                (int) study.runOf(0, draw, study.scenarios().indexOf(scenario)))
                        .mapToDouble(run -> requireNonNull(totals.get(run))[at])
                        .toArray();
                double ours = Mean.of(draws).getAsDouble();
                double theirs = hesimLine[field++];
                double error = StandardDeviation.of(draws).getAsDouble() * Math.sqrt(2.0 / draws.length);
                if (!(Math.abs(ours - theirs) <= 4 * error)) {
                    throw new IllegalStateException(
                            "Mean " + measure + " under " + scenario + " is " + ours + ", but " + theirs + " in hesim");
                }
            }
        }
    }

    private static boolean installed() throws IOException, InterruptedException {
        return Machine.has("Rscript") && Launch.of(hesim(1, 0)).status() != NOT_INSTALLED;
    }

    private static List<String> hesim(int draws, int repeats) {
        return List.of("Rscript", "benchmarks/peers/hip-replacement.R", String.valueOf(draws), String.valueOf(repeats));
    }

    private static double median(DoubleStream values) {
        return Median.withDefaults().evaluate(values.toArray());
    }
}
