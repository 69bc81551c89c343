package org.spillover.core.model.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.spillover.core.expression.Operation;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Program.Movement;
import org.spillover.core.model.Program.Supply;
import org.spillover.core.model.Program.Transition;
import org.spillover.core.model.State;
import org.spillover.core.model.Step;
import org.spillover.core.model.Term;
import org.spillover.core.model.compile.Calls;
import org.spillover.core.model.compile.Terms;
import org.spillover.core.model.read.FlowReader.Amount;
import org.spillover.core.model.read.FlowReader.Draft;

/** Reads a step, and turns its competing rates, numbers and remainders into probabilities. */
final class StepReader {
    record Read(Step step, Movement movement) {}

    private final FlowReader flowReader;
    private final Terms terms;
    private final Problems problems;
    private final int moment;
    private final List<Flow> flows = new ArrayList<>();
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Supply> supplies = new ArrayList<>();

    StepReader(FlowReader flowReader, int moment) {
        this.flowReader = flowReader;
        this.terms = flowReader.clocks().terms();
        this.problems = flowReader.problems();
        this.moment = moment;
    }

    Read read(String name, Node node) {
        Node list = node;
        Term when = terms.constant(1);
        if (node instanceof Node.Mapping spec && (spec.has("flows") || spec.has("when"))) {
            list = spec.allowOnly(problems, "flows", "when").require("flows");
            when = spec.get("when")
                    .map(given -> flowReader.binder().number(given, Optional.empty(), moment))
                    .orElse(when);
        }
        Term condition = when;
        list.items().forEach(item -> problems.check(() -> addFlow(item.mapping(), condition)));
        return new Read(
                new Step(name, flows),
                movement(
                        name,
                        Optional.of(when)
                                .filter(term -> !term.is(1) && term.dimensions().isEmpty())));
    }

    /** The step that ends every cycle: those in a tunnel move one place along it. */
    Movement advanceTunnels(Place place) {
        Compartments compartments = flowReader.clocks().compartments();
        compartments
                .tunnelClock()
                .ifPresent(clock -> compartments.states().stream()
                        .filter(state -> state.dimensions().contains(clock))
                        .forEach(state -> {
                            Term one = terms.constant(1);
                            Term moving = terms.apply(
                                    Operation.LESS,
                                    terms.level(clock),
                                    terms.constant(state.levels(clock).size() - 1));
                            Map<Dimension, Term> destination = new LinkedHashMap<>();
                            state.dimensions().forEach(dimension -> destination.put(dimension, terms.level(dimension)));
                            destination.put(clock, terms.plus(terms.level(clock), one));
                            Flow flow = new Flow("time in " + state, List.of(state), Optional.empty(), Map.of(), place);
                            drafts.add(new Draft(
                                    flow,
                                    Optional.of(state),
                                    state,
                                    Amount.PROBABILITY,
                                    one,
                                    moving,
                                    List.of(),
                                    destination,
                                    List.of()));
                        }));
        return movement("tunnels", Optional.empty());
    }

    private void addFlow(Node.Mapping spec, Term when) {
        Flow flow = flowReader.describe(spec);
        flows.add(flow);
        List<Optional<State>> origins = flow.from().isEmpty()
                ? List.of(Optional.empty())
                : flow.from().stream().map(Optional::of).toList();
        List<Draft> own = origins.stream()
                .map(from -> flowReader.draft(flow, spec, from, when, moment))
                .toList();
        drafts.addAll(own.get(0).kind() == Amount.NUMBER && !flow.from().isEmpty() ? shareSupply(flow, own) : own);
    }

