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
 */
public record Dynamics(
        List<Step> setup,
        List<Step> steps,
        List<Measure.Accrual> accruals,
        double withinCycle,
        Set<Integer> diagonals) {
    public Dynamics {
        setup = List.copyOf(setup);
        steps = List.copyOf(steps);
        accruals = List.copyOf(accruals);
        diagonals = Set.copyOf(diagonals);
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
