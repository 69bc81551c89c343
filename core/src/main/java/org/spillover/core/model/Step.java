package org.spillover.core.model;

import java.util.List;

/** Flows that act at once, and so compete for the same people. */
public record Step(String name, List<Flow> flows) {
    public Step {
        flows = List.copyOf(flows);
    }
}
