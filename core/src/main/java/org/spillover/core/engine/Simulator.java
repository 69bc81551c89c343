package org.spillover.core.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Place;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.Program.Stage;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/**
 * Runs one model again and again in the same memory. For one thread at a time. A run's trace depends on its inputs
 * alone, down to the last bit: not on the runs beside it, nor on those before.
 */
public final class Simulator {
    private static final double[] NOTHING_SOLVED = {};

    private final Model model;
    private final TraceLayout layout;
    private final Columns columns;
    private final Population population;
    private final Fields fields;
    private final Ledger ledger;
    private final Phase[] setup;
    private final Phase[] cycle;
    private final Deque<double[]> spareTraces = new ArrayDeque<>();

    Simulator(Model model, List<Dimension> by, TraceLayout layout) {
        this.model = model;
        this.layout = layout;
        this.columns = Columns.of(model, layout);
        this.population = new Population(model, columns);
        this.fields = new Fields(columns, population, Place.of(model.files().mainFile()));
        this.ledger = new Ledger(model, by, layout, columns);
        this.setup = phases(model.program().setup());
        this.cycle = phases(model.program().cycle());
    }

    private Phase[] phases(List<Stage> stages) {
        PhaseBuilder builder = new PhaseBuilder(columns, population, fields, ledger);
        return IntStream.range(0, stages.size())
                .mapToObj(i -> builder.build(stages.get(i), i == stages.size() - 1 ? model.states() : List.of()))
                .toArray(Phase[]::new);
    }

    /** How many runs go through the cycles together. Giving fewer at a time wastes speed. */
    public int batchSize() {
        return columns.areLanes() ? columns.capacity() : 1;
    }

    public List<Trace> run(List<RunInputs> runs) {
        return run(runs, CycleListener.NONE);
    }

    /** @throws RunFailedException at the first run found to fail; the simulator can still be used */
    public List<Trace> run(List<RunInputs> runs, CycleListener listener) {
        List<Trace> traces = new ArrayList<>(runs.size());
        while (traces.size() < runs.size()) {
            int first = traces.size();
            int end = first + 1;
            while (end < runs.size()
                    && end - first < batchSize()
                    && byChance(runs.get(end)) == byChance(runs.get(first))) {
                end++;
            }
            traces.addAll(runBatch(runs.subList(first, end), listener));
        }
        return traces;
    }

    /**
     * Takes back traces that it made and that nobody will read again, to overwrite them in later runs. For a small model,
     * fetching fresh memory takes a fifth of a run, and threads compete for it.
     */
    public void recycle(List<Trace> traces) {
        traces.forEach(trace -> spareTraces.push(trace.valuesUnsafe()));
    }

    private static boolean byChance(RunInputs run) {
        return run.chanceSeed().isPresent();
    }

    private List<Trace> runBatch(List<RunInputs> batch, CycleListener listener) {
        double[][] values = new double[batch.size()][];
        Arrays.setAll(values, lane -> blankTrace());
        List<Trace> traces = IntStream.range(0, batch.size())
                .mapToObj(lane -> Trace.ofUnsafe(layout, batch.get(lane).run(), values[lane], NOTHING_SOLVED))
                .toList();
        Dice dice = byChance(batch.get(0)) ? new Dice(columns, batch) : null;
        population.clear();
        fields.begin(batch);
        for (int number = 0; number <= layout.cycles(); number++) {
            try {
                runCycle(number, dice);
                ledger.close(values, number);
            } catch (Fault fault) {
                discardCycle(number);
                throw fault.in(batch.get(columns.laneOf(fault.column())).run(), number);
            }
            listener.cycleDone(traces, number);
        }
        return traces;
    }

    private double[] blankTrace() {
        double[] spare = spareTraces.poll();
        return spare != null ? spare : new double[Math.multiplyExact(layout.cycles() + 1, layout.width())];
    }

    private void runCycle(int number, @Nullable Dice dice) {
        for (Phase phase : number == 0 ? setup : cycle) {
            fields.refresh(phase.moment(), number);
            phase.run(dice);
        }
    }

    private void discardCycle(int number) {
        ledger.clear();
        fields.forget();
        for (Phase phase : number == 0 ? setup : cycle) {
            phase.departures().clear();
        }
    }
}
