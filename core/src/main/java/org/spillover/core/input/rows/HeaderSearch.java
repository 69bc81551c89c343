package org.spillover.core.input.rows;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.spillover.core.input.Place;

/** Tells a table's header from the titles above it, and its worksheet from the notes beside it. */
public final class HeaderSearch {
    static final int ROWS_SEARCHED = 50;
    private static final int CELLS_SEARCHED = 200;

    private final Set<String> expected;
    private final Set<String> gists;

    public HeaderSearch(Collection<String> expectedNames) {
        expected = expectedNames.stream().map(Spelling::key).collect(toSet());
        gists = expectedNames.stream()
                .map(Heading::gist)
                .filter(gist -> !gist.isEmpty())
                .collect(toSet());
    }

    /**
     * The first row with the most expected names. Without any, it is the first with the most that a unit or a footnote
     * mark hides, or else the first that is more than a lone title.
     */
    public int headerIndex(List<RawTable.Row> rows) {
        int best = likeliest(rows, this::namesIn);
        return namesIn(rows.get(best)) > 0 ? best : likeliest(rows, row -> row.filled() > 1 ? gistsIn(row) : 0);
    }

    private static int likeliest(List<RawTable.Row> rows, ToIntFunction<RawTable.Row> names) {
        int best = 0;
        int most = -1;
        for (int i = 0; i < Math.min(rows.size(), ROWS_SEARCHED); i++) {
            RawTable.Row row = rows.get(i);
            boolean remark = row.text(0).startsWith("# ");
            int likeness = 2 * names.applyAsInt(row) + (row.filled() > 1 && !remark ? 1 : 0);
            if (likeness > most) {
                best = i;
                most = likeness;
            }
        }
        return best;
    }

    public boolean expects(String heading) {
        return gists.contains(Heading.gist(heading));
    }

    /** As {@link #namesIn}, whatever units and marks they carry. */
    int gistsIn(RawTable.Row row) {
        return (int) row.texts().stream()
                .limit(CELLS_SEARCHED)
                .filter(this::expects)
                .map(Heading::gist)
                .distinct()
                .count();
    }

    int namesIn(RawTable.Row row) {
        return (int) row.texts().stream()
                .map(Spelling::key)
                .filter(expected::contains)
                .distinct()
                .count();
    }

    /** The one worksheet that holds such a table. Two are never told apart by a guess. */
    public RawTable choose(String file, List<RawTable> worksheets) {
        List<RawTable> filled =
                worksheets.stream().filter(grid -> !grid.rows().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw Place.of(file).error("The workbook is empty.");
        }
        List<RawTable> matching = headed(filled, this::namesIn);
        if (matching.isEmpty()) {
            matching = headed(filled, this::gistsIn);
        }
        List<RawTable> candidates = matching.isEmpty() ? filled : matching;
        if (candidates.size() > 1) {
            throw Place.of(file)
                    .error("More than one worksheet could be meant. Name one: "
                            + candidates.stream().map(RawTable::file).collect(joining(", ")) + ".");
        }
        return candidates.get(0);
    }

    private List<RawTable> headed(List<RawTable> worksheets, ToIntFunction<RawTable.Row> names) {
        return worksheets.stream()
                .filter(grid -> {
                    RawTable.Row header = grid.rows().get(headerIndex(grid.rows()));
                    return names.applyAsInt(header) > 0 && header.filled() > 1;
                })
                .toList();
    }
}
