package org.spillover.core.input;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Tells a table's header from the titles above it, and its worksheet from the notes beside it. */
final class HeaderSearch {
    static final int ROWS_SEARCHED = 50;

    private final Set<String> expected;

    HeaderSearch(Collection<String> expectedNames) {
        expected = expectedNames.stream().map(Spelling::key).collect(toSet());
    }

    /** The first row with the most expected names; without any, the first that is more than a lone title. */
    int headerIndex(List<Grid.Row> rows) {
        int best = 0;
        for (int i = 1; i < Math.min(rows.size(), ROWS_SEARCHED); i++) {
            if (likeness(rows.get(i)) > likeness(rows.get(best))) {
                best = i;
            }
        }
        return best;
    }

    int namesIn(Grid.Row row) {
        return (int) row.texts().stream()
                .map(Spelling::key)
                .filter(expected::contains)
                .distinct()
                .count();
    }

    /** The one worksheet that holds such a table. Two are never told apart by a guess. */
    Grid choose(String file, List<Grid> worksheets) {
        List<Grid> filled =
                worksheets.stream().filter(grid -> !grid.rows().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw Place.of(file).error("The workbook is empty.");
        }
        List<Grid> matching = filled.stream().filter(this::hasExpectedHeader).toList();
        List<Grid> candidates = matching.isEmpty() ? filled : matching;
        if (candidates.size() > 1) {
            throw Place.of(file)
                    .error("More than one worksheet could be meant. Name one: "
                            + candidates.stream().map(Grid::file).collect(joining(", ")) + ".");
        }
        return candidates.get(0);
    }

    private boolean hasExpectedHeader(Grid grid) {
        Grid.Row header = grid.rows().get(headerIndex(grid.rows()));
        return namesIn(header) > 0 && header.filled() > 1;
    }

    private int likeness(Grid.Row row) {
        boolean remark = row.text(0).startsWith("# ");
        return 2 * namesIn(row) + (row.filled() > 1 && !remark ? 1 : 0);
    }
}
