package org.spillover.benchmarks.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spillover.benchmarks.Finding;

/** What the rest of the system spends on a run as workers are added, and whether it keeps them busy. */
public final class ManyWorkers {
    /** The most come first, so that any warming up which is left counts against them. */
    private static final List<Integer> WORKERS = List.of(StandIns.MOST, 30, 10);

    private static final String SCENARIO_SERVICE = "scenario-service";
    private static final List<String> PARTS = List.of(SCENARIO_SERVICE, "kafka", "results-service", "postgres");

    /** What a run of this grid cost a worker, and the scenario service, in release 0.1 on the manual's machine. */
    private static final Duration REAL_RUN = Duration.ofNanos(3_400_000);

    private static final double RELEASED_SCENARIO_SECONDS = 0.22e-3;

    private static final Duration SLOW_RUN = Duration.ofMillis(100);
    private static final GridStudy STUDY = new GridStudy(150, 100);
    private static final GridStudy ENDLESS = new GridStudy(500, 300);
    private static final Duration RAMP = Duration.ofSeconds(5);
    private static final Duration STEADY = Duration.ofSeconds(10);

    /** @param seconds each part's processor time for a run */
    private record Cost(Map<String, Double> seconds, double runsPerSecond) {
        double of(String part) {
            return requireNonNull(seconds.get(part));
        }

        Finding finding(int workers, Duration run) {
            return Finding.plain(
                    workers + " stand-in workers, runs of " + Finding.time(run.toNanos() / 1e9)
                            + ": processor time for a run",
                    seconds.entrySet().stream()
                                    .map(part -> part.getKey() + " " + Finding.time(part.getValue()))
                                    .collect(joining(", "))
                            + "; " + Finding.figure(runsPerSecond) + " runs a second");
        }
    }

    private record Moment(long nanoTime, long runsDone, Map<String, Duration> processorTimes) {
        Cost until(Moment later) {
            double runs = (double) later.runsDone - runsDone;
            Map<String, Double> seconds = new LinkedHashMap<>();
            PARTS.forEach(part -> seconds.put(
                    part,
                    requireNonNull(later.processorTimes.get(part))
                                    .minus(processorTimes.get(part))
                                    .toNanos()
                            / 1e9
                            / runs));
            return new Cost(seconds, runs * 1e9 / (later.nanoTime - nanoTime));
        }
    }

    private final RunningSystem system;
    private final StandIns standIns;
    private final Api api;

    private ManyWorkers(RunningSystem system, StandIns standIns) {
        this.system = system;
        this.standIns = standIns;
        this.api = new Api(system.url());
    }

    public static List<Finding> measure() throws IOException, InterruptedException {
        try (RunningSystem system = RunningSystem.start();
                StandIns standIns = new StandIns(system)) {
            return new ManyWorkers(system, standIns).findings();
        }
    }

    private List<Finding> findings() throws IOException, InterruptedException {
        standIns.resize(WORKERS.get(0));
        for (int warmUp = 0; warmUp < 2; warmUp++) {
            wholeStudy();
        }
        List<Finding> findings = new ArrayList<>();
        List<Cost> quick = new ArrayList<>();
        List<Cost> slow = new ArrayList<>();
        for (int workers : WORKERS) {
            standIns.resize(workers);
            quick.add(wholeStudy());
            findings.add(quick.get(quick.size() - 1).finding(workers, REAL_RUN));
            slow.add(steadyFlow());
            findings.add(slow.get(slow.size() - 1).finding(workers, SLOW_RUN));
        }
        PARTS.forEach(part -> findings.add(growth(part, quick, REAL_RUN)));
        PARTS.forEach(part -> findings.add(growth(part, slow, SLOW_RUN)));
        double scenario = quick.stream()
                .mapToDouble(cost -> cost.of(SCENARIO_SERVICE))
                .max()
                .orElseThrow();
        findings.add(Finding.atMost(
                0.2,
                "The scenario service's time for a run of the grid, at its highest",
                Finding.time(scenario),
                "release 0.1, as recorded: " + Finding.time(RELEASED_SCENARIO_SECONDS),
                scenario / RELEASED_SCENARIO_SECONDS));
        double most = StandIns.MOST * 1e3 / SLOW_RUN.toMillis();
        double made = slow.get(0).runsPerSecond();
        findings.add(Finding.atLeast(
                0.9,
                "How busy 100 workers with runs of 100 ms are",
                Finding.figure(made) + " runs stored a second",
                Finding.figure(most) + " if none ever waited",
                made / most));
        return findings;
    }

    /** At the grid's real speed, which ten workers already make more than a small machine can store. */
    private Cost wholeStudy() throws IOException, InterruptedException {
        String study = begin(STUDY, REAL_RUN);
        Moment start = now(study);
        api.awaitDone(study);
        Cost cost = start.until(now(study));
        System.err.println(cost.finding(standIns.size(), REAL_RUN).measured());
        return cost;
    }

    private Cost steadyFlow() throws IOException, InterruptedException {
        String study = begin(ENDLESS, SLOW_RUN);
        Thread.sleep(RAMP.toMillis());
        Moment start = now(study);
        Thread.sleep(STEADY.toMillis());
        Cost cost = start.until(now(study));
        System.err.println(cost.finding(standIns.size(), SLOW_RUN).measured());
        api.cancel(study);
        while (standIns.lag() > 0) {
            Thread.sleep(200);
        }
        return cost;
    }

    private String begin(GridStudy study, Duration run) throws IOException, InterruptedException {
        standIns.settle();
        standIns.setRunTime(run);
        return api.submit(study.yaml());
    }

    private Moment now(String study) throws IOException, InterruptedException {
        long done = api.status(study).path("done").asLong();
        return new Moment(System.nanoTime(), done, system.processorTimes());
    }

    private static Finding growth(String part, List<Cost> costs, Duration run) {
        double most = costs.get(0).of(part);
        double fewest = costs.get(costs.size() - 1).of(part);
        return Finding.atMost(
                1,
                part + " for a run of " + Finding.time(run.toNanos() / 1e9) + ", with 100 workers",
                Finding.time(most),
                "with 10: " + Finding.time(fewest),
                most / fewest);
    }
}
