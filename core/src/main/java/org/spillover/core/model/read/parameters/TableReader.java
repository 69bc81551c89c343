package org.spillover.core.model.read.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.sheet.Blocks;
import org.spillover.core.input.sheet.Selection;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.model.parameter.Key;
import org.spillover.core.model.parameter.ValueRange;

/** Reads one parameter's entries from its table. */
final class TableReader {
    private static final List<String> ROW_TOTALS = List.of("total", "sum", "row_sum", "row_total", "check");
    private static final Pattern SCALE = Pattern.compile("(?is).*(%|per ?cent|per \\d|thousand|million|\\b000s?\\b).*");

    private final String name;
    private final Node.Mapping spec;
    private final ValueRange range;
    private final KnownKeys known;
    private final Problems warnings;
    private final int entriesSoFar;
    private final List<Entry> entries = new ArrayList<>();

    /** @param entriesSoFar those of the model's earlier parameters, which count toward its limit */
    TableReader(
            String name, Node.Mapping spec, ValueRange range, KnownKeys known, Problems warnings, int entriesSoFar) {
        this.name = name;
        this.spec = spec;
        this.range = range;
        this.known = known;
        this.warnings = warnings;
        this.entriesSoFar = entriesSoFar;
    }

    /** The names that the table's header may hold. */
    List<String> headings() {
        List<String> headings = new ArrayList<>(known.usual());
        headings.add(spec.get("column").map(Node::text).orElse("value"));
        spec.get("by").ifPresent(by -> known.named(by).forEach(key -> headings.add(key.name())));
        spec.entriesOf("columns").forEach(named -> headings.add(named.value().text()));
        spec.entriesOf("where").forEach(condition -> headings.add(condition.name()));
        across().ifPresent(key -> headings.addAll(key.names()));
        return headings;
    }

    private Optional<Key> across() {
        return spec.get("across").map(node -> known.key(node.text(), node.place()));
    }

    Entries read(Sheet whole) {
        Optional<Key> across = across().or(() -> statesAcross(whole));
        Optional<Blocks> blocks = whole.blocks();
        List<Key> keys;
        if (across.isEmpty()) {
            keys = tall(block(whole), Optional.empty(), List.of());
        } else if (blocks.isPresent()
                && spec.has("column")
                && !spec.has("block")
                && across.get().named()) {
            keys = List.of();
            for (Key.Band level : across.get().levels()) {
                keys = tall(
                        blocks.get().named(level.label(), spec.require("across").place()), across, List.of(level));
            }
        } else {
            keys = wide(block(whole), across.get());
        }
        return new Entries(
                across.isEmpty() ? keys : Entries.with(keys, across.get()), entries, Optional.of(whole.file()));
    }

    /** A table with states both down its side and along its top is a transition matrix, without being told. */
    private Optional<Key> statesAcross(Sheet sheet) {
        List<String> states = known.stateNames();
        boolean square = !spec.has("column")
                && !spec.has("by")
                && sheet.column("value").isEmpty()
                && sheet.blocks().isEmpty()
                && states.stream()
                                .filter(state -> sheet.find(state).isPresent())
                                .count()
                        > 1
                && sheet.rows().stream()
                        .limit(states.size())
                        .flatMap(List::stream)
                        .anyMatch(cell -> cell.among(states).isPresent());
        return square ? Optional.of(known.key(KnownKeys.TO, spec.place())) : Optional.empty();
    }

    private Sheet block(Sheet whole) {
        Optional<Node> wanted = spec.get("block");
        if (whole.blocks().isEmpty()) {
            if (wanted.isPresent()) {
                throw wanted.get().error(whole.file() + " has no blocks side by side: no column's name is repeated.");
            }
            return whole;
        }
        Blocks blocks = whole.blocks().get();
        if (wanted.isPresent()) {
            return blocks.named(wanted.get().text(), wanted.get().place());
        }
        Node column = spec.get("column")
                .orElseThrow(() -> blocks.undecided(spec.require("table").place()));
        return blocks.holding(column.text(), column.place()).orElse(whole);
    }

    /** Reads a column for each key and one of values. Every entry's keys end with {@code last}. */
    private List<Key> tall(Sheet block, Optional<Key> across, List<Key.Band> last) {
        Selection selection = Selection.of(block, spec.entriesOf("where"));
        Sheet sheet = selection.sheet();
        TableColumns columns = new TableColumns(selection, spec, known, across);
        int values = columns.values();
        if (!spec.has("by")) {
            columns.warnOfMisspeltKeys(warnings);
        }
        warnOfScale(sheet, values);
        int uncertainty = uncertaintyColumn(sheet);
        int first = columns.keys().isEmpty() ? values : columns.keys().get(0).index();
        checkRoom(sheet, 1);
        eachRow(
                sheet,
                row -> entries.add(new Entry(
                        bands(columns, row, last),
                        value(row.get(values)),
                        uncertainty < 0 || row.get(uncertainty).isEmpty()
                                ? Optional.empty()
                                : Optional.of(row.get(uncertainty).node()),
                        row.get(first).address())));
        return columns.keys().stream().map(KeyColumn::key).toList();
    }

