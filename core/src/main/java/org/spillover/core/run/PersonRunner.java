package org.spillover.core.run;

import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import org.spillover.core.engine.Block;
import org.spillover.core.engine.PersonEvent;
import org.spillover.core.engine.RunInputs;
import org.spillover.core.engine.individual.IndividualSimulator;
import org.spillover.core.study.Individuals;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Trace;

/**
 * Makes single people of a study again. Nothing about a person is stored: their number gives the random numbers that
 * they met. In a study with draws, they are those of the first draw. For one thread.
 */
public final class PersonRunner {
    private final Study study;
    private final Individuals individuals;
    private final IndividualSimulator simulator;

    public PersonRunner(Study study) {
        this.study = study;
        this.individuals = study.individuals().orElseThrow();
        this.simulator =
                new IndividualSimulator(study.model(), study.report().by(), run -> individuals.of(study.run(run)));
    }

    /** Gives the trace of each person by themselves, by their number from 0. They must not interact. */
    public LongFunction<Trace> traces(int point, int scenario) {
        RunInputs inputs = inputs(point, scenario);
        return person -> simulator.alone(inputs, new Block(individuals.seed(), 0, person, 1));
    }

    /** By person, then time. If people interact, the whole of the first population is run to find them. */
    public List<PersonEvent> histories(int point, int scenario, long first, int count) {
        Block watched = new Block(individuals.seed(), 0, first, count);
        return simulator
                .histories(
                        inputs(point, scenario), individuals.interacting() ? individuals.block(0, 0) : watched, watched)
                .stream()
                .sorted(Comparator.comparingLong(PersonEvent::person))
                .toList();
    }

    private RunInputs inputs(int point, int scenario) {
        return study.inputs(study.runOf(point, 0, scenario));
    }
}
