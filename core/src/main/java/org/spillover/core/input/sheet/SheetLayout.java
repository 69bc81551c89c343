package org.spillover.core.input.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;
import org.spillover.core.input.Problems;
import org.spillover.core.input.rows.DecimalMark;
import org.spillover.core.input.rows.HeaderSearch;
import org.spillover.core.input.rows.Heading;
import org.spillover.core.input.rows.RawTable;
import org.spillover.core.input.rows.Spelling;

/** Cuts the table out of a {@link RawTable}, and refuses one from which a value would be lost or counted by mistake. */
final class SheetLayout {
    private static final Set<String> TOTAL_LABELS = Set.of("total", "totals", "grand_total", "sum");

    private final List<RawTable.Row> above;

    /** The row that has the expected names, and then any that carry it on. */
    private final List<RawTable.Row> headerRows;

    private final RawTable.Row header;
    private final RawTable body;
    private final List<Integer> named;
    private final List<Heading> headings = new ArrayList<>();
    private final Problems problems = new Problems();

    private SheetLayout(
            RawTable grid, List<RawTable.Row> above, List<RawTable.Row> headerRows, List<RawTable.Row> rows) {
        this.above = above;
        this.headerRows = headerRows;
        header = headerRows.get(0);
        body = new RawTable(grid.file(), rows, grid.commaSeparated());
        named = IntStream.range(0, header.texts().size())
                .filter(column -> !header.text(column).isEmpty())
                .boxed()
                .toList();
        if (rows.isEmpty()) {
            throw place(header, named.get(0)).error("The table has a header but no rows below it.");
        }
    }

    static SheetLayout plain(RawTable grid, HeaderSearch search) {
        int at = headerIndex(grid, search);
        List<RawTable.Row> rows = grid.rows();
        SheetLayout layout =
                new SheetLayout(grid, rows.subList(0, at), List.of(rows.get(at)), rows.subList(at + 1, rows.size()));
        layout.named.forEach(column ->
                layout.headings.add(new Heading(column, layout.header, List.of(layout.header.text(column)), false)));
        layout.refuseRepeatedNames();
        return layout;
    }

    static SheetLayout ofNumbers(RawTable grid, HeaderSearch search) {
        int at = headerIndex(grid, search);
        List<RawTable.Row> below = grid.rows().subList(at + 1, grid.rows().size());
        int more = Margins.headerRows(below);
        List<RawTable.Row> rest = below.subList(more, below.size());
        List<RawTable.Row> data = rest.subList(0, Margins.dataRows(rest));
        List<RawTable.Row> headerRows = new ArrayList<>(below.subList(0, more));
        headerRows.add(0, withCorner(grid.rows().get(at), data));
        SheetLayout layout = new SheetLayout(grid, grid.rows().subList(0, at), headerRows, data);
        layout.gatherHeadings(search);
        return layout;
    }

    private static int headerIndex(RawTable grid, HeaderSearch search) {
        if (grid.rows().isEmpty()) {
            throw Place.of(grid.file()).error("The file is empty.");
        }
        return search.headerIndex(grid.rows());
    }

    /** R's {@code write.table} gives a square matrix no cell above its row names. */
    private static RawTable.Row withCorner(RawTable.Row header, List<RawTable.Row> rows) {
        int size = header.texts().size();
        boolean lacksIt = rows.size() == size
                && IntStream.range(0, size)
                        .allMatch(i -> rows.get(i).texts().size() == size + 1
                                && rows.get(i).text(0).equals(header.text(i)));
        return lacksIt
                ? new RawTable.Row(
                        header.line(),
                        Stream.concat(Stream.of(""), header.texts().stream()).toList(),
                        new BitSet())
                : header;
    }

    private void gatherHeadings(HeaderSearch search) {
        BitSet filled = new BitSet();
        for (RawTable.Row row : body.rows()) {
            for (int column = 0; column < row.texts().size(); column++) {
                filled.set(column, filled.get(column) || !row.text(column).isEmpty());
            }
        }
        Optional<RawTable.Row> upper = above.stream().reduce((a, b) -> b);
        for (int column = 0; column < Math.max(filled.length(), header.texts().size()); column++) {
            int at = column;
            boolean stub = column < named.get(0);
            // Past the header's end, a title's commas must not name what a comma has cut off a number.
            boolean mayBeCutOff = body.commaSeparated()
                    && upper.filter(row -> search.expects(row.text(at))).isEmpty()
                    && column >= header.texts().size();
            List<RawTable.Row> naming = Stream.concat(
                            headerRows.stream(),
                            upper.filter(row -> stub || (row.filled() > 1 && !mayBeCutOff)).stream())
                    .filter(row -> !row.text(at).isEmpty())
                    .toList();
            if (!header.text(column).isEmpty() || (filled.get(column) && (stub || !naming.isEmpty()))) {
                List<String> names = naming.stream().map(row -> row.text(at)).toList();
                headings.add(new Heading(column, naming.isEmpty() ? header : naming.get(0), names, stub));
            }
        }
    }

