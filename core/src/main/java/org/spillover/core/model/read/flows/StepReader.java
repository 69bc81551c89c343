package org.spillover.core.model.read.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Words;
import org.spillover.core.model.Step;
import org.spillover.core.model.Term;
import org.spillover.core.model.Transition;
import org.spillover.core.model.Transition.Hazard;

/** Reads a step: its condition, and its flows out of each state. */
public record StepReader(FlowReader flows, MatrixFlows matrices, Problems problems, Problems warnings) {
    private static final List<String> KEYS = List.of("flows", "matrix", "when", "yearly_probabilities");

    public Step read(String name, Node node, int moment) {
        Node.Mapping spec = node instanceof Node.Mapping given && KEYS.stream().anyMatch(given::has)
                ? given.allowOnly(problems, KEYS.toArray(String[]::new))
                : Node.Mapping.empty(node.place()).with("flows", node);
        Term when = spec.read("when", given -> flows.binder().number(given, Optional.empty(), moment), problems)
                .orElse(flows.clocks().terms().constant(1));
        List<Node> written =
                new ArrayList<>(spec.read("matrix", matrices::flowsOf, problems).orElse(List.of()));
        if (spec.has("flows") || !spec.has("matrix")) {
            written.addAll(spec.require("flows").items());
        }
        List<Transition> transitions = new ArrayList<>();
        for (Node item : written) {
            problems.check(() -> transitions.addAll(flows.read(item.mapping(), when, moment)));
        }
        boolean joint = spec.read("yearly_probabilities", StepReader::areJoint, problems)
                .orElse(false);
        if (joint && transitions.stream().noneMatch(StepReader::isYearly)) {
            warnings.add(
                    spec.require("yearly_probabilities").place(), "No flow of this step has a 'yearly_probability'.");
        }
        if (joint) {
            transitions.replaceAll(each ->
                    isYearly(each) ? each.with(Hazard.JOINT_YEARLY_PROBABILITY, each.amount(), each.where()) : each);
        }
        return new Step(name, moment, when, transitions);
    }

    private static boolean areJoint(Node word) {
        return Words.require("choice for yearly_probabilities", word.text(), List.of("separate", "joint"), word.place())
                == 1;
    }

    private static boolean isYearly(Transition transition) {
        return transition.hazard() == Hazard.YEARLY_PROBABILITY;
    }
}
