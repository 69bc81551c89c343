package org.spillover.core.input.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spillover.core.input.Node;
import org.spillover.core.input.Suggestion;

/**
 * The rows of a table that {@code where} chooses.
 *
 * @param settled the columns that have one value in all of them, and so are neither keys nor values
 */
public record Selection(Sheet sheet, Set<Integer> settled) {

    public static Selection of(Sheet whole, List<Node.Entry> where) {
        Sheet sheet = whole;
        Set<Integer> settled = new HashSet<>();
        for (Node.Entry condition : where) {
            int column = sheet.requireColumn(condition.name());
            List<Node> values = condition.value().items();
            if (values.isEmpty()) {
                throw condition.value().error("Give the " + condition.name() + " whose rows are wanted.");
            }
            if (values.size() == 1) {
                settled.add(column);
            }
            sheet = matching(sheet, column, condition.name(), values);
        }
        return new Selection(sheet, settled);
    }

    private static Sheet matching(Sheet sheet, int column, String heading, List<Node> values) {
        List<String> wanted = values.stream().map(Node::text).toList();
        Map<String, String> spelt = new HashMap<>();
        Sheet chosen = sheet.where(row -> !spelt.computeIfAbsent(
                        row.get(column).text(),
                        text -> row.get(column).among(wanted).orElse(""))
                .isEmpty());
        for (Node value : values) {
            if (!spelt.containsValue(value.text())) {
                List<String> present = sheet.rows().stream()
                        .map(row -> row.get(column).text())
                        .distinct()
                        .toList();
                throw value.error("No row of " + sheet.file() + " has the " + heading + " '" + value.text() + "'."
                        + (present.get(0).matches("\\d.*")
                                ? " They run from " + present.get(0) + " to " + present.get(present.size() - 1) + "."
                                : Suggestion.nearest(value.text(), present)));
            }
        }
        return chosen;
    }
}
