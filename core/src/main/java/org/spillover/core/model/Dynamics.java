package org.spillover.core.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How people move and what they earn, as terms. It is all that an engine needs besides the states and the timeline.
 *
 * @param setup the steps that run once, in cycle 0
 * @param steps the steps of every later cycle
 * @param diagonals the inputs on the diagonal of a step's matrix, which stand for whoever is left
 * @param withinCycle how far into a cycle whatever happens during it is dated, in cycles
 * @param traits those that the file declares
 * @param continuous whether people move at any time, so that cycles only say when results are reported
 */
public record Dynamics(
        List<Step> setup,
        List<Step> steps,
        List<Measure.Accrual> accruals,
        double withinCycle,
        Set<Integer> diagonals,
        List<Trait> traits,
        boolean continuous) {
    public Dynamics {
        setup = List.copyOf(setup);
        steps = List.copyOf(steps);
        accruals = List.copyOf(accruals);
        diagonals = Set.copyOf(diagonals);
        traits = List.copyOf(traits);
    }

    /** Whether what happens to one person depends on the others, through a count or a fixed supply. */
    public boolean peopleInteract() {
        return transitions()
                        .anyMatch(flow -> flow.hazard() == Transition.Hazard.NUMBER
                                && flow.from().isPresent())
                || counts().findAny().isPresent();
    }

    public Stream<Term.Count> counts() {
        return parts().map(Term::form).filter(Term.Count.class::isInstance).map(Term.Count.class::cast);
    }

    /** Every term, with all that it is made of. */
    public Stream<Term> parts() {
        return Term.partsOf(terms().toList()).stream();
    }

    public Stream<Step> allSteps() {
        return Stream.concat(setup.stream(), steps.stream());
    }

    public Stream<Transition> transitions() {
        return allSteps().flatMap(step -> step.transitions().stream());
    }

    public Stream<Measure.Earning> earnings() {
        return Stream.concat(
                accruals.stream().map(Measure.Accrual::earning),
                transitions().flatMap(flow -> flow.earnings().stream()));
    }

    /** Every term that is used directly. Their operands are not listed. */
    public Stream<Term> terms() {
        return Stream.of(
                        allSteps().map(Step::when),
                        transitions().flatMap(Transition::terms),
                        accruals.stream()
                                .flatMap(accrual -> Stream.of(accrual.earning().amount(), accrual.weight())))
                .flatMap(terms -> terms);
    }
}
