package org.spillover.core.model.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.spillover.core.expression.Operation;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Measure.Accrual;
import org.spillover.core.model.State;
import org.spillover.core.model.Step;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.Transition.Hazard;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.model.compile.CompiledStep.Supply;

/** Turns one step's competing rates, yearly probabilities, numbers and remainders into probabilities in a cycle. */
final class StepCompiler {
    private final Step step;
    private final Terms terms;
    private final Term one;
    private final Term cycleLength;
    private final List<Supply> supplies = new ArrayList<>();

    StepCompiler(Step step, Clocks clocks) {
        this.step = step;
        this.terms = clocks.terms();
        this.one = terms.constant(1);
        this.cycleLength = clocks.cycleLength(step.moment());
    }

    CompiledStep compile(List<Accrual> accruals) {
        Map<Optional<State>, List<Transition>> byOrigin = new LinkedHashMap<>();
        for (List<Transition> flow : byFlow()) {
            alone(flow)
                    .forEach(each -> byOrigin.computeIfAbsent(each.from(), any -> new ArrayList<>())
                            .add(each));
        }
        List<Transition> transitions = new ArrayList<>();
        Map<State, Term> leaving = new LinkedHashMap<>();
        byOrigin.forEach((origin, rivals) -> {
            Function<Transition, Term> amountOf = competing(rivals);
            Hazard hazard = origin.isPresent() ? Hazard.PROBABILITY : Hazard.NUMBER;
            rivals.forEach(each -> transitions.add(each.with(hazard, amountOf.apply(each), possible(each.where()))));
            origin.ifPresent(state -> leaving.put(state, total(rivals, amountOf)));
        });
        return new CompiledStep(
                step.name(),
                step.moment(),
                accruals.stream()
                        .filter(accrual -> accrual.moment() == step.moment())
                        .map(this::perCount)
                        .toList(),
                Optional.of(step.when())
                        .filter(when -> !when.is(1) && when.dimensions().isEmpty()),
                transitions,
                leaving,
                supplies);
    }

    private Accrual perCount(Accrual accrual) {
        Term period = terms.times(accrual.perYear() ? cycleLength : one, accrual.weight());
        Term amount = terms.times(accrual.earning().amount(), period);
        return new Accrual(accrual.moment(), accrual.state(), accrual.earning().of(amount), false, one);
    }

    /** The transitions of a supply together, and every other alone. */
    private List<List<Transition>> byFlow() {
        List<List<Transition>> flows = new ArrayList<>();
        List<Transition> all = step.transitions();
        int first = 0;
        while (first < all.size()) {
            Transition next = all.get(first);
            int end = first
                    + (next.hazard() == Hazard.NUMBER
                            ? Math.max(1, next.flow().from().size())
                            : 1);
            flows.add(all.subList(first, end));
            first = end;
        }
        return flows;
    }

    /** Converts the hazards that need no knowledge of the other flows. */
    private List<Transition> alone(List<Transition> flow) {
        Transition first = flow.get(0);
        if (first.hazard() == Hazard.NUMBER && first.from().isPresent()) {
            Term share = shareOfSupply(first.flow(), first.amount(), flow);
            return flow.stream()
                    .map(each -> each.with(Hazard.PROBABILITY, share, each.where()))
                    .toList();
        }
        return first.hazard() == Hazard.YEARLY_PROBABILITY
                ? List.of(first.with(Hazard.PROBABILITY, perCycle(first.amount()), first.where()))
                : flow;
    }

    private Term perCycle(Term yearly) {
        if (cycleLength.is(1)) {
            return yearly;
        }
        // A value above 1 is passed on as it is, so that the error shows what the file says.
        Term perCycle = terms.minus(one, terms.apply(Operation.POWER, terms.minus(one, yearly), cycleLength));
        return terms.apply(Operation.IF, terms.apply(Operation.GREATER, yearly, one), yearly, perCycle);
    }