    private static int uncertaintyColumn(Sheet sheet) {
        int column = sheet.column("uncertainty").orElse(-1);
        for (Sheet.Cell heading : sheet.header()) {
            // Other columns are passed over, so this slip would leave the values certain without a word.
            if (column < 0 && Suggestion.isSlip(heading.text(), "uncertainty")) {
                throw heading.place().error(Suggestion.unknown("column", heading.text(), List.of("uncertainty")));
            }
        }
        return column;
    }

    /** Reads a table whose last key runs across the header. */
    private List<Key> wide(Sheet block, Key across) {
        Selection selection = Selection.of(block, spec.entriesOf("where"));
        Sheet sheet = selection.sheet();
        TableColumns columns = new TableColumns(selection, spec, known, Optional.of(across));
        warnOfWhatWideTablesLack(sheet);
        int[] others = IntStream.of(columns.others())
                .filter(column -> sheet.header().get(column).among(ROW_TOTALS).isEmpty()
                        || sheet.header().get(column).among(across.names()).isPresent())
                .toArray();
        checkRoom(sheet, others.length);
        Problems problems = new Problems();
        for (int column : others) {
            warnOfScale(sheet, column);
            problems.check(() -> {
                List<Key.Band> last = List.of(bandOver(sheet, column, across));
                eachRow(sheet, row -> {
                    if (!row.get(column).isEmpty() || !spec.has("default")) {
                        Sheet.Cell cell = row.get(column);
                        entries.add(
                                new Entry(bands(columns, row, last), value(cell), Optional.empty(), cell.address()));
                    }
                });
            });
        }
        problems.throwIfAny();
        return columns.keys().stream().map(KeyColumn::key).toList();
    }

    /** The level may stand on any row of the header, or have a unit after it. */
    private static Key.Band bandOver(Sheet sheet, int column, Key across) {
        Sheet.Cell heading = sheet.header().get(column);
        List<String> names = across.names();
        return heading.among(names).isPresent() || heading.text().contains("..")
                ? KeyColumn.band(across, heading)
                : across.levels().stream()
                        .filter(level ->
                                across.named() && sheet.find(level.label()).orElse(-1) == column)
                        .findFirst()
                        .orElseGet(() -> KeyColumn.band(across, heading));
    }

    private void warnOfWhatWideTablesLack(Sheet sheet) {
        spec.get("column")
                .ifPresent(idle -> warnings.add(
                        idle.place(), "'column' has no effect here: with 'across', every column holds values."));
        // Reading it would change the draws and the tornado of studies that are already stored.
        sheet.column("uncertainty")
                .ifPresent(idle -> warnings.add(
                        sheet.header().get(idle).place(),
                        "With 'across', this column is passed over. State 'uncertainty' on '" + name
                                + "' itself, or give the table one row for each value."));
    }

    /** A scale in the header, such as "per 1,000", is not applied, and the model's author may not have seen it. */
    private void warnOfScale(Sheet sheet, int column) {
        if (spec.has("unit") || sheet.rows().get(0).get(column).text().endsWith("%")) {
            return;
        }
        sheet.namesOf(column).stream()
                .filter(heading -> SCALE.matcher(heading).matches() && !heading.equals(spec.textOrEmpty("column")))
                .findFirst()
                .ifPresent(heading -> warnings.add(
                        sheet.header().get(column).place(),
                        "This column is headed '" + heading + "', and its numbers are read as they stand. Scale '"
                                + name + "' where it is used, and give it a 'unit' to say that you have."));
    }

    private void checkRoom(Sheet sheet, int columns) {
        Limit.MODEL_ENTRIES.check(
                (double) sheet.rows().size() * columns + entries.size() + entriesSoFar,
                spec.require("table").place());
    }

    private static void eachRow(Sheet sheet, Consumer<List<Sheet.Cell>> reader) {
        Problems problems = new Problems();
        sheet.rows().stream()
                .takeWhile(row -> !problems.overflowing())
                .forEach(row -> problems.check(() -> reader.accept(row)));
        problems.throwIfAny();
    }

    private static List<Key.Band> bands(TableColumns columns, List<Sheet.Cell> row, List<Key.Band> last) {
        List<Key.Band> bands = new ArrayList<>();
        columns.keys().forEach(key -> bands.add(key.bandIn(row)));
        bands.addAll(last);
        return bands;
    }

    private double value(Sheet.Cell cell) {
        return range.kind() == ValueRange.Kind.NUMBER
                ? range.checked(name, cell.number(), cell.place())
                : range.parse(name, KeyColumn.spelt(cell, range.choices()));
    }
}
