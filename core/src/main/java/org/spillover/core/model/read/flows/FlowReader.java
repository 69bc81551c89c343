package org.spillover.core.model.read.flows;

import static java.util.stream.Collectors.joining;
import static org.spillover.core.model.read.flows.TransitionReader.AMOUNTS;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.Flow;
import org.spillover.core.model.State;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Binder;
import org.spillover.core.model.bind.Calls;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.Terms;
import org.spillover.core.model.read.measures.MeasureReader;

/** Reads one flow into a transition for each state that it leads from, or reports all that is wrong with it. */
public record FlowReader(
        Clocks clocks,
        Binder binder,
        MeasureReader measures,
        TraitReader traits,
        Problems problems,
        Problems warnings) {

    /** @param when the step's own condition */
    List<Transition> read(Node.Mapping spec, Term when, int moment) {
        spec.allowOnly(
                problems,
                "from",
                "to",
                "where",
                "set",
                "probability",
                "yearly_probability",
                "rate",
                "number",
                "after",
                "earns",
                "transfers",
                "label");
        Problems faults = new Problems();
        Optional<List<State>> from = faults.attempt(() -> origins(spec));
        Optional<State> to = spec.read("to", this::destination, faults);
        faults.check(() -> requireOneAmount(spec));
        faults.check(() -> requireWholeEntry(spec));
        Optional<List<Transition>> transitions = faults.any()
                ? Optional.empty()
                : faults.attempt(() -> transitions(describe(spec, from.orElseThrow(), to), spec, when, moment));
        List<State> whom = from.map(states -> states.isEmpty() ? to.stream().toList() : states)
                .orElse(List.of());
        if (transitions.isEmpty()) {
            // Reading stops at the first fault, so each part is now tried by itself.
            checkParts(spec, whom, moment, faults);
            throw new BadInputException(faults.list());
        }
        expressions(spec).forEach(value -> warnOfIdleStates(value, whom));
        return transitions.get();
    }

    private List<State> origins(Node.Mapping spec) {
        Problems faults = new Problems();
        for (Node name : spec.get("from").map(Node::items).orElse(List.of())) {
            faults.check(() -> clocks.compartments().states(name.text(), name.place()).stream()
                    .filter(State::absorbing)
                    .forEach(state ->
                            faults.add(name.place(), "Nobody leaves '" + state + "', since it is absorbing.")));
        }
        faults.throwIfAny();
        return spec.get("from").map(clocks.compartments()::states).orElse(List.of());
    }

    private State destination(Node name) {
        List<State> states = clocks.compartments().states(name.text(), name.place());
        if (states.size() != 1) {
            throw name.error("A flow leads to one state, and '" + name.text() + "' is a group.");
        }
        return states.get(0);
    }

    private static void requireOneAmount(Node.Mapping spec) {
        if (AMOUNTS.stream().filter(spec::has).count() > 1) {
            throw spec.error("A flow takes only one of " + String.join(", ", AMOUNTS) + ".");
        }
    }

    private static void requireWholeEntry(Node.Mapping spec) {
        if (!spec.has("from") && !(spec.has("to") && spec.has("number") && !spec.has("transfers"))) {
            throw spec.error(
                    "A flow without 'from' brings people in: it needs 'to' and 'number', and has no 'transfers'.");
        }
    }

    private static Flow describe(Node.Mapping spec, List<State> from, Optional<State> to) {
        String origin = spec.get("from")
                .map(node -> node.items().stream().map(Node::text).collect(joining(", ")))
                .orElse("entry");
        String label = spec.get("label")
                .map(Node::text)
                .orElse(origin + to.map(state -> " to " + state).orElse(""));
        Map<String, String> written = new LinkedHashMap<>();
        spec.entries().stream()
                .filter(entry -> !List.of("from", "to", "label").contains(entry.name()))
                .forEach(entry -> flatten(entry.name(), entry.value(), written));
        return new Flow(label, from, to, written, spec.place());
    }

    private static void flatten(String key, Node node, Map<String, String> written) {
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> flatten(key + "." + entry.name(), entry.value(), written));
        } else {
            written.put(key, node.text());
        }
    }

    private List<Transition> transitions(Flow flow, Node.Mapping spec, Term when, int moment) {
        TransitionReader reader = new TransitionReader(clocks, binder, measures, traits);
        if (flow.from().isEmpty()) {
            return reader.read(flow, spec, Optional.empty(), when, moment);
        }
        List<Transition> own = flow.from().stream()
                .flatMap(from -> reader.read(flow, spec, Optional.of(from), when, moment).stream())
                .toList();
        if (own.get(0).hazard() == Transition.Hazard.NUMBER) {
            requireOneSupply(flow, own);
        }
        return own;
    }

    private static void requireOneSupply(Flow flow, List<Transition> own) {
        Term number = own.get(0).amount();
        for (Transition each : own) {
            Calls.requireWithin(
                    each.from().orElseThrow(), Terms.dimensionsOf(List.of(number, each.where())), flow.place());
            if (!each.amount().equals(number)) {
                throw flow.place().error("The states of this flow share one number, so it cannot vary by state.");
            }
        }
    }

    private void checkParts(Node.Mapping spec, List<State> whom, int moment, Problems faults) {
        faults.check(() -> expressions(spec).forEach(value -> check(value, List.of(), whom, moment, faults)));
        faults.check(() -> spec.entriesOf("set")
                .forEach(entry -> faults.check(() -> {
                    List<String> levels = traits.named(entry.name()).isPresent()
                            ? List.of()
                            : clocks.compartments()
                                    .dimension(entry.name(), entry.key().place())
                                    .names();
                    check(entry.value(), levels, whom, moment, faults);
                })));
        faults.check(() -> earned(spec).forEach(entry -> faults.check(() -> measures.earnable(entry.key()))));
    }

    /** @param whom empty if the flow's states are unknown. A fault is then one that it would have in any state. */
    private void check(Node value, List<String> levels, List<State> whom, int moment, Problems faults) {
        Function<State, Term> bind = state -> binder.typed(value, Optional.of(state), moment, levels);
        List<State> living = clocks.compartments().states(Compartments.ALIVE, value.place());
        if (!whom.isEmpty()) {
            whom.forEach(state -> faults.attempt(() -> bind.apply(state)));
        } else if (living.stream()
                .allMatch(
                        state -> new Problems().attempt(() -> bind.apply(state)).isEmpty())) {
            faults.attempt(() -> bind.apply(living.get(0)));
        }
    }

    /** All that are numbers. */
    private static Stream<Node> expressions(Node.Mapping spec) {
        return Stream.concat(
                Stream.concat(Stream.of("where"), AMOUNTS.stream())
                        .filter(key -> !key.equals("probability") || !TransitionReader.takesTheRest(spec))
                        .flatMap(key -> spec.get(key).stream()),
                earned(spec).map(Node.Entry::value));
    }

    private static Stream<Node.Entry> earned(Node.Mapping spec) {
        return Stream.of("earns", "transfers").flatMap(key -> spec.entriesOf(key).stream());
    }

    private void warnOfIdleStates(Node value, List<State> whom) {
        if (value instanceof Node.Mapping byState) {
            byState.entries().stream()
                    .filter(entry -> Collections.disjoint(
                            whom,
                            clocks.compartments()
                                    .states(entry.name(), entry.key().place())))
                    .forEach(entry -> warnings.add(
                            entry.key().place(),
                            "This flow moves nobody in '" + entry.name() + "', so this value has no effect."));
        }
    }
}