    /** A fixed number of people, drawn in proportion from all who qualify, is a probability that they all share. */
    private Term shareOfSupply(Flow flow, Term number, List<Transition> own) {
        List<Term> qualifies =
                own.stream().map(each -> terms.where(each.where(), one)).toList();
        Term there = terms.count(flow.from(), qualifies, number.dimensions(), step.moment());
        Term applies = qualifies.stream()
                .map(each -> terms.sum(
                        each,
                        each.dimensions().stream()
                                .filter(d -> !number.dimensions().contains(d))
                                .toList()))
                .reduce(terms.constant(0), terms::plus);
        supplies.add(new Supply(
                flow, terms.where(applies, terms.minus(number, terms.times(there, terms.constant(1 + 1e-9))))));
        return terms.apply(Operation.MIN, one, terms.where(there, terms.over(number, there)));
    }

    /** The probability of each of the flows out of one state; for entrants, their number. */
    private Function<Transition, Term> competing(List<Transition> rivals) {
        Function<Transition, Term> stated = each -> terms.where(each.where(), each.amount());
        Term rate = total(
                rivals.stream().filter(each -> each.hazard() == Hazard.RATE).toList(), stated);
        Term yearly = total(
                rivals.stream()
                        .filter(each -> each.hazard() == Hazard.JOINT_YEARLY_PROBABILITY)
                        .toList(),
                stated);
        // The one rate at which a year takes their sum. It is infinite if that is everybody.
        Term yearlyRate = yearly.is(0)
                ? yearly
                : terms.apply(
                        Operation.NEGATE,
                        terms.apply(
                                Operation.LOG,
                                terms.apply(Operation.MAX, terms.minus(one, yearly), terms.constant(0))));
        Term allRates = terms.plus(rate, yearlyRate);
        Term exposure = terms.times(allRates, cycleLength);
        Term anyEvent = terms.minus(one, terms.apply(Operation.EXP, terms.apply(Operation.NEGATE, exposure)));
        Term perUnitRate = terms.apply(Operation.IF, allRates, terms.over(anyEvent, allRates), cycleLength);
        Function<Transition, Term> own = each -> switch (each.hazard()) {
            case RATE -> terms.times(stated.apply(each), perUnitRate);
            case JOINT_YEARLY_PROBABILITY ->
                terms.times(stated.apply(each), perUnitYearly(yearly, yearlyRate, rate, anyEvent));
            default -> stated.apply(each);
        };
        Term taken = total(
                rivals.stream().filter(each -> each.hazard() != Hazard.REST).toList(), own);
        // If the others sum past 1, the rest is nobody, and the engine reports their sum.
        Term rest = terms.apply(Operation.MAX, terms.minus(one, taken), terms.constant(0));
        return each -> each.hazard() == Hazard.REST ? terms.where(each.where(), rest) : own.apply(each);
    }

    /** A sum above 1 is passed on as it is, so that the error shows what the file says. */
    private Term perUnitYearly(Term yearly, Term yearlyRate, Term otherRates, Term anyEvent) {
        Term theirEvents = terms.over(anyEvent, terms.plus(one, terms.over(otherRates, yearlyRate)));
        return terms.apply(
                Operation.IF,
                terms.apply(Operation.GREATER, yearly, terms.constant(1 + 1e-9)),
                one,
                terms.apply(Operation.IF, yearlyRate, terms.over(theirEvents, yearly), cycleLength));
    }

    private Term total(List<Transition> some, Function<Transition, Term> amountOf) {
        return some.stream()
                .map(each -> terms.sum(amountOf.apply(each), each.spread()))
                .reduce(terms.constant(0), terms::plus);
    }

    /** The part of a condition that no study can change, by which the engine drops cells when it lays them out. */
    private Term possible(Term where) {
        if (where.moment() == Term.FIXED) {
            return where;
        }
        if (where.form().equals(new Term.Apply(Operation.AND))) {
            return terms.apply(
                    Operation.AND,
                    possible(where.operands().get(0)),
                    possible(where.operands().get(1)));
        }
        return one;
    }
}
