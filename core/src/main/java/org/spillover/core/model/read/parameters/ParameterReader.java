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
import org.spillover.core.input.OpenedFiles;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Sheet;
import org.spillover.core.input.Shorthand;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Basis;
import org.spillover.core.model.Compartments;
import org.spillover.core.model.EntryIndex;
import org.spillover.core.model.Input;
import org.spillover.core.model.Key;
import org.spillover.core.model.Parameter;
import org.spillover.core.model.ValueRange;
import org.spillover.core.model.Words;
import org.spillover.core.model.bind.Clocks;
import org.spillover.core.model.bind.IndexedParameter;

/** Reads {@code parameters}, and numbers their inputs. */
public final class ParameterReader {
    private final OpenedFiles files;
    private final Compartments compartments;
    private final Problems problems;
    private final Problems warnings;
    private final Map<String, Sheet> sheets = new HashMap<>();
    private final Map<String, Node.Mapping> specs = new LinkedHashMap<>();
    private final List<String> formulaNames;
    private int nextInput;

    public ParameterReader(
            OpenedFiles files,
            Compartments compartments,
            List<String> formulaNames,
            Problems problems,
            Problems warnings) {
        this.files = files;
        this.compartments = compartments;
        this.formulaNames = formulaNames;
        this.problems = problems;
        this.warnings = warnings;
    }

    public List<IndexedParameter> read(List<Node.Entry> entries) {
        entries.forEach(entry -> specs.put(entry.name(), Shorthand.under("value", entry.value())));
        return entries.stream()
                .flatMap(entry -> problems
                        .attempt(() -> parameter(entry.name(), entry.key().place()))
                        .stream())
                .toList();
    }

