package org.spillover.benchmarks;

import static org.spillover.benchmarks.Finding.time;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.descriptive.Median;
import org.openjdk.jmh.annotations.Benchmark;
import org.spillover.benchmarks.byhand.PayerSpilloverLoop;
import org.spillover.core.engine.Trace;
import org.spillover.core.study.Study;
import org.spillover.core.study.StudyRunner;

/** The general engine against a loop written for this one model. Both make the whole trace of every run of a grid. */
public class PayerSpilloverTimes extends WarmTimes {
    private static final int PAIRS = 15;
    private static final double ROUNDING = 1e-10;

    private final Study study;
    private final StudyRunner runner;
    private final PayerSpilloverLoop loop;

    public PayerSpilloverTimes() {
        this(Studies.read(Studies.POPULATIONS));
    }

    PayerSpilloverTimes(Study study) {
        this.study = study;
        this.runner = StudyRunner.of(study);
        this.loop = new PayerSpilloverLoop(study.model());
    }

    /** By turns in one process, since a shared machine's speed drifts more between JMH's forks than the two differ. */
    static List<Finding> measure() {
        PayerSpilloverTimes times = new PayerSpilloverTimes();
        requireSame(times.engine(), times.byHand());
        double[] engine = new double[PAIRS];
        double[] byHand = new double[PAIRS];
        // The first half is overwritten: it only warms both up.
        for (int pair = 0; pair < 2 * PAIRS; pair++) {
            engine[pair % PAIRS] = secondsForEachRun(times::engine);
            byHand[pair % PAIRS] = secondsForEachRun(times::byHand);
        }
        double[] ratios = IntStream.range(0, PAIRS)
                .mapToDouble(pair -> engine[pair] / byHand[pair])
                .toArray();
        Median median = Median.withDefaults();
        return List.of(Finding.atMost(
                1.3,
                "A `payer-spillover` run, one core, warm",
                time(median.evaluate(engine)),
                time(median.evaluate(byHand)) + " by hand",
                median.evaluate(ratios)));
    }

    private static double secondsForEachRun(Supplier<List<Trace>> grid) {
        long start = System.nanoTime();
        int runs = grid.get().size();
        return (System.nanoTime() - start) / 1e9 / runs;
    }

    @Benchmark
    public List<Trace> engine() {
        return runner.run(0, (int) study.runs());
    }

    @Benchmark
    public List<Trace> byHand() {
        return LongStream.range(0, study.runs())
                .mapToObj(run -> loop.run(study.inputs(run)))
                .toList();
    }

    static void requireSame(List<Trace> engine, List<Trace> byHand) {
        for (int run = 0; run < engine.size(); run++) {
            int cycles = engine.get(run).layout().cycles() + 1;
            int width = engine.get(run).layout().width();
            double[] expected = engine.get(run).copyCycles(0, cycles);
            double[] actual = byHand.get(run).copyCycles(0, cycles);
            for (int i = 0; i < expected.length; i++) {
                if (!(Math.abs(actual[i] - expected[i]) <= ROUNDING * Math.max(1, Math.abs(expected[i])))) {
                    throw new IllegalStateException("Run " + run + ", cycle " + i / width + ", column " + i % width
                            + ": the engine gives " + expected[i] + ", the loop " + actual[i]);
                }
            }
        }
    }
}
