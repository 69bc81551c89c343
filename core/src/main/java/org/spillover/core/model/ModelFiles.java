package org.spillover.core.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.spillover.core.input.Bundle;
import org.spillover.core.input.FileSource;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Sheet;
import org.spillover.core.input.Yaml;

/** Opens the files of a model, merges it with the model that it extends, and keeps all that it opened. */
final class ModelFiles {
    private static final int MOST_BASES = 10;
    private static final Set<String> MERGED =
            Set.of("dimensions", "states", "groups", "parameters", "formulas", "steps", "setup", "measures");

    private final FileSource source;
    private final byte[] main;
    private final Map<String, byte[]> opened = new HashMap<>();
    private final Map<String, Sheet> sheets = new HashMap<>();

    ModelFiles(FileSource source) {
        this.source = source;
        this.main = source.main();
    }

    Node.Mapping document(Problems problems) {
        return withBases(Yaml.parse(source.mainFile(), main, problems).mapping(), 0, problems);
    }

    /** A table that serves several parameters, a column for each, is read once. */
    Sheet sheet(Node name, String column, Collection<String> headings) {
        Sheet sheet = sheets.get(name.text());
        if (sheet == null || sheet.column(column).isEmpty()) {
            byte[] content = open(name);
            sheet = Sheet.read(source.describe(name.text()), content, headings);
            sheets.put(name.text(), sheet);
        }
        return sheet;
    }

    Bundle bundle() {
        return Bundle.of(source.mainFile(), main, opened);
    }

    private byte[] open(Node name) {
        return opened.computeIfAbsent(name.text(), file -> source.table(file, name.place()));
    }

    private Node.Mapping withBases(Node.Mapping file, int depth, Problems problems) {
        if (!file.has("extends")) {
            return file;
        }
        Node name = file.require("extends");
        if (depth == MOST_BASES) {
            throw name.error("These models extend each other in a circle, or more than " + MOST_BASES + " deep.");
        }
        byte[] content = open(name);
        Node.Mapping base =
                Yaml.parse(source.describe(name.text()), content, problems).mapping();
        return merge(withBases(relocate(base, name.text()), depth + 1, problems), file);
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
