package org.spillover.core.analysis.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.analysis.query.Points;
import org.spillover.core.run.PooledRuns;
import org.spillover.core.run.RememberedRuns;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Keep;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;
import org.spillover.core.valuation.Valuation;

/**
 * Goes through a study's main runs in order, a batch at a time, reading only those asked for.
 *
 * @param room how many doubles a table may hold at once
 */
public record MainRuns(Study study, RunSource source, long room) {
    /** Enough to keep every thread and a database busy, and few enough that the first rows come soon. */
    static final int RUNS_IN_A_BATCH = 4096;

    private static final int DOUBLES_IN_A_BATCH = 1 << 20;

    public MainRuns {
        source = PooledRuns.over(study, source);
    }

    /** What is taken from each run: {@code size} numbers, or null while it is unfinished. */
    public record Extract(int size, Function<long[], List<double @Nullable []>> read) {}

    @FunctionalInterface
    public interface Visitor {
        /**
         * @param index which of the points swept
         * @param runs the extract of each scenario swept
         */
        void visit(int index, int draw, List<double @Nullable []> runs);
    }

    @FunctionalInterface
    public interface Comparison {
        /** {@code point} and {@code scenario} count among those swept. */
        void visit(int point, int draw, int scenario, double[] run, double[] baseline);
    }

    /**
     * For an answer that goes through the same runs more than once: keeps the traces of those that fit.
     *
     * @param read how many main runs the answer reads
     */
    public MainRuns remembering(long read) {
        double traces =
                room / 2.0 / (study.layout().cycles() + 1) / study.layout().width();
        boolean main = study.keep() == Keep.CYCLES && read <= traces;
        boolean others = study.runs() - study.mainRuns() <= traces;
        return new MainRuns(study, new RememberedRuns(source, run -> run < study.mainRuns() ? main : others), room);
    }

    public Extract totals(Valuation valuation) {
        return new Extract(valuation.size(), runs -> source.totals(runs, valuation));
    }

    /** One row's measures, for a table that holds them for every scenario at once. They begin at {@code first}. */
    public Extract rowOfTotals(Valuation valuation, int first) {
        int measures = valuation.measures().size();
        int step = Math.max(1, DOUBLES_IN_A_BATCH / valuation.size());
        return new Extract(measures, runs -> {
            List<double @Nullable []> rows = new ArrayList<>(runs.length);
            for (int from = 0; from < runs.length; from += step) {
                source.totals(Arrays.copyOfRange(runs, from, Math.min(runs.length, from + step)), valuation)
                        .forEach(totals ->
                                rows.add(totals == null ? null : Arrays.copyOfRange(totals, first, first + measures)));
            }
            return rows;
        });
    }

    /** @param reduce takes a run's trace and its baseline's, as a valuation does */
    public Extract valued(Valuation valuation, int size, BiFunction<Trace, Trace, double[]> reduce) {
        return new Extract(size, runs -> source.valued(runs, valuation, reduce));
    }

    public void over(Points points, int draws, List<Integer> scenarios, Extract extract, Visitor visitor) {
        int width = scenarios.size();
        long inABatch = Math.min(RUNS_IN_A_BATCH, Math.min(room, DOUBLES_IN_A_BATCH) / Math.max(1, extract.size()));
        long step = Math.max(1, inABatch / width);
        long groups = (long) points.size() * draws;
        for (long from = 0; from < groups; from += step) {
            int count = (int) Math.min(step, groups - from);
            long[] runs = new long[count * width];
            for (int i = 0; i < count; i++) {
                int point = points.get((int) ((from + i) / draws));
                for (int s = 0; s < width; s++) {
                    runs[i * width + s] = study.runOf(point, (int) ((from + i) % draws), scenarios.get(s));
                }
            }
            List<double @Nullable []> read = extract.read().apply(runs);
            for (int i = 0; i < count; i++) {
                visitor.visit(
                        (int) ((from + i) / draws),
                        (int) ((from + i) % draws),
                        read.subList(i * width, (i + 1) * width));
            }
        }
    }

    /** As {@link #over}, with each finished run beside its finished baseline. */
    public void compare(Points points, int draws, List<Integer> scenarios, Extract extract, Comparison comparison) {
        List<Integer> swept = Stream.concat(scenarios.stream(), Stream.of(study.baselineIndex()))
                .distinct()
                .sorted()
                .toList();
        int baselineAt = swept.indexOf(study.baselineIndex());
        int[] at = scenarios.stream()
                .mapToInt(s -> Collections.binarySearch(swept, s))
                .toArray();
        over(points, draws, swept, extract, (index, draw, runs) -> {
            double[] baseline = runs.get(baselineAt);
            for (int s = 0; s < at.length; s++) {
                double[] run = runs.get(at[s]);
                if (run != null && baseline != null) {
                    comparison.visit(index, draw, s, run, baseline);
                }
            }
        });
    }
}
