package org.spillover.core.model.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Shorthand;
import org.spillover.core.model.Flow;
import org.spillover.core.model.Step;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.bind.Calls;
import org.spillover.core.model.bind.Terms;

/** Reads a step: its condition, and its flows out of each state. */
record StepReader(FlowReader flows, Problems problems) {

    Step read(String name, Node node, int moment) {
        Node list = node;
        Term when = flows.clocks().terms().constant(1);
        if (node instanceof Node.Mapping spec && (spec.has("flows") || spec.has("when"))) {
            list = spec.allowOnly(problems, "flows", "when").require("flows");
            when = spec.read("when", given -> flows.binder().number(given, Optional.empty(), moment), problems)
                    .orElse(when);
        }
        List<Transition> transitions = new ArrayList<>();
        Term condition = when;
        for (Node item : list.items()) {
            problems.check(() -> transitions.addAll(transitions(item.mapping(), condition, moment)));
        }
        return new Step(name, moment, when, transitions);
    }

    private List<Transition> transitions(Node.Mapping spec, Term when, int moment) {
        Flow flow = flows.describe(spec);
        if (flow.from().isEmpty()) {
            return List.of(flows.transition(flow, spec, Optional.empty(), when, moment));
        }
        List<Transition> own = flow.from().stream()
                .map(from -> flows.transition(flow, spec, Optional.of(from), when, moment))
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

    /** {@code start} is the first step of the setup, and {@code {well: 1000}} stands for a list of entry flows. */
    static Node.Entry startStep(Node start) {
        if (start instanceof Node.Mapping byState && !byState.has("to")) {
            return Shorthand.entry(
                    "start",
                    new Node.Sequence(
                            byState.entries().stream()
                                    .map(StepReader::entryFlow)
                                    .toList(),
                            start.place()));
        }
        return Shorthand.entry("start", start);
    }

    private static Node entryFlow(Node.Entry state) {
        return new Node.Mapping(
                Map.of("to", Shorthand.entry("to", state.key()), "number", Shorthand.entry("number", state.value())),
                state.key().place());
    }
}
