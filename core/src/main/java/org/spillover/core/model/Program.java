package org.spillover.core.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.spillover.core.input.Place;

/**
 * A model reduced to what the engine does, with every convenience of the file format (rates, groups, tunnels, counting
 * rules) spelled out as terms. This is the seam between {@code model} and {@code engine}, and no part of the public API.
 *
 * @param setup what happens once, in cycle 0
 * @param cycle what happens in every later cycle
 */
public record Program(List<Dimension> strata, List<Stage> setup, List<Stage> cycle) {

    /** A point in a run: first the accruals are counted, then people move. */
    public record Stage(int moment, List<Accrual> accruals, Movement movement) {}

    /**
     * The flows of one step.
     *
     * @param when one value for the whole step, which moves nobody while it is 0
     * @param leaving for each state that people leave, the probability of doing so by any flow
     */
    public record Movement(
            String step,
            Optional<Term> when,
            List<Transition> transitions,
            Map<State, Term> leaving,
            List<Supply> supplies) {
        public static final Movement NONE = new Movement("", Optional.empty(), List.of(), Map.of(), List.of());
    }

    /**
     * One flow out of one state.
     *
     * @param from empty for entrants
     * @param amount a probability, or a number of entrants; 0 where the flow does not apply
     * @param possible 0 where the flow applies in no run
     * @param spread the dimensions that people gain by a share of them going to each level
     * @param destination the new value of each dimension of {@code to}
     */
    public record Transition(
            Flow flow,
            Optional<State> from,
            State to,
            Term amount,
            Term possible,
            List<Dimension> spread,
            Map<Dimension, Term> destination,
            List<Earning> earnings) {}

    /** A flow that moves a fixed number of people, who must be there: {@code shortfall} may not be above 0. */
    public record Supply(Flow flow, Term shortfall) {}

    /**
     * An amount for each person.
     *
     * @param offset how far into the cycle it is dated, in cycles
     * @param payer whose it is, if not the payer that the person has
     */
    public record Earning(Measure measure, double offset, Term amount, OptionalInt payer, Place place) {}

    /** What the people in a state earn; without a state, a lump sum. */
    public record Accrual(Optional<State> state, Earning earning) {}

    public Stream<Stage> stages() {
        return Stream.concat(setup.stream(), cycle.stream());
    }

    public Stream<Transition> transitions() {
        return stages().flatMap(stage -> stage.movement().transitions().stream());
    }

    public Stream<Accrual> accruals() {
        return stages().flatMap(stage -> stage.accruals().stream());
    }

    public Stream<Earning> earnings() {
        return Stream.concat(accruals().map(Accrual::earning), transitions().flatMap(flow -> flow.earnings().stream()));
    }
}
