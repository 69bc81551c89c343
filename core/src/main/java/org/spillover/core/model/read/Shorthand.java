package org.spillover.core.model.read;

import java.util.Map;
import org.spillover.core.input.Node;

/** Spells out the short forms of the file format, so that each reader meets only the long one. */
public final class Shorthand {
    private Shorthand() {}

    /** A value that is no mapping stands for a mapping with just this key: {@code 0.5} for {@code {value: 0.5}}. */
    public static Node.Mapping under(String key, Node value) {
        return value instanceof Node.Mapping mapping
                ? mapping
                : new Node.Mapping(Map.of(key, entry(key, value)), value.place());
    }

    /** {@code start} is the first step of the setup, and {@code {well: 1000}} stands for a list of entry flows. */
    static Node.Entry startStep(Node start) {
        if (start instanceof Node.Mapping byState && !byState.has("to")) {
            return entry(
                    "start",
                    new Node.Sequence(
                            byState.entries().stream().map(Shorthand::entryFlow).toList(), start.place()));
        }
        return entry("start", start);
    }

    private static Node entryFlow(Node.Entry state) {
        return new Node.Mapping(
                Map.of("to", entry("to", state.key()), "number", entry("number", state.value())),
                state.key().place());
    }

    private static Node.Entry entry(String key, Node value) {
        return new Node.Entry(new Node.Scalar(key, value.place()), value);
    }
}
