package org.spillover.benchmarks;

import static org.spillover.benchmarks.Finding.time;

import java.util.List;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.spillover.benchmarks.byhand.PayerSpilloverLoop;
import org.spillover.core.run.StudyRunner;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;

/** The general engine against a loop written for this one model. Both make the whole trace of every run of a grid. */
public class PayerSpilloverTimes extends WarmTimes {

    private static final double ROUNDING = 1e-10;

    private final Study study;
    private final PayerSpilloverLoop loop;

    public PayerSpilloverTimes() {
        this(Studies.read(Studies.POPULATIONS));
    }

    PayerSpilloverTimes(Study study) {
        this.study = study;
        this.loop = new PayerSpilloverLoop(study.model());
    }

    static List<Finding> measure() {
        PayerSpilloverTimes times = new PayerSpilloverTimes();
        requireSame(times.engine(), times.byHand());
        Turns turns = Turns.of(times::engine, times::byHand);
        double runs = (double) times.study.runs();
        return List.of(Finding.atMost(
                1.3,
                "A `payer-spillover` run, one core, warm",
                time(turns.first() / runs),
                time(turns.second() / runs) + " by hand",
                turns.ratio()));
    }

    /** With a new runner, since one that had made these runs would remember them. */
    @Benchmark
    public List<Trace> engine() {
        return StudyRunner.of(study).run(0, (int) study.runs());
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
