package org.spillover.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.spillover.benchmarks.Finding.time;

import java.io.IOException;
import java.util.List;
import org.apache.commons.statistics.descriptive.Median;
import org.spillover.benchmarks.byhand.SickSickerLoop;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.PooledRuns;
import org.spillover.core.study.Study;
import org.spillover.core.valuation.Valuation;

/** The engine for individuals: in cycles beside a hand-written loop, and in continuous time as a whole process. */
final class IndividualTimes {
    private static final String IN_CYCLES = "benchmarks/studies/sick-sicker-people.yaml";
    private static final String HIP = "models/hip-individuals/studies/uncertainty.yaml";
    private static final int COLD_REPEATS = 5;

    /** The standard deviation of QALYs between treated people. */
    private static final double SPREAD = 5.51;

    private IndividualTimes() {}

    static List<Finding> measure() throws IOException, InterruptedException {
        return List.of(inCycles(), inContinuousTime());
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

    private static Finding inContinuousTime() throws IOException, InterruptedException {
        String work = "`hip-individuals`, 1,000 draws of 1,000 people, two strategies, one core, whole process";
        if (!Machine.has("taskset")) {
            return Finding.notMeasured(work, "it needs taskset");
        }
        Launch.spillover("--version");
        List<String> command =
                List.of("taskset", "-c", "0", "./spillover", "run", HIP, "--threads", "1", "--format", "csv");
        double[] seconds = new double[COLD_REPEATS];
        for (int i = 0; i < COLD_REPEATS; i++) {
            seconds[i] = Launch.of(command).succeeded().seconds();
        }
        return Finding.plain(work, time(Median.withDefaults().evaluate(seconds)));
    }
}
