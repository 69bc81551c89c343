package org.spillover.core.model.read.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.Words;
import org.spillover.core.input.sheet.OpenedFiles;

/** Merges a model file with the one that it {@code extends}, so that the other readers meet a single file. */
public final class Extensions {
    public static final String MODEL_FILE = "model.yaml";
    /** Begins the name under which a bundled model's file travels with a model that extends it. */
    public static final String BUNDLED = "bundled:";

    private static final int MOST_BASES = 10;
    private static final List<String> MERGED = List.of(
            "dimensions",
            "states",
            "groups",
            "parameters",
            "formulas",
            "traits",
            "curves",
            "steps",
            "setup",
            "measures");

    private Extensions() {}

    public static Node.Mapping withBases(Node.Mapping extension, OpenedFiles files, Problems problems) {
        return withBases(extension, files, 0, problems);
    }

    private static Node.Mapping withBases(Node.Mapping file, OpenedFiles files, int depth, Problems problems) {
        if (!file.has("extends")) {
            file.get("drop")
                    .ifPresent(drop ->
                            problems.add(drop.place(), "'drop' removes what a model inherits, so it needs 'extends'."));
            return file;
        }
        Node name = file.require("extends");
        if (depth == MOST_BASES) {
            throw name.error("These models extend each other in a circle, or more than " + MOST_BASES + " deep.");
        }
        Node.Mapping base = withBases(base(name, files, problems), files, depth + 1, problems);
        return merge(withoutDropped(base, file, problems), file.without("drop"));
    }

    /** A file of that name if there is one, and otherwise the bundled model. */
    private static Node.Mapping base(Node name, OpenedFiles files, Problems problems) {
        Predicate<Node> opensAsFile = file -> opens(file, files);
        Node file = isPath(name.text()) || opensAsFile.test(name)
                ? name
                : new Node.Scalar(BUNDLED + name.text() + "/" + MODEL_FILE, name.place());
        return relocate(files.document(file, problems), file.text(), opensAsFile);
    }

    /** A fault within the file shows that it is there. */
    private static boolean opens(Node file, OpenedFiles files) {
        Problems faults = new Problems();
        faults.check(() -> files.document(file, faults));
        return faults.list().stream().noneMatch(fault -> fault.place().equals(file.place()));
    }

    private static boolean isPath(String name) {
        return name.chars().anyMatch(sign -> sign == '.' || sign == '/' || sign == '\\');
    }

    private static Node.Mapping withoutDropped(Node.Mapping base, Node.Mapping extension, Problems problems) {
        Node.Mapping rest = base;
        for (Node.Entry section : extension.entriesOf("drop")) {
            String key = MERGED.get(Words.require(
                    "section", section.name(), MERGED, section.key().place()));
            List<String> inherited = names(base.entriesOf(key));
            for (Node name : section.value().items()) {
                if (inherited.contains(name.text())) {
                    rest = change(rest, key, entries -> entries.mapping().without(name.text()));
                } else {
                    problems.add(
                            name.place(),
                            "The extended model has no '" + name.text() + "' among its " + key + "."
                                    + Suggestion.nearest(name.text(), inherited));
                }
            }
        }
        return rest;
    }

    /** Rewrites the file names in a base model so that they lead from the main file. */
    private static Node.Mapping relocate(Node.Mapping base, String baseFile, Predicate<Node> opensAsFile) {
        UnaryOperator<Node> moved = name -> new Node.Scalar(beside(baseFile, name.text()), name.place());
        Node.Mapping extending = change(
                base,
                "extends",
                name -> isPath(name.text()) || opensAsFile.test(moved.apply(name)) ? moved.apply(name) : name);
        return changeEach(changeEach(extending, "parameters", "table", moved), "curves", "kaplan_meier", moved);
    }

    /** Changes one key in each entry of a section that has it. */
    private static Node.Mapping changeEach(Node.Mapping file, String section, String key, UnaryOperator<Node> change) {
        return change(file, section, entries -> {
            Node.Mapping all = entries.mapping();
            for (Node.Entry entry : all.entries()) {
                if (entry.value() instanceof Node.Mapping spec) {
                    all = change(all, entry.name(), old -> change(spec, key, change));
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
            if (value instanceof Node.Mapping step
                    && (step.has("flows") || step.has("matrix"))
                    && (step.has("before") || step.has("after"))) {
                String side = step.has("before") ? "before" : "after";
                Node neighbour = step.require(side);
                position = Words.require("step", neighbour.text(), names(merged), neighbour.place())
                        + (side.equals("after") ? 1 : 0);
                value = step.without(side);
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
