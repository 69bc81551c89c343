package org.spillover.core.model.read.parameters;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.Words;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.bind.IndexedParameter;
import org.spillover.core.model.parameter.Basis;
import org.spillover.core.model.parameter.EntryIndex;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.model.parameter.Key;
import org.spillover.core.model.parameter.Parameter;
import org.spillover.core.model.parameter.ValueRange;

/** Reads {@code parameters}, and numbers their inputs. */
public final class ParameterReader {
    private static final String[] KEYS = {
        "value",
        "by",
        "table",
        "column",
        "columns",
        "across",
        "block",
        "where",
        "lower_bounds",
        "default",
        "partial",
        "one_of",
        "or",
        "min",
        "max",
        "whole",
        "label",
        "unit",
        "source",
        "note",
        "basis",
        "uncertainty",
        "drawn_together",
        "lever"
    };

    private record Opened(String file, boolean ofNumbers) {}

    private final OpenedFiles files;
    private final KnownKeys known;
    private final Problems problems;
    private final Problems warnings;
    private final Map<Opened, Sheet> sheets = new HashMap<>();
    private final Map<String, Node.Mapping> specs = new LinkedHashMap<>();
    private final Map<String, Integer> usesLeft = new HashMap<>();
    private int nextInput;

    public ParameterReader(
            OpenedFiles files,
            Compartments compartments,
            List<String> formulaNames,
            Problems problems,
            Problems warnings) {
        this.files = files;
        this.known = new KnownKeys(compartments, formulaNames, specs);
        this.problems = problems;
        this.warnings = warnings;
    }

    public List<IndexedParameter> read(List<Node.Entry> entries) {
        entries.forEach(entry -> specs.put(entry.name(), entry.value().shortFor("value")));
        for (Node.Mapping spec : specs.values()) {
            if (spec.get("table").orElse(spec) instanceof Node.Scalar table) {
                usesLeft.merge(table.value(), 1, Integer::sum);
            }
        }
        return entries.stream()
                .flatMap(entry -> problems
                        .attempt(() -> parameter(entry.name(), entry.key().place()))
                        .stream())
                .toList();
    }

    private IndexedParameter parameter(String name, Place place) {
        Node.Mapping spec = Optional.ofNullable(specs.get(name)).orElseThrow().allowOnly(problems, KEYS);
        ValueRange range = Ranges.of(spec, known.compartments());
        if (range.kind() != ValueRange.Kind.NUMBER) {
            warnOfIdleKeys(spec, "only numbers have it", "min", "max", "whole");
        }
        Entries entries = entries(name, spec, range);
        List<Key> keys = entries.keys();
        List<Entry> all = entries.list();
        if (all.isEmpty()) {
            throw place.error("'" + name + "' has no values.");
        }
        if (!keys.isEmpty() || spec.has("lower_bounds")) {
            settleBands(spec, entries);
        }
        Optional<Double> fallback = spec.get("default").map(node -> range.parse(name, node));
        boolean open = keys.stream().anyMatch(key -> key.levels().isEmpty());
        int fallbackInput = open && fallback.isPresent() ? nextInput + all.size() : EntryIndex.NONE;
        EntryIndex.Owner owner = new EntryIndex.Owner(name, entries.table(), place);
        EntryIndex index = new EntryIndex(owner, keys, all, nextInput, fallbackInput);
        List<List<Key.Band>> gaps = open || keys.isEmpty() ? List.of() : gaps(keys, index, place);
        if (fallback.isPresent() && !gaps.isEmpty()) {
            Limit.MODEL_ENTRIES.check((double) nextInput + all.size() + gaps.size(), place);
            warnIfNoneApplies(spec, name, keys, gaps);
            gaps.forEach(gap -> all.add(new Entry(gap, fallback.get(), Optional.empty(), () -> place)));
            index = new EntryIndex(owner, keys, all, nextInput, EntryIndex.NONE);
        } else if (!flag(spec, "partial") && !gaps.isEmpty()) {
            refuseGaps(spec, index, gaps);
        }
        List<Input> inputs = new ArrayList<>();
        for (Entry entry : all) {
            List<String> labels = entry.bands().stream().map(Key.Band::label).toList();
            inputs.add(input(name, labels, entry.value(), range, entry.uncertainty()));
        }
        if (fallbackInput != EntryIndex.NONE) {
            inputs.add(input(name, List.of("default"), fallback.orElseThrow(), range, Optional.empty()));
        }
        return new IndexedParameter(
                new Parameter(
                        name,
                        spec.get("label").map(Node::text).orElse(name),
                        spec.textOrEmpty("unit"),
                        spec.textOrEmpty("source"),
                        spec.textOrEmpty("note"),
                        spec.get("basis").map(node -> Words.choose("basis", node, List.of(Basis.values()))),
                        flag(spec, "lever"),
                        keys.stream().map(Key::name).toList(),
                        inputs,
                        range,
                        spec.get("uncertainty"),
                        flag(spec, "drawn_together"),
                        place),
                keys,
                index);
    }

    private void warnOfIdleKeys(Node.Mapping spec, String reason, String... keys) {
        for (String key : keys) {
            spec.get(key)
                    .ifPresent(node -> warnings.add(node.place(), "'" + key + "' has no effect here: " + reason + "."));
        }
    }

