package org.spillover.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One flow out of one state, with its names resolved and its hazard as the file states it. It has not yet met the flows
 * that it competes with: how hazards become moves is for each engine to settle.
 *
 * @param from empty for entrants
 * @param where 0 for those to whom it does not apply, the step's own condition included
 * @param spread the dimensions that people gain by a share of them going to each level
 * @param destination the new value of each dimension of {@code to}
 * @param entering an entrant's traits, each worked out after those before it
 * @param changes the traits that it sets, all worked out from the old values
 */
public record Transition(
        Flow flow,
        Optional<State> from,
        State to,
        Hazard hazard,
        Term amount,
        Term where,
        List<Dimension> spread,
        Map<Dimension, Term> destination,
        List<Measure.Earning> earnings,
        List<Trait.Setting> entering,
        List<Trait.Setting> changes) {

    /** What the amount is. */
    public enum Hazard {
        /** A probability in one cycle. */
        PROBABILITY,
        /** A probability in a year, were this the only way out. */
        YEARLY_PROBABILITY,
        /** A probability in a year, observed beside the step's others of this kind, so that they add up. */
        JOINT_YEARLY_PROBABILITY,
        /** Events for each year at risk. */
        RATE,
        /** People in one cycle: entrants, or a supply that all the flow's states share. */
        NUMBER,
        /** In continuous time, the years from entering the state to leaving it. */
        FIXED_STAY,
        /** Nothing: the flow takes whoever the others leave. */
        REST
    }

    public Transition with(Hazard newHazard, Term newAmount, Term newWhere) {
        return new Transition(
                flow, from, to, newHazard, newAmount, newWhere, spread, destination, earnings, entering, changes);
    }

    /** Whether what it earns can be put to a level of the dimension. */
    public boolean knows(Dimension dimension) {
        Term entersAt = destination.get(dimension);
        return spread.contains(dimension)
                || from.map(state -> state.dimensions().contains(dimension))
                        .orElse(entersAt != null && entersAt.form() instanceof Term.Constant);
    }

    public Stream<Term> terms() {
        List<Term> terms = new ArrayList<>(List.of(amount, where));
        terms.addAll(destination.values());
        entering.forEach(setting -> terms.add(setting.value()));
        changes.forEach(setting -> terms.add(setting.value()));
        earnings.forEach(earning -> terms.add(earning.amount()));
        return terms.stream();
    }
}
