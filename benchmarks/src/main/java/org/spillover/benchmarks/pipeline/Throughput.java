package org.spillover.benchmarks.pipeline;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.benchmarks.Finding;
import org.spillover.benchmarks.Launch;
import org.spillover.benchmarks.Release;

/** Runs through Kafka into PostgreSQL, timed as a user would: from {@code submit --wait} to the end of its table. */
public final class Throughput {
    private static final GridStudy STUDY = new GridStudy(150, 100);
    private static final GridStudy TENFOLD = new GridStudy(500, 300);

    /** One row for each run. Printing all the totals would add the same time to both sides, and flatter the ratio. */
    private static final List<String> ONE_FIGURE =
            List.of("--format", "csv", "--payer", "medicare", "--measure", "total_cost", "--horizon", "20");

    private Throughput() {}

    /**
     * Against {@code spillover run}: on services that have just started, and again once the JVM has compiled them. Also
     * against the services of the {@link Release}.
     */
    public static List<Finding> againstOneProcess() throws IOException, InterruptedException {
        List<Finding> findings = new ArrayList<>();
        Launch warm;
        try (RunningSystem system = RunningSystem.start()) {
            Launch local = timed(system, "run", STUDY);
            Launch cold = submit(system, STUDY);
            Launch localAgain = timed(system, "run", STUDY);
            Map<String, Duration> before = system.processorTimes();
            long bytesBefore = system.databaseBytes();
            warm = submit(system, STUDY);
            if (!cold.output().equals(local.output()) || !warm.output().equals(local.output())) {
                throw new IllegalStateException("`submit` and `run` printed different totals");
            }
            findings.add(against(local, cold, "services just started", 0.5));
            findings.add(against(localAgain, warm, "services warm", 0.7));
            findings.add(Finding.plain(
                    "Processor time for each of those runs, warm", perRun(before, system.processorTimes())));
            findings.add(Finding.plain(
                    "Storage for each of them",
                    Finding.figure((system.databaseBytes() - bytesBefore) / 1e3 / STUDY.runs()) + " kB"));
        }
        findings.add(againstTheRelease(warm));
        return findings;
    }

    private static Finding againstTheRelease(Launch warm) throws IOException, InterruptedException {
        String work = "The same against the release's services, both warm";
        String launcher = Release.home().resolve("spillover").toString();
        try (RunningSystem system = RunningSystem.start(launcher)) {
            submit(system, STUDY);
            Map<String, Duration> before = system.processorTimes();
            Launch released = submit(system, STUDY);
            return Finding.atMost(
                    1.05,
                    work,
                    Finding.time(warm.seconds()),
                    Finding.time(released.seconds()) + " (" + perRun(before, system.processorTimes()) + ")",
                    warm.seconds() / released.seconds());
        }
    }

    /** The smaller study is timed warm, or warming up would count in the larger one's favour. */
    public static List<Finding> atTenTimesTheSize() throws IOException, InterruptedException {
        try (RunningSystem system = RunningSystem.start()) {
            Map<String, ProcessHandle> parts = system.parts();
            submit(system, STUDY);
            Launch small = submit(system, STUDY);
            Launch large = submit(system, TENFOLD);
            if (!system.parts().equals(parts)) {
                throw new IllegalStateException("A part died on the way, perhaps for want of heap");
            }
            return List.of(Finding.atMost(
                    11,
                    TENFOLD + " through the pipeline, in the same 512 MB heaps",
                    Finding.time(large.seconds()),
                    STUDY + ": " + Finding.time(small.seconds()),
                    large.seconds() / small.seconds()));
        }
    }

    private static Finding against(Launch local, Launch pipeline, String condition, double target) {
        return Finding.atLeast(
                target,
                STUDY + " through Kafka into PostgreSQL, " + condition,
                Finding.time(pipeline.seconds()),
                "`spillover run`: " + Finding.time(local.seconds()),
                local.seconds() / pipeline.seconds());
    }

    private static String perRun(Map<String, Duration> before, Map<String, Duration> after) {
        return after.entrySet().stream()
                .map(part -> part.getKey() + " "
                        + Finding.time(
                                part.getValue().minus(before.get(part.getKey())).toNanos() / 1e9 / STUDY.runs()))
                .collect(joining(", "));
    }

    private static Launch submit(RunningSystem system, GridStudy study) throws IOException, InterruptedException {
        return timed(system, "submit", study, "--wait", "--url", system.url().toString());
    }

    private static Launch timed(RunningSystem system, String command, GridStudy study, String... options)
            throws IOException, InterruptedException {
        List<String> words =
                List.of(system.launcher(), command, system.write(study).toString());
        Launch launch = Launch.of(Stream.of(words, List.of(options), ONE_FIGURE)
                        .flatMap(List::stream)
                        .toList())
                .succeeded();
        System.err.println(command + ": " + Finding.time(launch.seconds()));
        return launch;
    }
}