    Sheet sheet() {
        Limit.MODEL_CELLS.check((double) named.size() * body.rows().size(), Place.of(body.file()));
        refuseDataAboveTheHeader();
        refuseUnnamedColumns();
        refuseATotalRow();
        problems.throwIfAny();
        Notation notation = new Notation(body, headings);
        List<Sheet.Column> columns = headings.stream()
                .map(heading -> new Sheet.Column(body.file(), heading, notation))
                .toList();
        return new Sheet(body.file(), columns, above, headerRows, body.rows());
    }

    private void refuseRepeatedNames() {
        Map<String, Integer> first = new HashMap<>();
        for (int column : named) {
            Integer earlier = first.putIfAbsent(Spelling.key(header.text(column)), column);
            if (earlier != null) {
                refuse(
                        header,
                        column,
                        "The column '" + header.text(column) + "' is repeated; it first stands in cell "
                                + place(header, earlier).path() + ".");
            }
        }
    }

    /** Sorting a whole worksheet moves its header in among the rows. */
    private void refuseDataAboveTheHeader() {
        for (RawTable.Row row : above) {
            boolean labelled = row.text(0).startsWith("#") || row.text(0).endsWith(":");
            if (!labelled
                    && row.filled() >= Math.max(2, body.rows().get(0).filled())
                    && row.texts().stream().anyMatch(DecimalMark::isNumber)) {
                refuse(
                        row,
                        named.get(0),
                        "This row looks like data, but stands above the header in row " + header.line()
                                + ". Move it below, or remove it.");
            }
        }
    }

    private void refuseUnnamedColumns() {
        int skipped = hasRowNumbers() ? 1 : 0;
        BitSet headed = new BitSet();
        headings.forEach(heading -> headed.set(heading.index()));
        for (RawTable.Row row : body.rows()) {
            for (int column = skipped; column < row.texts().size(); column++) {
                if (!headed.get(column) && !row.text(column).isEmpty()) {
                    boolean split =
                            body.commaSeparated() && column >= header.texts().size();
                    refuse(
                            row,
                            column,
                            "'" + row.text(column) + "' stands in a column with no name in row " + header.line() + "."
                                    + (split ? " In a CSV file, a cell with a comma in it needs quotes." : ""));
                    break;
                }
            }
        }
    }

    /** R and pandas number the rows in a first column with no name. */
    private boolean hasRowNumbers() {
        return header.text(0).isEmpty()
                && body.rows().stream()
                        .allMatch(row ->
                                !row.text(0).isEmpty() && row.text(0).chars().allMatch(c -> c >= '0' && c <= '9'));
    }

    private void refuseATotalRow() {
        RawTable.Row last = body.rows().get(body.rows().size() - 1);
        String label = last.text(named.get(0));
        if (body.rows().size() > 2
                && TOTAL_LABELS.contains(Spelling.key(label))
                && body.rows().stream()
                                .filter(row -> row.text(named.get(0)).equals(label))
                                .count()
                        == 1
                && named.stream().anyMatch(this::endsInItsSum)) {
            refuse(last, named.get(0), "The row '" + label + "' adds up the rows above it. Remove it.");
        }
    }

    private boolean endsInItsSum(int column) {
        for (DecimalMark mark : DecimalMark.values()) {
            double[] values = body.rows().stream()
                    .mapToDouble(row -> mark.read(row.text(column)).orElse(Double.NaN))
                    .toArray();
            double total = values[values.length - 1];
            double sum = IntStream.range(0, values.length - 1)
                    .mapToDouble(i -> values[i])
                    .sum();
            // Loosely, because the parts may have been rounded for show.
            if (total != 0 && Math.abs(sum - total) <= 0.01 * Math.abs(total)) {
                return true;
            }
        }
        return false;
    }

    private void refuse(RawTable.Row row, int column, String cause) {
        Place place = place(row, column);
        problems.add(place, "Cell " + place.path() + ": " + cause);
    }

    private Place place(RawTable.Row row, int column) {
        return RawTable.place(body.file(), row.line(), column);
    }
}
