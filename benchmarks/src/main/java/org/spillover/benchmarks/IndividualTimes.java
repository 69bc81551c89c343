package org.spillover.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.spillover.benchmarks.Finding.time;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;
import org.spillover.benchmarks.byhand.SickSickerLoop;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.PooledRuns;
import org.spillover.core.study.Study;
import org.spillover.core.valuation.Valuation;

/** The engine for individuals: in cycles beside a hand-written loop, and in continuous time beside hesim. */
final class IndividualTimes {
    private static final String IN_CYCLES = "benchmarks/studies/sick-sicker-people.yaml";
    private static final String HIP = "models/hip-individuals/studies/uncertainty.yaml";
    private static final int DRAWS = 1_000;
    private static final int PEOPLE = 1_000;
    private static final int PAIRS = 5;
    private static final int NOT_INSTALLED = 3;

    /** The standard deviation of QALYs between treated people. */
    private static final double SPREAD = 5.51;

    private IndividualTimes() {}

    static List<Finding> measure() throws IOException, InterruptedException {
        return Stream.concat(Stream.of(inCycles()), inContinuousTime().stream()).toList();
    }

    private static Finding inCycles() {
        Study study = Studies.read(IN_CYCLES);
        int people = study.individuals().orElseThrow().people();
        double[] qalys = new double[2];
        Turns turns = Turns.of(
                () -> qalys[0] = qalys(study),
                () -> qalys[1] = SickSickerLoop.of(people).qalys());
        if (!(Math.abs(qalys[0] - qalys[1]) < 4 * SPREAD * Math.sqrt(2.0 / people))) {
            throw new IllegalStateException("The engine gives " + qalys[0] + " QALYs, and the loop " + qalys[1]);
        }
        return Finding.atMost(
                2,
                "`sick-sicker-history`, a million people, one core, warm",
                time(turns.first()),
                time(turns.second()) + " by hand",
                turns.ratio());
    }

    private static double qalys(Study study) {
        Valuation valuation = study.valuation();
        try (LocalRuns runs = new LocalRuns(study, 1)) {
            double[] totals = PooledRuns.over(study, runs)
                    .totals(new long[] {0}, valuation)
                    .get(0);
            return requireNonNull(totals)[
                    valuation.index(
                            0, valuation.allRow(), valuation.measure("qalys").orElseThrow())];
        }
    }

    /** Both as whole processes, by turns. R's own clock also gives hesim's time without starting R and loading it. */
    static List<Finding> inContinuousTime() throws IOException, InterruptedException {
        String work = "`hip-individuals`, 1,000 draws of 1,000 people, two strategies, one core, whole process";
        if (!Machine.has("taskset")) {
            return List.of(Finding.notMeasured(work, "it needs taskset"));
        }
        Launch.spillover("--version");
        boolean installed = Machine.has("Rscript") && hesim(0).status() != NOT_INSTALLED;
        double[] ours = new double[PAIRS];
        double[] theirs = new double[PAIRS];
        double[] insideR = new double[PAIRS];
        for (int pair = 0; pair < PAIRS; pair++) {
            Launch own = onOneCore("./spillover", "run", HIP, "--threads", "1", "--format", "csv")
                    .succeeded();
            ours[pair] = own.seconds();
            if (installed) {
                Launch peer = hesim(DRAWS).succeeded();
                double[] line = Arrays.stream(peer.output().strip().split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                requireSameMeans(own.output(), line);
                theirs[pair] = peer.seconds();
                insideR[pair] = line[0];
            }
        }
        if (!installed) {
            return List.of(
                    Finding.plain(work, time(median(ours))),
                    Finding.notMeasured("Against hesim", "R's hesim package is not installed"));
        }
        return List.of(
                against(work, ours, theirs),
                against("The same whole process, against hesim without R's start-up", ours, insideR));
    }

    private static Finding against(String work, double[] ours, double[] theirs) {
        double[] ratios = new double[ours.length];
        Arrays.setAll(ratios, pair -> theirs[pair] / ours[pair]);
        return Finding.atLeast(5, work, time(median(ours)), time(median(theirs)) + " in hesim", median(ratios));
    }

    /** The two draw different samples. A 95% interval is about four standard deviations of a draw wide. */
    private static void requireSameMeans(String totals, double[] hesimLine) {
        List<List<String>> rows =
                totals.lines().map(line -> List.of(line.split(","))).toList();
        List<String> header = rows.get(0);
        int field = 1;
        for (String scenario : List.of("Standard", "New")) {
            for (String measure : List.of("total_cost", "qalys")) {
                List<String> row = rows.stream()
                        .filter(each -> each.contains(scenario) && each.contains(measure))
                        .findAny()
                        .orElseThrow();
                ToDoubleFunction<String> cell = column -> Double.parseDouble(row.get(header.indexOf(column)));
                double ours = cell.applyAsDouble("value");
                double theirs = hesimLine[field++];
                double spread = (cell.applyAsDouble("value_high") - cell.applyAsDouble("value_low")) / 4;
                if (!(Math.abs(ours - theirs) <= 4 * spread * Math.sqrt(2.0 / DRAWS))) {
                    throw new IllegalStateException(
                            "Mean " + measure + " under " + scenario + " is " + ours + ", but " + theirs + " in hesim");
                }
            }
        }
    }

    private static Launch hesim(int draws) throws IOException, InterruptedException {
        return onOneCore(
                "Rscript", "benchmarks/peers/hip-individuals.R", String.valueOf(draws), String.valueOf(PEOPLE));
    }

    private static Launch onOneCore(String... command) throws IOException, InterruptedException {
        return Launch.of(Stream.concat(Stream.of("taskset", "-c", "0"), Stream.of(command))
                .toList());
    }

    private static double median(double[] values) {
        return Median.withDefaults().evaluate(values);
    }
}
