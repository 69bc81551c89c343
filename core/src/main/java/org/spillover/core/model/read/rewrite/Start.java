package org.spillover.core.model.read.rewrite;

import org.spillover.core.input.Node;

/** Spells out {@code start} as the first step of the setup. */
public final class Start {
    private Start() {}

    /** {@code {well: 1000}} stands for a list of entry flows. */
    public static Node.Entry step(Node.Mapping file) {
        Node start = file.require("start");
        Node flows = start instanceof Node.Mapping byState && !byState.has("to")
                ? new Node.Sequence(
                        byState.entries().stream().map(Start::entryFlow).toList(), start.place())
                : start;
        return new Node.Entry(new Node.Scalar("start", start.place()), flows);
    }

    private static Node entryFlow(Node.Entry state) {
        return Node.Mapping.empty(state.key().place()).with("to", state.key()).with("number", state.value());
    }
}
