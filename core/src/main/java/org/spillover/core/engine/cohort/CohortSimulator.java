package org.spillover.core.engine.cohort;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.CycleListener;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.Simulator;
import org.spillover.core.engine.cohort.SharedRuns.Job;
import org.spillover.core.engine.rows.Arrangement;
import org.spillover.core.engine.rows.Stepper;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.trace.Trace;

/**
 * Moves expected shares of a cohort, or whole people by chance, through the cycles. A large model's runs are cut into
 * {@link Parts}, which share what they can. A small model's take less time than finding that out would.
 */
public final class CohortSimulator implements Simulator {
    private static final double[] NO_NUMBERS = {};
    /** Bounds the parts that are made at one time, during which a listener may hear nothing. */
    private static final int MOST_PARTS = 192;

    private static final double MOST_CELL_CYCLES = 4e8;
    private static final int MOST_TRACE_NUMBERS = 1 << 20;

    private static final int LEAST_SIDE_BY_SIDE = 32;
    /** Side by side, each number of a trace has a cache line of its own, and keeping one trace keeps them all. */
    private static final int LONGEST_SIDE_BY_SIDE = 2048;

    /**
     * Runs that are made at one time.
     *
     * @param jobs each one's parts; empty if they are to be made whole
     */
    private record Group(List<RunInputs> runs, List<List<Job>> jobs) {}

    private final Arrangement arrangement;
    private final @Nullable Parts parts;
    private final KnownParts known;
    private final Deque<double[]> spareTraces = new ArrayDeque<>();
    private double[] spareBatch = NO_NUMBERS;
    private @Nullable Stepper wholeStepper;
    private @Nullable SharedRuns shared;

    /**
     * The first run lays out memory, which takes as long as many runs: keep the result.
     *
     * @param by the breakdown beyond the payer
     */
    public CohortSimulator(Model model, List<Dimension> by) {
        this(model, by, new KnownParts());
    }

    public CohortSimulator(Model model, List<Dimension> by, KnownParts known) {
        this.arrangement = Arrangement.of(model, by);
        this.parts =
                arrangement.isSmall() || arrangement.traceSize() > MOST_TRACE_NUMBERS ? null : new Parts(arrangement);
        this.known = known;
    }

    @Override
    public int batchSize() {
        return parts == null ? arrangement.lanes() : parts.arrangement().lanes();
    }

    @Override
    public List<Trace> run(List<RunInputs> runs, CycleListener listener) {
        List<Trace> traces = new ArrayList<>(runs.size());
        while (traces.size() < runs.size()) {
            List<RunInputs> waiting = runs.subList(traces.size(), runs.size());
            traces.addAll(make(parts == null ? nextWhole(waiting) : nextInParts(waiting, parts), listener));
        }
        return traces;
    }

    /** For a small model, fetching fresh memory takes a fifth of a run, and threads compete for it. */
    @Override
    public void recycle(List<Trace> traces) {
        for (Trace trace : traces) {
            double[] memory = trace.memoryUnsafe();
            if (memory.length == arrangement.traceSize()) {
                spareTraces.push(memory);
            } else {
                spareBatch = memory;
            }
        }
    }

    private static boolean byChance(RunInputs run) {
        return run.chanceSeed().isPresent();
    }

    private Group nextWhole(List<RunInputs> waiting) {
        int end = 1;
        while (end < Math.min(waiting.size(), arrangement.lanes())
                && byChance(waiting.get(end)) == byChance(waiting.get(0))) {
            end++;
        }
        return new Group(waiting.subList(0, end), List.of());
    }

    private Group nextInParts(List<RunInputs> waiting, Parts cutter) {
        List<List<Job>> jobs = new ArrayList<>();
        int room = mostParts(cutter.arrangement());
        long listed = 0;
        for (RunInputs run : waiting) {
            if (room <= 0 || listed > Parts.MOST_LISTED || byChance(run) != byChance(waiting.get(0))) {
                break;
            }
            Optional<List<Part>> own = cutter.of(run);
            if (own.isEmpty()) {
                break;
            }
            room -= Math.max(1, own.get().size());
            listed += own.get().stream().mapToLong(Part::listed).sum();
            jobs.add(own.get().stream().map(Job::new).toList());
        }
        if (jobs.isEmpty()) {
            return nextWhole(waiting.stream()
                    .limit(arrangement.lanes())
                    .takeWhile(run -> cutter.of(run).isEmpty())
                    .toList());
        }
        return new Group(waiting.subList(0, jobs.size()), jobs);
    }

