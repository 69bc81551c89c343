package org.spillover.core.model.read.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;

/**
 * Spells out {@code tree} in ordinary terms. Each fork becomes a state that people pass through, and each depth a step
 * of the setup. So every engine runs a tree, checks its probabilities as it does any others, and the page draws it.
 */
public final class DecisionTree {
    private static final String ROOT = "tree";

    private final Place place;
    private final Problems problems;
    private final List<List<Node>> flowsByDepth = new ArrayList<>();

    /** Whether the model has nothing that happens over time. */
    private final boolean alone;

    private Node.Mapping states;
    private Node.Mapping parameters;

    private DecisionTree(Node.Mapping file, Problems problems) {
        this.place = file.require("tree").place();
        this.problems = problems;
        this.alone = Stream.of("cycle", "duration", "steps").noneMatch(file::has);
        this.states = section(file, "states");
        this.parameters = section(file, "parameters");
    }

    public static Node.Mapping spelledOut(Node.Mapping file, Problems problems) {
        return file.has("tree") ? new DecisionTree(file, problems).into(file) : file;
    }

    private Node.Mapping into(Node.Mapping file) {
        if (file.has("start")) {
            throw file.require("start")
                    .error("Everybody starts at the root of the 'tree'. Say how many with its 'people'.");
        }
        Node.Mapping root = file.require("tree").mapping().allowOnly(problems, "people", "decision", "branches");
        addState(ROOT, text("Start"), false);
        fork(ROOT, root, 0);
        Node.Mapping setup = empty();
        for (int depth = 0; depth < flowsByDepth.size(); depth++) {
            setup = setup.with("fork_" + (depth + 1), new Node.Sequence(flowsByDepth.get(depth), place));
        }
        for (Node.Entry own : file.entriesOf("setup")) {
            if (setup.has(own.name())) {
                throw own.key().error("The tree needs this name for a step of its own. Choose another.");
            }
            setup = setup.with(own.name(), own.value());
        }
        Node.Mapping model = file.with("states", states)
                .with("parameters", parameters)
                .with("setup", setup)
                .with("start", empty().with(ROOT, root.get("people").orElse(text("1"))));
        return alone
                ? model.with("cycle", text("1 year"))
                        .with("duration", text("1 year"))
                        .with("steps", empty())
                : model;
    }

    private void fork(String state, Node.Mapping spec, int depth) {
        List<Node.Entry> branches = spec.require("branches").mapping().entries();
        Optional<Node> decision = spec.get("decision");
        if (decision.isPresent()) {
            declare(decision.get(), branches);
        } else if (branches.stream().filter(DecisionTree::takesTheRest).count() != 1) {
            throw spec.require("branches")
                    .error("Give exactly one of these branches 'probability: rest', so that they add up to 1.");
        }
        if (flowsByDepth.size() == depth) {
            flowsByDepth.add(new ArrayList<>());
        }
        for (int at = 0; at < branches.size(); at++) {
            Node.Entry branch = branches.get(at);
            Node.Mapping own =
                    branch.value().mapping().allowOnly(problems, "probability", "earns", "to", "decision", "branches");
            Node.Mapping flow =
                    Node.Mapping.empty(own.place()).with("from", text(state)).with("label", branch.key());
            if (decision.isPresent() && own.has("probability")) {
                throw own.require("probability")
                        .error("The branches of a decision are chosen, and have no probability.");
            }
            flow = flow.with(
                    "probability",
                    decision.isPresent()
                            ? text("index(" + decision.get().text() + ") == " + at)
                            : own.require("probability"));
            if (own.has("earns")) {
                flow = flow.with("earns", own.require("earns"));
            }
            flowsByDepth.get(depth).add(flow.with("to", destination(state, branch, own, depth)));
        }
    }

    private Node destination(String from, Node.Entry branch, Node.Mapping own, int depth) {
        boolean forks = own.has("branches") || own.has("decision");
        if (own.has("to")) {
            if (forks) {
                throw own.require("to").error("A branch either goes 'to' a state or has 'branches', not both.");
            }
            return own.require("to");
        }
        if (!forks && !alone) {
            throw branch.key().error("Say which state this branch goes 'to'.");
        }
        String word = branch.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "_");
        String state = from + "_" + word;
        addState(state, branch.key(), !forks);
        if (forks) {
            fork(state, own, depth + 1);
        }
        return text(state);
    }

    private void addState(String name, Node label, boolean last) {
        if (states.has(name)) {
            throw label.error(
                    "The tree needs the name '" + name + "' for this branch, and a state or another branch has it.");
        }
        states = states.with(name, empty().with("label", label).with("absorbing", String.valueOf(last)));
    }

    /** A decision is a parameter whose choices are its branches, so that a scenario can make it. */
    private void declare(Node decision, List<Node.Entry> branches) {
        if (parameters.has(decision.text()) || branches.isEmpty()) {
            throw decision.error("A decision needs branches, and a name that no parameter or other decision has.");
        }
        Node choices =
                new Node.Sequence(branches.stream().<Node>map(Node.Entry::key).toList(), decision.place());
        parameters = parameters.with(
                decision.text(),
                empty().with("value", branches.get(0).key())
                        .with("one_of", choices)
                        .with("lever", "true"));
    }

    private static boolean takesTheRest(Node.Entry branch) {
        return branch.value().mapping().get("probability").orElse(null) instanceof Node.Scalar word
                && word.value().strip().equals("rest");
    }

    private Node.Mapping section(Node.Mapping file, String key) {
        return file.get(key).map(Node::mapping).orElse(empty());
    }

    private Node.Mapping empty() {
        return Node.Mapping.empty(place);
    }

    private Node text(String value) {
        return new Node.Scalar(value, place);
    }
}
