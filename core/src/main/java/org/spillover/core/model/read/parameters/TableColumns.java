package org.spillover.core.model.read.parameters;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.sheet.Selection;
import org.spillover.core.input.sheet.Sheet;
import org.spillover.core.model.parameter.Key;

/** Tells which columns of a table hold a parameter's keys, and which its values. */
final class TableColumns {
    private static final List<String> ABOUT_THE_VALUE = List.of("basis", "uncertainty");

    private final Sheet sheet;
    private final Set<Integer> settled;
    private final Node.Mapping spec;
    private final KnownKeys known;
    private final List<KeyColumn> keys = new ArrayList<>();

    /** @param across the key that has no column, since it runs across the header or the blocks */
    TableColumns(Selection selection, Node.Mapping spec, KnownKeys known, Optional<Key> across) {
        this.sheet = selection.sheet();
        this.settled = selection.settled();
        this.spec = spec;
        this.known = known;
        List<Key> wanted = spec.get("by").map(known::named).orElseGet(() -> evidentKeys(across));
        for (Key key : wanted) {
            if (across.filter(other -> other.name().equals(key.name())).isEmpty()) {
                keys.add(new KeyColumn(key, columnOf(key)));
            }
        }
        for (Node.Entry named : spec.entriesOf("columns")) {
            List<String> names = keys.stream().map(key -> key.key().name()).toList();
            if (!names.contains(named.name())) {
                throw named.key().error(Suggestion.unknown("key of this table", named.name(), names));
            }
        }
    }

    List<KeyColumn> keys() {
        return keys;
    }

    /** The columns that are named after dimensions or clocks. A looser name counts where the rows would otherwise repeat. */
    private List<Key> evidentKeys(Optional<Key> across) {
        List<Key> found = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        spec.entriesOf("columns").forEach(named -> {
            found.add(known.key(named.name(), named.key().place()));
            columns.add(sheet.requireColumn(named.value().text()));
        });
        List<String> usual = known.usual();
        for (int column = 0; column < sheet.header().size(); column++) {
            Sheet.Cell heading = sheet.header().get(column);
            Optional<String> name = heading.among(usual);
            if (name.isPresent()
                    && !sheet.holdsRowNames(column)
                    && !settled.contains(column)
                    && !columns.contains(column)) {
                Key key = known.key(name.get(), heading.place());
                if (found.contains(key)) {
                    throw heading.error("The column '" + heading + "' is repeated.");
                }
                found.add(key);
                columns.add(column);
            }
        }
        if (repeat(columns)) {
            addLooselyNamed(found, columns, across);
        }
        return found;
    }

    private void addLooselyNamed(List<Key> found, List<Integer> columns, Optional<Key> across) {
        List<String> names = new ArrayList<>(known.usual());
        names.addAll(known.formulas());
        names.removeIf(spec.textOrEmpty("column")::equals);
        if (across.filter(key -> key.name().equals(KnownKeys.TO)).isPresent()) {
            found.add(known.key(KnownKeys.FROM, spec.place()));
        }
        for (String name : names) {
            OptionalInt column = sheet.find(name);
            boolean isLast = column.orElse(-1) == sheet.header().size() - 1;
            if (column.isPresent()
                    && !isLast
                    && !settled.contains(column.getAsInt())
                    && !columns.contains(column.getAsInt())) {
                found.add(known.key(name, spec.place()));
                columns.add(column.getAsInt());
            }
        }
    }

    private boolean repeat(List<Integer> columns) {
        Set<String> seen = new HashSet<>();
        return !sheet.rows().stream()
                .map(row -> String.join(
                        "\n", columns.stream().map(i -> row.get(i).text()).toList()))
                .allMatch(seen::add);
    }

    private int columnOf(Key key) {
        Optional<Node> named =
                spec.get("columns").flatMap(columns -> columns.mapping().get(key.name()));
        if (named.isPresent()) {
            return sheet.requireColumn(named.get().text());
        }
        OptionalInt headed = sheet.find(key.name());
        if (headed.isEmpty() && key.name().equals("calendar_year")) {
            headed = sheet.find("year");
        }
        if (key.named()
                && (headed.isEmpty()
                        || sheet.rows().get(0).get(headed.getAsInt()).isEmpty())) {
            headed = IntStream.concat(rowNames(key), headed.stream()).findFirst();
        }
        return headed.orElseThrow(() -> sheet.noColumn(key.name()));
    }

    /** A matrix has anything or nothing above its row names, so they are known by what they say. */
    private IntStream rowNames(Key key) {
        List<String> names = key.names();
        return IntStream.range(0, sheet.header().size())
                .filter(column -> sheet.holdsRowNames(column) || (column == 0 && isSquare(names)))
                .filter(column -> isFree(column)
                        && sheet.header().get(column).among(names).isEmpty())
                .filter(column -> sheet.rows().get(0).get(column).among(names).isPresent())
                .filter(column -> sheet.rows().size() == 1
                        || !sheet.rows().get(1).get(column).isEmpty());
    }

    private boolean isSquare(List<String> names) {
        return names.stream().anyMatch(name -> sheet.find(name).isPresent());
    }

    private boolean isFree(int column) {
        return !settled.contains(column) && keys.stream().noneMatch(key -> key.index() == column);
    }

    /** All that could hold values. */
    int[] others() {
        return IntStream.range(0, sheet.header().size())
                .filter(column -> isFree(column) && !sheet.holdsRowNames(column))
                .filter(column -> !sheet.header().get(column).isRemark()
                        && sheet.header().get(column).among(ABOUT_THE_VALUE).isEmpty())
                .toArray();
    }

    int values() {
        return spec.get("column")
                .map(named -> sheet.requireColumn(named.text()))
                .orElseGet(() -> sheet.column("value").orElseGet(this::onlyOther));
    }

    private int onlyOther() {
        int[] candidates = others();
        if (candidates.length == 1) {
            return candidates[0];
        }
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

    /** Columns that are neither keys nor values are passed over, so a misspelt key would spread a row over all its levels. */
    void warnOfMisspeltKeys(Problems warnings) {
        int values = values();
        for (int column : others()) {
            Sheet.Cell heading = sheet.header().get(column);
            for (String meant : known.usual()) {
                if (column != values
                        && Suggestion.isSlip(heading.text(), meant)
                        && sheet.column(meant).isEmpty()) {
                    warnings.add(
                            heading.place(),
                            "The column '" + heading.text() + "' is passed over. Did you mean '" + meant
                                    + "'? If not, name the keys under 'by'.");
                }
            }
        }
    }
}
