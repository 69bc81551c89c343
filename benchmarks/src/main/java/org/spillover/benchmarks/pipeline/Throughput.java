package org.spillover.benchmarks.pipeline;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spillover.benchmarks.Finding;
import org.spillover.benchmarks.Launch;

/** Runs through Kafka into PostgreSQL, timed as a user would: from {@code submit --wait} to the end of its table. */
public final class Throughput {
    private static final GridStudy STUDY = new GridStudy(150, 100);
    private static final GridStudy TENFOLD = new GridStudy(500, 300);

    /** One row for each run. Printing all the totals would add the same time to both sides, and flatter the ratio. */
    private static final List<String> ONE_FIGURE =
            List.of("--format", "csv", "--payer", "medicare", "--measure", "total_cost", "--horizon", "20");

    private Throughput() {}

    /** Against {@code spillover run}: on services that have just started, and again once the JVM has compiled them. */
    public static List<Finding> againstOneProcess() throws IOException, InterruptedException {
        try (RunningSystem system = RunningSystem.start()) {
            Launch local = timed("run", system.write(STUDY));
            Launch cold = submit(system, STUDY);
            Map<String, Duration> before = system.processorTimes();
            long bytesBefore = system.databaseBytes();
            Launch warm = submit(system, STUDY);
            if (!cold.output().equals(local.output()) || !warm.output().equals(local.output())) {
                throw new IllegalStateException("`submit` and `run` printed different totals");
            }
            return List.of(
                    against(local, cold, "services just started"),
                    against(local, warm, "services warm"),
                    Finding.plain(
                            "Processor time for each of those runs, warm", perRun(before, system.processorTimes())),
                    Finding.plain(
                            "Storage for each of them",
                            Finding.figure((system.databaseBytes() - bytesBefore) / 1e3 / STUDY.runs()) + " kB"));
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

    private static Finding against(Launch local, Launch pipeline, String condition) {
        return Finding.atLeast(
                0.5,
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
        return timed(
                "submit", system.write(study), "--wait", "--url", system.url().toString());
    }

    private static Launch timed(String command, Path study, String... options)
            throws IOException, InterruptedException {
        Launch launch = Launch.spillover(Stream.of(List.of(command, study.toString()), List.of(options), ONE_FIGURE)
                .flatMap(List::stream)
                .toArray(String[]::new));
        System.err.println(command + ": " + Finding.time(launch.seconds()));
        return launch;
    }
}
