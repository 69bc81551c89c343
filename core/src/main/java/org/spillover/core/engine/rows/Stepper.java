package org.spillover.core.engine.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.terms.Fields;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.input.Place;
import org.spillover.core.model.State;
import org.spillover.core.model.compile.CompiledStep;

/** Carries batches of runs through the cycles of one program, side by side. Every batch uses the same memory. */
public final class Stepper {
    private final Arrangement arrangement;
    private final Columns columns;
    private final Population population;
    private final RowFactors factors;
    private final Fields fields;
    private final Ledger ledger;
    private final StepRunner[] setup;
    private final StepRunner[] cycle;
    private BitSet watched = new BitSet();
    private List<Exposures> exposures = List.of();

    /** Lays out the memory that runs need, which takes as long as many runs: keep the result. */
    public Stepper(Arrangement arrangement) {
        this.arrangement = arrangement;
        this.columns = new Columns(arrangement.model(), arrangement.along(), Lanes.of(arrangement.lanes()));
        this.population =
                new Population(arrangement.model(), arrangement.program().states(), columns);
        WorkingRows working = new WorkingRows(columns);
        this.factors = new RowFactors(
                columns,
                population,
                working,
                Place.of(arrangement.model().files().mainFile()));
        this.fields = factors.fields();
        this.ledger = new Ledger(arrangement.model(), arrangement.by(), arrangement.layout(), columns);
        StepBuilder builder = new StepBuilder(columns, population, working, factors, ledger);
        this.setup = layOut(arrangement.program().setup(), builder);
        this.cycle = layOut(arrangement.program().cycle(), builder);
    }

    private StepRunner[] layOut(List<CompiledStep> steps, StepBuilder builder) {
        List<State> traced = arrangement.program().states();
        return IntStream.range(0, steps.size())
                .mapToObj(i -> builder.build(steps.get(i), i == steps.size() - 1 ? traced : List.of()))
                .toArray(StepRunner[]::new);
    }

    /** From now on, notes the {@link Exposures} of these measures too. */
    public void watch(BitSet measures) {
        BitSet all = (BitSet) watched.clone();
        all.or(measures);
        if (all.equals(watched)) {
            return;
        }
        watched = all;
        List<Ledger.Claim> claims = ledger.claims();
        for (int claim = 0; claim < claims.size(); claim++) {
            if (watched.get(claims.get(claim).earning().measure().index())) {
                claims.get(claim).tally().tell(new Notary(claim));
            }
        }
    }

    /** For working out other amounts of these measures from their exposures. */
    public Revaluation revaluation(BitSet measures) {
        return new Revaluation(arrangement, ledger.claims(), measures);
    }

    /**
     * Fills in the values of each run's trace. Either all the runs move people by chance, or none does.
     *
     * @param cycleDone hears of each cycle once the values are final up to it
     * @return each run's exposures, or none while no measure is watched
     * @throws RunFailedException at the first fault in any of the runs
     */
    public List<Exposures> run(List<RunInputs> batch, double[][] values, IntConsumer cycleDone) {
        List<RunInputs> lanes = begin(batch);
        runCycles(lanes, 0, arrangement.layout().cycles(), number -> ledger.close(values, number), cycleDone);
        return exposures;
    }

    /** The same for a small model, into one array: see {@link org.spillover.core.trace.Trace#inLane}. */
    public void runSideBySide(List<RunInputs> batch, double[] traces, int stride, IntConsumer cycleDone) {
        runCycles(
                begin(batch),
                0,
                arrangement.layout().cycles(),
                number -> ledger.close(traces, stride, number),
                cycleDone);
    }

    /** Whether these runs carry nothing but their people from one cycle to the next. */
    public boolean canResume(List<RunInputs> batch) {
        return watched.isEmpty()
                && !ledger.defers()
                && batch.get(0).chanceSeed().isEmpty();
    }

    /** That of the batch's first run. Ask for it on hearing that the cycle is done. */
    public Opening opening(int cycles, double[] trace) {
        return new Opening(
                cycles,
                population.firstLane(),
                Arrays.copyOf(trace, (cycles + 1) * arrangement.layout().width()));
    }

    /** As {@link #run}, for runs that are known to have this opening. */
    public void resume(Opening opening, List<RunInputs> batch, double[][] values, IntConsumer cycleDone) {
        List<RunInputs> lanes = begin(batch);
        IntConsumer closeLedger = number -> ledger.close(values, number);
        // Cycle 0 is run all the same, since later cycles may use what is counted at the model's start.
        runCycles(lanes, 0, 0, closeLedger, cycleDone);
        population.become(opening.people());
        for (double[] trace : values) {
            System.arraycopy(opening.trace(), 0, trace, 0, opening.trace().length);
        }
        IntStream.rangeClosed(1, opening.cycles()).forEach(cycleDone);
        runCycles(lanes, opening.cycles() + 1, arrangement.layout().cycles(), closeLedger, cycleDone);
    }

    /** Returns the run in each lane. */
    private List<RunInputs> begin(List<RunInputs> batch) {
        int cycles = arrangement.layout().cycles();
        List<RunInputs> lanes = new ArrayList<>(batch);
        while (lanes.size() < arrangement.lanesFor(batch.size())) {
            lanes.add(batch.get(0));
        }
        exposures = Stream.generate(() -> new Exposures(watched, cycles))
                .limit(watched.isEmpty() ? 0 : batch.size())
                .toList();
        population.clear();
        ledger.clear();
        if (fields.begin(lanes)) {
            population.useLanes();
            factors.useLanes();
        }
        return lanes;
    }

    private void runCycles(List<RunInputs> lanes, int first, int last, IntConsumer closeLedger, IntConsumer cycleDone) {
        ChanceDraws draws = lanes.get(0).chanceSeed().isPresent() ? new ChanceDraws(columns, lanes) : null;
        for (int number = first; number <= last; number++) {
            try {
                runCycle(number, draws);
            } catch (Fault fault) {
                discardCycle(number);
                throw fault.in(lanes.get(columns.laneOf(fault.spot())).run(), number);
            }
            closeLedger.accept(number);
            for (int lane = 0; lane < exposures.size(); lane++) {
                exposures.get(lane).endCycle(number);
            }
            cycleDone.accept(number);
        }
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

    /** Notes who meets one claim's tally. */
    private final class Notary implements Tally.Witness {
        private final int claim;

        Notary(int claim) {
            this.claim = claim;
        }

        @Override
        public void saw(double[] totals) {
            for (int lane = 0; lane < exposures.size(); lane++) {
                exposures.get(lane).noteTotal(claim, totals[lane]);
            }
        }

        @Override
        public void saw(PeopleRow row) {
            for (int lane = 0; lane < exposures.size(); lane++) {
                exposures
                        .get(lane)
                        .noteColumns(claim, row, lane, columns.lanes().inUse());
            }
        }
    }
}
