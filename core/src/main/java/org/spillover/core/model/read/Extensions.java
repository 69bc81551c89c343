package org.spillover.core.model.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.spillover.core.input.Node;
import org.spillover.core.input.OpenedFiles;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Words;

/** Merges a model file with the one that it {@code extends}, so that the other readers meet a single file. */
final class Extensions {
    private static final int MOST_BASES = 10;
    private static final Set<String> MERGED =
            Set.of("dimensions", "states", "groups", "parameters", "formulas", "steps", "setup", "measures");

    private Extensions() {}

    static Node.Mapping withBases(Node.Mapping extension, OpenedFiles files, Problems problems) {
        return withBases(extension, files, 0, problems);
    }

    private static Node.Mapping withBases(Node.Mapping file, OpenedFiles files, int depth, Problems problems) {
        if (!file.has("extends")) {
            return file;
        }
        Node name = file.require("extends");
        if (depth == MOST_BASES) {
            throw name.error("These models extend each other in a circle, or more than " + MOST_BASES + " deep.");
        }
        Node.Mapping base = relocate(files.document(name, problems), name.text());
        return merge(withBases(base, files, depth + 1, problems), file);
    }

    /** Rewrites the file names in a base model so that they lead from the main file. */
    private static Node.Mapping relocate(Node.Mapping base, String baseFile) {
        UnaryOperator<Node> moved = name -> new Node.Scalar(beside(baseFile, name.text()), name.place());
        return change(change(base, "extends", moved), "parameters", parameters -> {
            Node.Mapping all = parameters.mapping();
            for (Node.Entry entry : all.entries()) {
                if (entry.value() instanceof Node.Mapping spec && spec.has("table")) {
                    all = change(all, entry.name(), old -> change(spec, "table", moved));
                }
            }
            return all;
        });
    }

    private static String beside(String file, String name) {
        if (name.startsWith("/")) {
            return name;
        }
        Deque<String> path = new ArrayDeque<>(List.of(file.split("[/\\\\]", -1)));
        path.removeLast();
        path.add(name);
        return String.join("/", path);
    }

    private static Node.Mapping change(Node.Mapping mapping, String key, UnaryOperator<Node> change) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>(mapping.byName());
        entries.computeIfPresent(key, (name, entry) -> new Node.Entry(entry.key(), change.apply(entry.value())));
        return new Node.Mapping(entries, mapping.place());
    }

    private static Node.Mapping merge(Node.Mapping base, Node.Mapping extension) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>(base.byName());
        for (Node.Entry entry : extension.entries()) {
            Node value = MERGED.contains(entry.name())
                    ? mergeSection(base.entriesOf(entry.name()), entry.value().mapping())
                    : entry.value();
            entries.put(entry.name(), new Node.Entry(entry.key(), value));
        }
        return new Node.Mapping(entries, extension.place());
    }

    private static Node.Mapping mergeSection(List<Node.Entry> base, Node.Mapping changes) {
        List<Node.Entry> merged = new ArrayList<>(base);
        for (Node.Entry entry : changes.entries()) {
            int position = names(merged).indexOf(entry.name());
            if (position >= 0) {
                merged.remove(position);
            } else {
                position = merged.size();
            }
            Node value = entry.value();
            if (value instanceof Node.Mapping step && step.has("flows") && (step.has("before") || step.has("after"))) {
                String side = step.has("before") ? "before" : "after";
                Node neighbour = step.require(side);
                position = Words.require("step", neighbour.text(), names(merged), neighbour.place())
                        + (side.equals("after") ? 1 : 0);
                Map<String, Node.Entry> rest = new LinkedHashMap<>(step.byName());
                rest.remove(side);
                value = new Node.Mapping(rest, step.place());
            }
            merged.add(position, new Node.Entry(entry.key(), value));
        }
        Map<String, Node.Entry> byName = new LinkedHashMap<>();
        merged.forEach(entry -> byName.put(entry.name(), entry));
        return new Node.Mapping(byName, changes.place());
    }

    private static List<String> names(List<Node.Entry> entries) {
        return entries.stream().map(Node.Entry::name).toList();
    }
}
