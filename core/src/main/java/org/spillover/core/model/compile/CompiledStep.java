package org.spillover.core.model.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;

/**
 * A point in a cohort's run: first people are counted, then shares of them move.
 *
 * @param accruals each with its period and weight multiplied into its amount
 * @param when one value for the whole step, which moves nobody while it is 0
 * @param transitions each amount is a probability in this cycle, or a number of entrants, and is 0 where the flow does
 *     not apply; {@code where} is 0 only where it applies in no run
 * @param leaving for each state that people leave, the probability of doing so by any flow
 */
public record CompiledStep(
        String name,
        int moment,
        List<Accrual> accruals,
        Optional<Term> when,
        List<Transition> transitions,
        Map<State, Term> leaving,
        List<Supply> supplies) {

    /** A flow that moves a fixed number of people, who must be there: {@code shortfall} may not be above 0. */
    public record Supply(Flow flow, Term shortfall) {}

    /** The terms that say who goes where. Their operands are not listed. */
    public Stream<Term> movingTerms() {
        return Stream.of(
                        when.stream(),
                        transitions.stream()
                                .flatMap(flow ->
                                        Stream.concat(Stream.of(flow.amount()), flow.destination().values().stream())),
                        leaving.values().stream(),
                        supplies.stream().map(Supply::shortfall))
                .flatMap(terms -> terms);
    }
}