    private Input input(String name, List<String> labels, double value, ValueRange range, Optional<Node> uncertainty) {
        String fullName = labels.isEmpty() ? name : name + "." + String.join(".", labels);
        return new Input(nextInput++, fullName, labels, value, range, uncertainty);
    }

    private static boolean flag(Node.Mapping spec, String key) {
        return spec.get(key).map(Node::bool).orElse(false);
    }

    private Entries entries(String name, Node.Mapping spec, ValueRange range) {
        List<Key> by = spec.get("by").map(known::named).orElse(List.of());
        if (spec.has("value") == spec.has("table")) {
            throw spec.error("Give '" + name + "' either a 'value' or a 'table'.");
        }
        if (spec.has("table")) {
            TableReader reader = new TableReader(name, spec, range, known, warnings, nextInput);
            return reader.read(sheet(spec, range, reader.headings()));
        }
        if (spec.has("column") || spec.has("across")) {
            throw spec.error("'column' and 'across' describe a 'table', which '" + name + "' does not have.");
        }
        warnOfIdleKeys(spec, "it describes a 'table'", "columns", "block", "where");
        if (by.isEmpty()) {
            warnOfIdleKeys(spec, "only a parameter with keys has it", "default", "partial");
        }
        return Entries.inline(name, by, range, spec.require("value"));
    }

    /** A table that serves several parameters, a column for each, is read once, and let go after the last. */
    private Sheet sheet(Node.Mapping spec, ValueRange range, List<String> headings) {
        Node file = spec.require("table");
        Opened opened = new Opened(file.text(), range.kind() == ValueRange.Kind.NUMBER);
        Sheet sheet = sheets.get(opened);
        if (sheet == null
                || sheet.blocks().isPresent()
                || sheet.column(spec.get("column").map(Node::text).orElse("value"))
                        .isEmpty()) {
            sheet = opened.ofNumbers() ? files.sheetOfNumbers(file, headings) : files.sheet(file, headings);
            sheets.put(opened, sheet);
        }
        if (usesLeft.merge(file.text(), -1, Integer::sum) == 0) {
            sheets.keySet().removeIf(held -> held.file().equals(file.text()));
        }
        return sheet;
    }

    private static void settleBands(Node.Mapping spec, Entries entries) {
        List<String> numeric = entries.keys().stream()
                .filter(key -> !key.named())
                .map(Key::name)
                .toList();
        List<String> lowerBounds =
                spec.get("lower_bounds").map(Compartments::distinctNames).orElse(List.of());
        for (String name : lowerBounds) {
            if (!numeric.contains(name)) {
                throw spec.require("lower_bounds").error(Suggestion.unknown("numeric key", name, numeric));
            }
        }
        for (int position = 0; position < entries.keys().size(); position++) {
            Key key = entries.keys().get(position);
            if (!key.named()) {
                BandEnds.settle(entries.list(), position, lowerBounds.contains(key.name()));
            }
        }
    }

    /** The combinations of levels to which no entry applies. */
    private static List<List<Key.Band>> gaps(List<Key> keys, EntryIndex index, Place place) {
        Limit.MODEL_CELLS.check(
                keys.stream().mapToDouble(key -> key.levels().size()).reduce(1, (a, b) -> a * b), place);
        Stream<List<Key.Band>> cells = Stream.of(List.of());
        for (Key key : keys) {
            cells = cells.flatMap(cell -> key.levels().stream().map(level -> Entries.with(cell, level)));
        }
        return cells.filter(cell ->
                        index.inputAt(cell.stream().mapToDouble(Key.Band::from).toArray()) == EntryIndex.NONE)
                .toList();
    }

    private void warnIfNoneApplies(Node.Mapping spec, String name, List<Key> keys, List<List<Key.Band>> gaps) {
        if (gaps.size() == keys.stream().mapToLong(key -> key.levels().size()).reduce(1, (a, b) -> a * b)) {
            warnings.add(
                    spec.require("default").place(),
                    "No entry of '" + name + "' ever applies, since none is for "
                            + keys.stream().map(Key::name).collect(joining(" and ")) + " as the model gives it.");
        }
    }

    private void refuseGaps(Node.Mapping spec, EntryIndex index, List<List<Key.Band>> all) {
        List<Key> keys = index.keys();
        List<List<Key.Band>> gaps = all.stream()
                .filter(gap ->
                        IntStream.range(0, keys.size()).noneMatch(i -> known.isNeverLeft(keys.get(i), gap.get(i))))
                .toList();
        if (gaps.isEmpty()) {
            return;
        }
        List<Key.Band> first = gaps.get(0);
        String cell = IntStream.range(0, keys.size())
                .mapToObj(i -> keys.get(i).name() + " " + first.get(i).label())
                .collect(joining(", "));
        String bands = IntStream.range(0, keys.size())
                .filter(i -> !keys.get(i).named()
                        && !index.covers(i, first.get(i).from())
                        && first.get(i).from() > index.starts(i)[0])
                .mapToObj(i -> " " + EntryIndex.asLowerBounds(keys.get(i)))
                .findFirst()
                .orElse("");
        throw spec.get("table")
                .map(Node::place)
                .orElse(index.owner().place())
                .error("'" + index.owner().parameter() + "' has no value for " + cell
                        + (gaps.size() > 1 ? ", nor for " + (gaps.size() - 1) + " more" : "")
                        + ". Add the entry, or give a 'default'." + bands);
    }
}
