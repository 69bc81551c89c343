package org.spillover.core.validation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spillover.core.input.Node;
import org.spillover.core.input.Place;
import org.spillover.core.input.Suggestion;

/**
 * The address of one cell in a table that a user could print: a study, a table, a column, and the values that pick the
 * row. With {@code peak}, it is that column of the row where {@code column} is highest.
 */
record Lookup(Map<String, Node> keys, Place place) {
    private static final Set<String> SETTINGS = Set.of("study", "table", "column", "peak");

    Lookup {
        keys = Map.copyOf(keys);
    }

    Lookup with(String key, Node value) {
        Map<String, Node> changed = new HashMap<>(keys);
        changed.put(key, value);
        return new Lookup(changed, place);
    }

    Lookup with(Optional<Node> changes) {
        Map<String, Node> changed = new HashMap<>(keys);
        changes.ifPresent(node -> node.mapping().entries().forEach(entry -> changed.put(entry.name(), entry.value())));
        return new Lookup(changed, changes.map(Node::place).orElse(place));
    }

    double numberIn(ExampleStudies studies) {
        return number(in(studies));
    }

    /** The cell in each draw of one case, from the table {@code draws}. */
    double[] drawsIn(ExampleStudies studies) {
        List<Map<String, @Nullable Object>> rows = rowsIn(studies);
        long draws = rows.stream().map(row -> cell(row, "draw")).distinct().count();
        if (rows.isEmpty() || rows.size() != draws) {
            throw place.error("These keys pick " + rows.size()
                    + " rows of the table, where a percentile needs one for each draw.");
        }
        return rows.stream()
                .mapToDouble(row -> number(cell(row, setting("column", "value"))))
                .toArray();
    }

    private double number(Result cell) {
        if (cell instanceof Result.Amount amount) {
            return amount.value();
        }
        throw place.error("This cell holds no number, so nothing can be worked out from it.");
    }

    private List<Map<String, @Nullable Object>> rowsIn(ExampleStudies studies) {
        List<Map<String, @Nullable Object>> rows = studies.rows(setting("study", "main"), setting("table", "totals"));
        for (Map.Entry<String, Node> key : keys.entrySet()) {
            if (!SETTINGS.contains(key.getKey())) {
                Result wanted = Result.read(key.getValue());
                rows = rows.stream()
                        .filter(row -> picks(key.getValue().text(), wanted, cell(row, key.getKey())))
                        .toList();
            }
        }
        return preferringAll(rows);
    }

    Result in(ExampleStudies studies) {
        List<Map<String, @Nullable Object>> rows = rowsIn(studies);
        String column = setting("column", "value");
        if (keys.containsKey("peak") && !rows.isEmpty()) {
            Comparator<Map<String, @Nullable Object>> bySize = Comparator.comparingDouble(
                    row -> cell(row, column) instanceof Result.Amount size ? size.value() : Double.NEGATIVE_INFINITY);
            return cell(rows.stream().max(bySize).orElseThrow(), setting("peak", ""));
        }
        if (rows.size() != 1) {
            throw place.error("These keys pick " + rows.size() + " rows of the table, where they must pick one.");
        }
        return cell(rows.get(0), column);
    }

    private static boolean picks(String written, Result wanted, Result cell) {
        return cell.equals(wanted) || cell.equals(new Result.Word(written));
    }

    /** A breakdown that the keys do not mention means its total. */
    private static List<Map<String, @Nullable Object>> preferringAll(List<Map<String, @Nullable Object>> rows) {
        long most = rows.stream().mapToLong(Lookup::totalsIn).max().orElse(0);
        return rows.stream().filter(row -> totalsIn(row) == most).toList();
    }

    private static long totalsIn(Map<String, @Nullable Object> row) {
        return row.values().stream().filter("all"::equals).count();
    }

    private Result cell(Map<String, @Nullable Object> row, String column) {
        if (!row.containsKey(column)) {
            throw place.error(Suggestion.unknown("column", column, row.keySet()));
        }
        return Result.ofCell(row.get(column));
    }

    private String setting(String key, String otherwise) {
        return Optional.ofNullable(keys.get(key)).map(Node::text).orElse(otherwise);
    }
}
