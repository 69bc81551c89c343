package org.spillover.core.engine.individual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.Block;
import org.spillover.core.engine.CycleListener;
import org.spillover.core.engine.PersonEvent;
import org.spillover.core.engine.RunFailedException;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.Simulator;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Model;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.model.compile.CohortProgram;
import org.spillover.core.model.compile.CompiledStep;
import org.spillover.core.trace.Pool;
import org.spillover.core.trace.Trace;
import org.spillover.core.trace.TraceLayout;

/**
 * Follows each run's people, and scales what they do to the model's population. In cycles, a person meets the very
 * probabilities that move a cohort. Unless people interact, only a few thousand are in hand at a time.
 */
public final class IndividualSimulator implements Simulator {
    private static final int MOST_IN_HAND = 4096;
    private static final double[] NOTHING_SOLVED = {};

    private final LongFunction<List<Block>> blocksOf;
    private final Workspace space;
    private final TraceLayout layout;
    private final boolean interacting;
    private final List<StepRunner> setup;
    private final List<StepRunner> cycle;
    private final @Nullable EventRunner events;

    /**
     * @param by the breakdown beyond the payer
     * @param blocksOf the people of each run, by its number
     */
    public IndividualSimulator(Model model, List<Dimension> by, LongFunction<List<Block>> blocksOf) {
        CohortProgram program = CohortProgram.of(model);
        boolean continuous = model.dynamics().continuous();
        this.blocksOf = blocksOf;
        this.space =
                new Workspace(model, by, Terms.sharing(program.transitions().flatMap(Transition::terms)));
        this.layout = space.ledger.layout;
        this.interacting = model.dynamics().peopleInteract();
        this.setup = layOut(program.setup(), true);
        this.cycle = continuous ? List.of() : layOut(program.cycle(), false);
        this.events = continuous ? new EventRunner(space) : null;
    }

    private List<StepRunner> layOut(List<CompiledStep> steps, boolean isSetup) {
        return IntStream.range(0, steps.size())
                .mapToObj(at -> new StepRunner(steps.get(at), isSetup && at == 0, space))
                .toList();
    }

    @Override
    public int batchSize() {
        return 1;
    }

    @Override
    public void recycle(List<Trace> traces) {
        // A trace's memory is nothing beside the work of its people.
    }

    @Override
    public List<Trace> run(List<RunInputs> runs, CycleListener listener) {
        List<Trace> traces = new ArrayList<>(runs.size());
        for (RunInputs run : runs) {
            Pool pool = new Pool(layout);
            for (Block block : blocksOf.apply(run.run())) {
                pool.add(run(run, block), block.people());
            }
            List<Trace> finished = List.of(pool.mean(run.run()));
            for (int number = 0; number <= layout.cycles(); number++) {
                listener.cycleDone(finished, number);
            }
            traces.addAll(finished);
        }
        return traces;
    }

    /** The trace of one person, who counts for 1. Later entrants and lump sums are left out. */
    public Trace alone(RunInputs run, Block person) {
        space.startersOnly = true;
        try {
            follow(run, person);
        } finally {
            space.startersOnly = false;
        }
        return Trace.ofUnsafe(layout, run.run(), ledgersValues(), NOTHING_SOLVED);
    }

    /**
     * The moves of some people, each person's in the order in which they happen.
     *
     * @param population those who are run to find them
     */
    public List<PersonEvent> histories(RunInputs run, Block population, Block watched) {
        Witness witness = new Witness(watched, space);
        space.witness = witness;
        try {
            follow(run, population);
            return witness.events;
        } finally {
            space.witness = null;
        }
    }

    private Trace run(RunInputs run, Block block) {
        int inHand = interacting ? block.people() : MOST_IN_HAND;
        follow(run, block.part(0, inHand));
        double[] values = ledgersValues();
        for (int done = inHand; done < block.people(); done += inHand) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The run was interrupted");
            }
            follow(run, block.part(done, inHand));
            add(space.ledger.lines, values);
        }
        scale(values, block.people(), space.population);
        return Trace.ofUnsafe(layout, run.run(), values, NOTHING_SOLVED);
    }

    private static void add(double[] lines, double[] values) {
        for (int at = 0; at < values.length; at++) {
            values[at] += lines[at];
        }
    }

    private static void scale(double[] values, int people, double population) {
        for (int at = 0; at < values.length; at++) {
            values[at] = values[at] / people * population;
        }
    }

    private double[] ledgersValues() {
        return Arrays.copyOf(space.ledger.lines, (layout.cycles() + 1) * layout.width());
    }

    private void follow(RunInputs run, Block block) {
        People people = space.people;
        space.block = block;
        space.population = 1;
        space.vectors.use(run.values());
        space.ledger.clear();
        people.clear();
        try {
            space.fields.begin(List.of(run));
            runCycle(setup);
            if (events != null) {
                events.run();
                return;
            }
            for (people.cycle = 1; people.cycle <= layout.cycles(); people.cycle++) {
                runCycle(cycle);
            }
        } catch (Impossible e) {
            space.fields.forget();
            String when = events == null ? "In cycle " + people.cycle : "In continuous time";
            throw new RunFailedException(run.run(), e.place() + ": " + when + ", " + e.getMessage());
        }
    }

    private void runCycle(List<StepRunner> steps) {
        for (StepRunner step : steps) {
            step.run();
        }
        space.ledger.census(space.model.states());
    }
}
