package org.spillover.benchmarks;

import static org.spillover.benchmarks.Finding.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.study.Study;

/** Any study in this process: drawing its inputs, making its runs, and totalling each. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls prepare.
public class StudyTimes extends WarmTimes {
    @Param(Studies.HIP_1_000)
    public String file;

    @Param("1")
    public int threads;

    private Study study;

    static ChainedOptionsBuilder of(String method, String file) {
        return of(StudyTimes.class, method).param("file", file);
    }

    static List<Finding> threads() {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            return List.of(Finding.notMeasured("Two threads", "the machine has one core"));
        }
        List<Finding> findings = new ArrayList<>();
        for (String file : List.of(Studies.POPULATIONS, Studies.HIP_10_000)) {
            Study study = Studies.read(file);
            Turns turns = Turns.of(() -> totals(study, 1), () -> totals(study, 2));
            findings.add(Finding.atLeast(
                    1.8,
                    "Two threads, `" + file + "`",
                    time(turns.second()),
                    time(turns.first()) + " on one",
                    turns.ratio()));
        }
        return findings;
    }

    static List<Finding> models() throws RunnerException {
        List<Finding> findings = new ArrayList<>();
        for (String model : Studies.catalog().names()) {
            String file = Studies.mainExample(model);
            long runs = Studies.read(file).runs();
            double seconds = seconds(of("compiled", file).forks(1));
            findings.add(Finding.plain(
                    String.format(Locale.ROOT, "A `%s` run, among the %,d of its main example", model, runs),
                    time(seconds / (double) runs)));
        }
        return findings;
    }

    @Setup
    public void prepare() {
        study = Studies.read(file);
    }

    /** With the files already read. */
    @Benchmark
    public List<double @Nullable []> compiled() {
        return totals(study, threads);
    }

    /** Reading the files as well. */
    @Benchmark
    public List<double @Nullable []> fromFiles() {
        return totals(Studies.read(file), threads);
    }

    /** With new runners each time, since a runner remembers the runs of a large model. */
    private static List<double @Nullable []> totals(Study study, int threads) {
        try (LocalRuns runs = new LocalRuns(study, threads)) {
            return Studies.totals(study, runs);
        }
    }
}
