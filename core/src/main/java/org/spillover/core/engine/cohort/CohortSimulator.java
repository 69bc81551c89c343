package org.spillover.core.engine.cohort;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.CycleListener;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.Simulator;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.input.Place;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.compile.CohortProgram;
import org.spillover.core.model.compile.CompiledStep;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/** Moves expected shares of a cohort, or whole people by chance, through the cycles. Every run uses the same memory. */
public final class CohortSimulator implements Simulator {
    private static final double[] NOTHING_SOLVED = {};

    private final TraceLayout layout;
    private final Columns columns;
    private final Population population;
    private final Fields fields;
    private final Ledger ledger;
    private final StepRunner[] setup;
    private final StepRunner[] cycle;
    private final Deque<double[]> spareTraces = new ArrayDeque<>();

    /**
     * Lays out all the memory that runs need, which takes as long as many runs: keep the result.
     *
     * @param by the breakdown beyond the payer
     */
    public CohortSimulator(Model model, List<Dimension> by) {
        CohortProgram program = CohortProgram.of(model);
        this.layout = TraceLayout.of(model, by);
        this.columns = Columns.of(model, program, layout);
        this.population = new Population(model, columns);
        RowFactors factors =
                new RowFactors(columns, population, Place.of(model.files().mainFile()));
        this.fields = factors.fields();
        this.ledger = new Ledger(model, by, layout, columns);
        StepBuilder builder = new StepBuilder(columns, population, factors, ledger);
        this.setup = layOut(program.setup(), model, builder);
        this.cycle = layOut(program.cycle(), model, builder);
    }

    private static StepRunner[] layOut(List<CompiledStep> steps, Model model, StepBuilder builder) {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> builder.build(steps.get(i), i == steps.size() - 1 ? model.states() : List.of()))
                .toArray(StepRunner[]::new);
    }

    @Override
    public int batchSize() {
        return columns.areLanes() ? columns.capacity() : 1;
    }

    @Override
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

    /** For a small model, fetching fresh memory takes a fifth of a run, and threads compete for it. */
    @Override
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
        ChanceDraws draws = byChance(batch.get(0)) ? new ChanceDraws(columns, batch) : null;
        population.clear();
        ledger.clear();
        if (fields.begin(batch)) {
            population.useLanes();
        }
        for (int number = 0; number <= layout.cycles(); number++) {
            try {
                runCycle(number, draws);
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

    private void runCycle(int number, @Nullable ChanceDraws draws) {
        for (StepRunner step : number == 0 ? setup : cycle) {
            fields.refresh(step.moment(), number);
            step.run(draws);
        }
    }

    private void discardCycle(int number) {
        fields.forget();
        for (StepRunner step : number == 0 ? setup : cycle) {
            step.departures().clear();
        }
    }
}
