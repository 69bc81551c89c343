package org.spillover.core.model;

import java.util.List;

/**
 * Flows that act at once, and so compete for the same people.
 *
 * @param moment the point in a run at which it begins: see {@link Term#moment}
 * @param when its own condition; 1 if it has none
 * @param transitions its flows, one for each state that they lead from
 */
public record Step(String name, int moment, Term when, List<Transition> transitions) {
    public Step {
        transitions = List.copyOf(transitions);
    }

    public List<Flow> flows() {
        return transitions.stream().map(Transition::flow).distinct().toList();
    }
}