    private List<Trace> make(Group group, CycleListener listener) {
        List<RunInputs> runs = group.runs();
        try {
            return parts == null || group.jobs().isEmpty()
                    ? whole(runs, listener)
                    : inParts(runs, group.jobs(), parts, listener);
        } catch (RunFailedException e) {
            if (runs.size() > 1) {
                // Which failure is met first depends on the company.
                return runs.stream()
                        .flatMap(run -> run(List.of(run), listener).stream())
                        .toList();
            }
            if (group.jobs().isEmpty()) {
                throw e;
            }
            // Only the whole model can name the cell.
            return whole(runs, listener);
        }
    }

    private static int mostParts(Arrangement part) {
        double cellCycles = (double) part.program().people() * part.layout().cycles();
        double most = Math.min(MOST_CELL_CYCLES / cellCycles, (double) MOST_TRACE_NUMBERS / part.traceSize());
        return Math.max(1, (int) Math.min(MOST_PARTS, most) / part.lanes()) * part.lanes();
    }

    private List<Trace> inParts(List<RunInputs> runs, List<List<Job>> jobs, Parts cutter, CycleListener listener) {
        if (shared == null) {
            Arrangement part = cutter.arrangement();
            shared = new SharedRuns(part, part.equals(arrangement) ? wholeStepper() : new Stepper(part), known);
        }
        double[][] values = blankTraces(runs.size());
        for (double[] trace : values) {
            Arrays.fill(trace, 0);
        }
        List<Trace> traces = traces(runs, values);
        shared.make(jobs.stream().flatMap(List::stream).toList(), cycle -> {
            for (int run = 0; run < values.length; run++) {
                List<Job> own = jobs.get(run);
                for (int at = 0; at < own.size(); at++) {
                    cutter.add(own.get(at).values, own.get(at).part.course().level(), cycle, values[run]);
                }
            }
            listener.cycleDone(traces, cycle);
        });
        return traces;
    }

    private List<Trace> whole(List<RunInputs> batch, CycleListener listener) {
        if (arrangement.isSmall()
                && batch.size() >= LEAST_SIDE_BY_SIDE
                && arrangement.traceSize() <= LONGEST_SIDE_BY_SIDE) {
            return sideBySide(batch, listener);
        }
        double[][] values = blankTraces(batch.size());
        List<Trace> traces = traces(batch, values);
        wholeStepper().run(batch, values, cycle -> listener.cycleDone(traces, cycle));
        return traces;
    }

    /** Leaves the numbers in their lanes, since sorting them out by run takes a sixth of a small model's time. */
    private List<Trace> sideBySide(List<RunInputs> batch, CycleListener listener) {
        // An odd number of cache lines, so that one run's numbers do not all compete for the same few places there.
        int stride = (batch.size() + 7) / 8 * 8 | 8;
        int size = arrangement.traceSize() * stride;
        double[] values = spareBatch.length >= size ? spareBatch : new double[size];
        spareBatch = NO_NUMBERS;
        List<Trace> traces = new ArrayList<>(batch.size());
        for (int lane = 0; lane < batch.size(); lane++) {
            traces.add(Trace.inLane(arrangement.layout(), batch.get(lane).run(), values, lane, stride));
        }
        wholeStepper().runSideBySide(batch, values, stride, cycle -> listener.cycleDone(traces, cycle));
        return traces;
    }

    private Stepper wholeStepper() {
        if (wholeStepper == null) {
            wholeStepper = new Stepper(arrangement);
        }
        return wholeStepper;
    }

    private double[][] blankTraces(int count) {
        double[][] values = new double[count][];
        Arrays.setAll(values, any -> spareTraces.isEmpty() ? new double[arrangement.traceSize()] : spareTraces.pop());
        return values;
    }

    private List<Trace> traces(List<RunInputs> runs, double[][] values) {
        return IntStream.range(0, runs.size())
                .mapToObj(
                        at -> Trace.ofUnsafe(arrangement.layout(), runs.get(at).run(), values[at], NO_NUMBERS))
                .toList();
    }
}