    private IndexedParameter parameter(String name, Place place) {
        Node.Mapping spec = spec(name)
                .allowOnly(
                        problems,
                        "value",
                        "by",
                        "table",
                        "column",
                        "across",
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
                        "lever");
        ValueRange range = range(spec);
        if (range.kind() != ValueRange.Kind.NUMBER) {
            warnOfIdleKeys(spec, "only numbers have it", "min", "max", "whole");
        }
        Entries entries = entries(name, spec, range);
        List<Key> keys = entries.keys();
        List<Entries.Entry> all = new ArrayList<>(entries.list());
        if (all.isEmpty()) {
            throw place.error("'" + name + "' has no values.");
        }
        Optional<Double> fallback = spec.get("default").map(node -> range.parse(name, node));
        int fallbackInput = EntryIndex.NONE;
        List<Input> inputs = new ArrayList<>();
        if (keys.stream().noneMatch(key -> key.levels().isEmpty())) {
            List<List<Key.Band>> gaps = gaps(keys, index(keys, all, EntryIndex.NONE, place), place);
            if (fallback.isPresent()) {
                gaps.forEach(gap -> all.add(new Entries.Entry(gap, fallback.get(), Optional.empty(), place)));
            } else if (!gaps.isEmpty() && !flag(spec, "partial")) {
                throw spec.get("table").map(Node::place).orElse(place).error(missing(name, keys, gaps));
            }
        } else if (fallback.isPresent()) {
            fallbackInput = nextInput + all.size();
        }
        EntryIndex index = index(keys, all, fallbackInput, place);
        for (Entries.Entry entry : all) {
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

    private Node.Mapping spec(String name) {
        return Optional.ofNullable(specs.get(name)).orElseThrow();
    }

    private Input input(String name, List<String> labels, double value, ValueRange range, Optional<Node> uncertainty) {
        String fullName = Stream.concat(Stream.of(name), labels.stream()).collect(joining("."));
        return new Input(nextInput++, fullName, labels, value, range, uncertainty);
    }

    private EntryIndex index(List<Key> keys, List<Entries.Entry> entries, int fallback, Place place) {
        List<EntryIndex.Claim> claims = IntStream.range(0, entries.size())
                .mapToObj(i -> new EntryIndex.Claim(
                        entries.get(i).bands(), nextInput + i, entries.get(i).place()))
                .toList();
        return new EntryIndex(keys.size(), claims, fallback, place);
    }

    private static boolean flag(Node.Mapping spec, String key) {
        return spec.get(key).map(Node::bool).orElse(false);
    }

    private ValueRange range(Node.Mapping spec) {
        if (spec.has("one_of")) {
            Node oneOf = spec.require("one_of");
            Stream<String> choices = oneOf instanceof Node.Sequence
                    ? Compartments.distinctNames(oneOf).stream()
                    : compartments.dimension(oneOf.text(), oneOf.place()).levels().stream();
            Stream<String> others = spec.get("or").stream().flatMap(or -> Compartments.distinctNames(or).stream());
            return ValueRange.oneOf(Stream.concat(choices, others).distinct().toList());
        }
        if (spec.has("or")) {
            throw spec.require("or").error("'or' adds to 'one_of', which is missing.");
        }
        if (spec.get("value").filter(ParameterReader::isSwitch).isPresent()) {
            return ValueRange.SWITCH;
        }
        return ValueRange.numbers(
                spec.get("min").map(Node::number).orElse(Double.NEGATIVE_INFINITY),
                spec.get("max").map(Node::number).orElse(Double.POSITIVE_INFINITY),
                flag(spec, "whole"));
    }

    private static boolean isSwitch(Node value) {
        if (value instanceof Node.Mapping mapping) {
            return mapping.entries().stream().anyMatch(entry -> isSwitch(entry.value()));
        }
        return value instanceof Node.Scalar scalar
                && (scalar.value().equalsIgnoreCase("true") || scalar.value().equalsIgnoreCase("false"));
    }

    private Entries entries(String name, Node.Mapping spec, ValueRange range) {
        List<Key> by = spec.get("by").stream()
                .flatMap(node -> Compartments.distinctNames(node).stream().map(key -> key(key, node.place())))
                .toList();
        if (spec.has("value") == spec.has("table")) {
            throw spec.error("Give '" + name + "' either a 'value' or a 'table'.");
        }
        if (spec.has("value")) {
            if (spec.has("column") || spec.has("across")) {
                throw spec.error("'column' and 'across' describe a 'table', which '" + name + "' does not have.");
            }
            return Entries.inline(name, by, range, spec.require("value"));
        }
        return fromTable(name, spec, by, range);
    }

    private Entries fromTable(String name, Node.Mapping spec, List<Key> by, ValueRange range) {
        Optional<Key> across = spec.get("across").map(node -> key(node.text(), node.place()));
        List<String> usualKeys = Stream.concat(compartments.dimensionNames().stream(), Clocks.NAMES.stream())
                .toList();
        List<String> headings = new ArrayList<>(usualKeys);
        String column = spec.get("column").map(Node::text).orElse("value");
        headings.add(column);
        by.forEach(key -> headings.add(key.name()));
        across.ifPresent(key -> headings.addAll(key.names()));
        Sheet sheet = sheet(spec.require("table"), column, headings);
        List<Key> keys = spec.has("by")
                ? by
                : sheet.header().stream()
                        .flatMap(cell -> cell.among(usualKeys).map(found -> key(found, cell.place())).stream())
                        .toList();
        if (across.isEmpty()) {
            if (!spec.has("by")) {
                warnOfMisspeltKeys(sheet, usualKeys, column);
            }
            return Entries.tall(name, keys, range, sheet, spec.get("column"));
        }
        warnOfIdleKeys(spec, "with 'across', every column holds values", "column");
        // Reading it would change the draws and the tornado of studies that are already stored.
        sheet.column("uncertainty")
                .ifPresent(idle -> warnings.add(
                        sheet.header().get(idle).place(),
                        "With 'across', this column is passed over. State 'uncertainty' on '" + name
                                + "' itself, or give the table one row for each value."));
        return Entries.wide(
                name,
                keys.stream()
                        .filter(key -> !key.name().equals(across.get().name()))
                        .toList(),
                across.get(),
                range,
                sheet);
    }

    /** A table that serves several parameters, a column for each, is read once. */
    private Sheet sheet(Node file, String column, List<String> headings) {
        Sheet sheet = sheets.get(file.text());
        if (sheet == null || sheet.column(column).isEmpty()) {
            sheet = files.sheet(file, headings);
            sheets.put(file.text(), sheet);
        }
        return sheet;
    }

    /** Columns that are neither keys nor values are passed over, so a misspelt key would spread a row over all its levels. */
    private void warnOfMisspeltKeys(Sheet sheet, List<String> usualKeys, String column) {
        for (Sheet.Cell heading : sheet.header()) {
            for (String meant : usualKeys) {
                if (!usualKeys.contains(heading.text())
                        && Suggestion.isSlip(heading.text(), meant)
                        && sheet.column(meant).isEmpty()
                        && isPassedOver(heading, sheet, usualKeys, column)) {
                    warnings.add(
                            heading.place(),
                            "The column '" + heading.text() + "' is passed over. Did you mean '" + meant
                                    + "'? If not, name the keys under 'by'.");
                }
            }
        }
    }

    /** Without a column of the expected name, the one column besides the keys holds the values. */
    private static boolean isPassedOver(Sheet.Cell heading, Sheet sheet, List<String> usualKeys, String column) {
        return sheet.column(column).isPresent()
                && !heading.isRemark()
                && heading.among(Entries.with(usualKeys, column)).isEmpty();
    }

    private Key key(String name, Place place) {
        if (compartments.dimensionNames().contains(name) && !name.equals(Clocks.IN_STATE)) {
            return Key.of(compartments.dimension(name, place));
        }
        if (specs.containsKey(name) && spec(name).has("one_of")) {
            return Key.choice(name, range(spec(name)).choices());
        }
        List<String> known = Stream.of(
                        compartments.dimensionNames(), Clocks.NAMES, formulaNames, List.copyOf(specs.keySet()))
                .flatMap(List::stream)
                .toList();
        if (!known.contains(name)) {
            throw place.error(Suggestion.unknown("dimension, clock or formula", name, known));
        }
        return Key.number(name);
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

    private static String missing(String name, List<Key> keys, List<List<Key.Band>> gaps) {
        String cell = IntStream.range(0, keys.size())
                .mapToObj(i -> keys.get(i).name() + " " + gaps.get(0).get(i).label())
                .collect(joining(", "));
        return "'" + name + "' has no value for " + cell
                + (gaps.size() > 1 ? ", nor for " + (gaps.size() - 1) + " more" : "")
                + ". Add the entry, or give a 'default'.";
    }
}
