package org.spillover.core.model.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Place;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Dynamics;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.Measure.Earning;
import org.spillover.core.model.Model;
import org.spillover.core.model.State;
import org.spillover.core.model.Step;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Moments;
import org.spillover.core.model.bind.Terms;

/**
 * A model as it is run cycle by cycle: every hazard is a probability in one cycle, and tunnels advance by a step of
 * their own. The last step of each list moves nobody, and is where the trace is taken.
 *
 * @param setup what happens once, in cycle 0
 * @param cycle what happens in every later cycle
 * @param cells how many numbers its terms hold
 */
public record CohortProgram(List<State> states, List<CompiledStep> setup, List<CompiledStep> cycle, double cells) {

    public static CohortProgram of(Model model) {
        Dynamics dynamics = model.dynamics();
        Clocks clocks = Clocks.of(model);
        Terms terms = clocks.terms();
        Moments moments = clocks.moments();
        Term always = terms.constant(1);

        List<Step> setup = new ArrayList<>(dynamics.setup());
        setup.add(new Step("", moments.modelStart(), always, List.of()));
        List<Step> cycle = new ArrayList<>(dynamics.continuous() ? List.of() : dynamics.steps());
        cycle.add(new Step("tunnels", moments.beforeStep(dynamics.steps().size()), always, tunnels(model, terms)));
        cycle.add(new Step("", moments.cycleEnd(), always, List.of()));

        Function<Step, CompiledStep> compile = step -> new StepCompiler(step, clocks).compile(dynamics.accruals());
        return new CohortProgram(
                model.states(),
                setup.stream().map(compile).toList(),
                cycle.stream().map(compile).toList(),
                terms.cells());
    }

    /** Those in a tunnel move one place along it, until they reach its end. */
    private static List<Transition> tunnels(Model model, Terms terms) {
        Place file = Place.of(model.files().mainFile());
        return model.compartments().tunnelClock().stream()
                .flatMap(clock -> model.states().stream()
                        .filter(state -> state.dimensions().contains(clock))
                        .map(state -> advance(state, clock, terms, file)))
                .toList();
    }

    private static Transition advance(State state, Dimension clock, Terms terms, Place file) {
        Term one = terms.constant(1);
        Term moving = terms.apply(
                Operation.LESS,
                terms.level(clock),
                terms.constant(state.levels(clock).size() - 1));
        Map<Dimension, Term> destination = new LinkedHashMap<>();
        state.dimensions().forEach(dimension -> destination.put(dimension, terms.level(dimension)));
        destination.put(clock, terms.plus(terms.level(clock), one));
        Flow flow = new Flow("time in " + state, List.of(state), Optional.empty(), Map.of(), file);
        return new Transition(
                flow,
                Optional.of(state),
                state,
                Transition.Hazard.PROBABILITY,
                one,
                moving,
                List.of(),
                destination,
                List.of(),
                List.of(),
                List.of());
    }

    public Stream<CompiledStep> steps() {
        return Stream.concat(setup.stream(), cycle.stream());
    }

    public Stream<Transition> transitions() {
        return steps().flatMap(step -> step.transitions().stream());
    }

    public Stream<Earning> earnings() {
        return Stream.concat(
                steps().flatMap(step -> step.accruals().stream()).map(Accrual::earning),
                transitions().flatMap(flow -> flow.earnings().stream()));
    }

    /** The terms that say who goes where. Their operands are not listed. */
    public Stream<Term> movingTerms() {
        return steps().flatMap(CompiledStep::movingTerms);
    }

    /** How many numbers its people take. */
    public long people() {
        return states.stream()
                .mapToLong(state -> state.dimensions().stream()
                        .mapToLong(dimension -> state.levels(dimension).size())
                        .reduce(1, Math::multiplyExact))
                .sum();
    }
}