    /** A fixed number of people, drawn in proportion from all who qualify, is a probability that they all share. */
    private List<Draft> shareSupply(Flow flow, List<Draft> own) {
        Term number = own.get(0).amount();
        for (Draft draft : own) {
            Calls.requireWithin(
                    draft.from().orElseThrow(), Terms.dimensionsOf(List.of(number, draft.where())), flow.place());
            if (!draft.amount().equals(number)) {
                throw flow.place().error("The states of this flow share one number, so it cannot vary by state.");
            }
        }
        Term one = terms.constant(1);
        List<Term> qualifies =
                own.stream().map(draft -> terms.where(draft.where(), one)).toList();
        Term there = terms.count(flow.from(), qualifies, number.dimensions(), moment);
        Term applies = qualifies.stream()
                .map(each -> terms.sum(
                        each,
                        each.dimensions().stream()
                                .filter(d -> !number.dimensions().contains(d))
                                .toList()))
                .reduce(terms.constant(0), terms::plus);
        supplies.add(new Supply(
                flow, terms.where(applies, terms.minus(number, terms.times(there, terms.constant(1 + 1e-9))))));
        Term share = terms.apply(Operation.MIN, one, terms.where(there, terms.over(number, there)));
        return own.stream()
                .map(draft -> new Draft(
                        flow,
                        draft.from(),
                        draft.to(),
                        Amount.PROBABILITY,
                        share,
                        draft.where(),
                        draft.spread(),
                        draft.destination(),
                        draft.earnings()))
                .toList();
    }

    private Movement movement(String name, Optional<Term> when) {
        Map<Optional<State>, List<Draft>> byOrigin = new LinkedHashMap<>();
        drafts.forEach(draft ->
                byOrigin.computeIfAbsent(draft.from(), any -> new ArrayList<>()).add(draft));
        List<Transition> transitions = new ArrayList<>();
        Map<State, Term> leaving = new LinkedHashMap<>();
        byOrigin.forEach((origin, rivals) -> {
            Function<Draft, Term> amountOf = competing(rivals);
            for (Draft draft : rivals) {
                transitions.add(new Transition(
                        draft.flow(),
                        origin,
                        draft.to(),
                        amountOf.apply(draft),
                        possible(draft.where()),
                        draft.spread(),
                        draft.destination(),
                        draft.earnings()));
            }
            origin.ifPresent(state -> leaving.put(state, total(rivals, amountOf)));
        });
        return new Movement(name, when, transitions, leaving, supplies);
    }

    /** The probability of each of the flows out of one state; for entrants, their number. */
    private Function<Draft, Term> competing(List<Draft> rivals) {
        Term one = terms.constant(1);
        Function<Draft, Term> stated = draft -> terms.where(draft.where(), draft.amount());
        Term rate = total(
                rivals.stream().filter(draft -> draft.kind() == Amount.RATE).toList(), stated);
        Term exposure = terms.times(rate, flowReader.clocks().cycleLength());
        Term anyEvent = terms.minus(one, terms.apply(Operation.EXP, terms.apply(Operation.NEGATE, exposure)));
        Term perUnitRate = terms.apply(
                Operation.IF,
                rate,
                terms.over(anyEvent, rate),
                flowReader.clocks().cycleLength());
        Function<Draft, Term> own = draft ->
                draft.kind() == Amount.RATE ? terms.times(stated.apply(draft), perUnitRate) : stated.apply(draft);
        Term taken = total(
                rivals.stream().filter(draft -> draft.kind() != Amount.REST).toList(), own);
        // If the others sum past 1, the rest is nobody, and the engine reports their sum.
        Term rest = terms.apply(Operation.MAX, terms.minus(one, taken), terms.constant(0));
        return draft -> draft.kind() == Amount.REST ? terms.where(draft.where(), rest) : own.apply(draft);
    }

    private Term total(List<Draft> some, Function<Draft, Term> amountOf) {
        return some.stream()
                .map(draft -> terms.sum(amountOf.apply(draft), draft.spread()))
                .reduce(terms.constant(0), terms::plus);
    }

    /** The part of a condition that no study can change, by which the engine drops cells when it compiles. */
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
        return terms.constant(1);
    }
}
