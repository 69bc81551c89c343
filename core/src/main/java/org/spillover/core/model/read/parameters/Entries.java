package org.spillover.core.model.read.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Sheet;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.Key;
import org.spillover.core.model.ValueRange;

/** A parameter's values as its file gives them, inline or in a table. */
record Entries(List<Key> keys, List<Entry> list) {

    record Entry(List<Key.Band> bands, double value, Optional<Node> uncertainty, Place place) {}

    private static final List<String> ABOUT_THE_VALUE = List.of("basis", "uncertainty");

    static Entries inline(String name, List<Key> keys, ValueRange range, Node value) {
        Problems problems = new Problems();
        Entries entries = new Entries(keys, new ArrayList<>());
        entries.descend(name, range, value, List.of(), problems);
        problems.throwIfAny();
        return entries;
    }

    private void descend(String name, ValueRange range, Node node, List<Key.Band> bands, Problems problems) {
        if (bands.size() == keys.size()) {
            if (node instanceof Node.Mapping) {
                throw node.error("These values are nested deeper than 'by' has keys.");
            }
            list.add(new Entry(bands, range.parse(name, node), Optional.empty(), node.place()));
            return;
        }
        Key key = keys.get(bands.size());
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.error("Expected a value for each " + key.name() + " here, or {any: ...} for one shared value.");
        }
        for (Node.Entry entry : mapping.entries()) {
            problems.check(() -> descend(
                    name,
                    range,
                    entry.value(),
                    with(bands, key.band(entry.name(), entry.key().place())),
                    problems));
        }
    }

    /** Reads a table with a column for each key and one of values. */
    static Entries tall(String name, List<Key> keys, ValueRange range, Sheet sheet, Optional<Node> column) {
        int[] keyColumns = columnsOf(keys, sheet);
        int values = column.map(named -> sheet.requireColumn(named.text()))
                .orElseGet(() -> sheet.column("value").orElseGet(() -> onlyValueColumn(sheet, keyColumns)));
        int uncertainty = sheet.column("uncertainty").orElse(-1);
        Problems problems = new Problems();
        // Other columns are passed over, so this slip would leave the values certain without a word.
        sheet.header().stream()
                .filter(heading -> uncertainty < 0 && Suggestion.isSlip(heading.text(), "uncertainty"))
                .forEach(heading -> problems.add(
                        heading.place(), Suggestion.unknown("column", heading.text(), List.of("uncertainty"))));
        List<Entry> entries = new ArrayList<>();
        for (List<Sheet.Cell> row : sheet.rows()) {
            problems.check(() -> entries.add(new Entry(
                    bandsOf(keys, keyColumns, row),
                    valueOf(name, range, row.get(values)),
                    distributionIn(row, uncertainty),
                    row.get(keyColumns.length == 0 ? values : keyColumns[0]).place())));
        }
        problems.throwIfAny();
        return new Entries(keys, entries);
    }

    /** Reads a table whose last key runs across the header. */
    static Entries wide(String name, List<Key> keys, Key across, ValueRange range, Sheet sheet) {
        int[] keyColumns = columnsOf(keys, sheet);
        Problems problems = new Problems();
        List<Entry> entries = new ArrayList<>();
        for (int column : valueColumns(sheet, keyColumns)) {
            Sheet.Cell heading = sheet.header().get(column);
            for (List<Sheet.Cell> row : sheet.rows()) {
                problems.check(() -> entries.add(new Entry(
                        with(bandsOf(keys, keyColumns, row), bandOf(across, heading)),
                        valueOf(name, range, row.get(column)),
                        Optional.empty(),
                        row.get(column).place())));
            }
        }
        problems.throwIfAny();
        return new Entries(with(keys, across), entries);
    }

    private static Optional<Node> distributionIn(List<Sheet.Cell> row, int column) {
        return column < 0 || row.get(column).isEmpty()
                ? Optional.empty()
                : Optional.of(row.get(column).node());
    }

    private static int[] columnsOf(List<Key> keys, Sheet sheet) {
        return keys.stream().mapToInt(key -> sheet.requireColumn(key.name())).toArray();
    }

    private static int[] valueColumns(Sheet sheet, int[] keyColumns) {
        return IntStream.range(0, sheet.header().size())
                .filter(column -> IntStream.of(keyColumns).noneMatch(key -> key == column))
                .filter(column -> !sheet.header().get(column).isRemark()
                        && sheet.header().get(column).among(ABOUT_THE_VALUE).isEmpty())
                .toArray();
    }

    private static int onlyValueColumn(Sheet sheet, int[] keyColumns) {
        int[] candidates = valueColumns(sheet, keyColumns);
        if (candidates.length != 1) {
            List<String> names = IntStream.of(candidates)
                    .mapToObj(i -> sheet.header().get(i).text())
                    .toList();
            throw sheet.header()
                    .get(0)
                    .place()
                    .error(
                            candidates.length == 0
                                    ? "The table has no column of values."
                                    : "Any of " + String.join(", ", names)
                                            + " could hold the values. Name the keys under 'by',"
                                            + " and the values under 'column' or 'across'.");
        }
        return candidates[0];
    }

    private static List<Key.Band> bandsOf(List<Key> keys, int[] columns, List<Sheet.Cell> row) {
        return IntStream.range(0, columns.length)
                .mapToObj(i -> bandOf(keys.get(i), row.get(columns[i])))
                .toList();
    }

    private static Key.Band bandOf(Key key, Sheet.Cell cell) {
        if (cell.isEmpty()) {
            throw cell.error("The " + key.name() + " is missing in this row.");
        }
        return key.band(spelt(cell, key.names()).text(), cell.place());
    }

    private static double valueOf(String name, ValueRange range, Sheet.Cell cell) {
        return range.kind() == ValueRange.Kind.NUMBER
                ? range.checked(name, cell.number(), cell.place())
                : range.parse(name, spelt(cell, range.choices()));
    }

    private static Node spelt(Sheet.Cell cell, List<String> names) {
        return cell.among(names)
                .map(name -> new Node.Scalar(name, cell.place()))
                .orElseGet(cell::node);
    }

    static <T> List<T> with(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }
}
