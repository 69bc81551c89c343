package org.spillover.core.model.read.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spillover.core.input.Node;
import org.spillover.core.model.bind.Vocabulary;

/**
 * Spells out {@code partition} as an ordinary step. Each person keeps a rank between 0 and 1, and is in the first state
 * whose curve lies above it. So the states hold exactly the curves' shares, and nobody moves backwards.
 */
public final class Partition {
    private static final String CROSSING = "years_curves_cross";
    private static final String NOW = "time";
    private static final String NEXT = "time + cycle_length";

    /** Curves that are equal by design may differ by this much. */
    private static final String ROUNDING = "1e-12";

    private final Node written;
    private final List<Node.Entry> states;

    private Partition(Node written) {
        this.written = written;
        this.states = written.mapping().entries();
    }

    public static Node.Mapping spelledOut(Node.Mapping file) {
        return file.get("partition")
                .map(Partition::new)
                .map(partition -> partition.into(file))
                .orElse(file);
    }

    private Node.Mapping into(Node.Mapping file) {
        if (states.size() < 2 || !states.get(states.size() - 1).value().text().equals("rest")) {
            throw written.error(
                    "Give each state in order its curve, and the last 'rest': {stable: pfs, progressed: os, dead: rest}.");
        }
        states.subList(0, states.size() - 1)
                .forEach(state -> Vocabulary.requireIdentifier(
                        new Node.Scalar(state.value().text(), state.value().place())));
        if (!file.entriesOf("steps").isEmpty()) {
            throw file.require("steps").error("With a 'partition', the curves alone move people. Remove the steps.");
        }
        for (Node flow : Start.step(file).value().items()) {
            if (!flow.mapping().require("to").text().equals(states.get(0).name())) {
                throw flow.error("With a 'partition', everybody starts in its first state, '"
                        + states.get(0).name() + "'.");
            }
        }
        List<Node> flows = new ArrayList<>();
        for (int from = 0; from + 1 < states.size(); from++) {
            for (int to = from + 1; to < states.size(); to++) {
                flows.add(flow(from, to));
            }
        }
        Node.Mapping moved = file.with("steps", empty().with("partition", new Node.Sequence(flows, written.place())));
        return states.size() == 2
                ? moved
                : moved.with("measures", file.require("measures").mapping().with(CROSSING, crossing()));
    }

    /** The part of a state's ranks that falls, a cycle later, among another's. */
    private Node flow(int from, int to) {
        String width = "(" + edge(from, NOW) + " - " + edge(from - 1, NOW) + ")";
        String overlap = "max(0, min(%s, %s) - max(%s, %s))"
                .formatted(edge(from, NOW), edge(to, NEXT), edge(from - 1, NOW), edge(to - 1, NEXT));
        Node share = new Node.Scalar(
                "if(%s > 0, %s / %s, 0)".formatted(width, overlap, width),
                states.get(from).value().place());
        return empty().with("from", states.get(from).key())
                .with("to", states.get(to).key())
                .with("probability", share);
    }

    /** The share in this state or an earlier one. Where curves cross, the later state's wins. */
    private String edge(int state, String time) {
        if (state < 0 || state == states.size() - 1) {
            return state < 0 ? "0" : "1";
        }
        return "min(" + survival(state, time) + ", " + edge(state + 1, time) + ")";
    }

    private String survival(int state, String time) {
        return "survival(" + states.get(state).value().text() + ", " + time + ")";
    }

    private Node crossing() {
        String crosses = String.join(
                " or ",
                IntStream.range(0, states.size() - 2)
                        .mapToObj(state -> survival(state, "exact_time") + " > " + survival(state + 1, "exact_time")
                                + " + " + ROUNDING)
                        .toList());
        return empty().with("kind", "count")
                .with("label", "Years lived while the curves cross")
                .with("per_year", crosses);
    }

    private Node.Mapping empty() {
        return Node.Mapping.empty(written.place());
    }
}
