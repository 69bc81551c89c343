package org.spillover.core.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts the table out of a {@link Grid}, and refuses one from which a value would be lost or counted by mistake. */
final class SheetLayout {
    private static final Set<String> TOTAL_LABELS = Set.of("total", "totals", "grand_total", "sum");

    private final List<Grid.Row> above;
    private final Grid.Row header;
    private final Grid body;
    private final List<Integer> named;
    private final Problems problems = new Problems();

    private SheetLayout(Grid grid, int headerIndex) {
        List<Grid.Row> rows = grid.rows();
        above = rows.subList(0, headerIndex);
        header = rows.get(headerIndex);
        body = new Grid(grid.file(), rows.subList(headerIndex + 1, rows.size()), grid.commaSeparated());
        named = IntStream.range(0, header.texts().size())
                .filter(column -> !header.text(column).isEmpty())
                .boxed()
                .toList();
    }

    static SheetLayout of(Grid grid, HeaderSearch search) {
        if (grid.rows().isEmpty()) {
            throw Place.of(grid.file()).error("The file is empty.");
        }
        return new SheetLayout(grid, search.headerIndex(grid.rows()));
    }

    Sheet sheet() {
        if (body.rows().isEmpty()) {
            throw place(header, named.get(0)).error("The table has a header but no rows below it.");
        }
        Limit.MODEL_CELLS.check((double) named.size() * body.rows().size(), Place.of(body.file()));
        refuseRepeatedNames();
        refuseDataAboveTheHeader();
        refuseUnnamedColumns();
        refuseATotalRow();
        problems.throwIfAny();
        Notation notation = new Notation(body, named);
        List<Sheet.Column> columns = named.stream()
                .map(index -> new Sheet.Column(body.file(), index, header.text(index), notation))
                .toList();
        return new Sheet(
                body.file(),
                cells(header, columns),
                body.rows().stream().map(row -> cells(row, columns)).toList());
    }

    private static List<Sheet.Cell> cells(Grid.Row row, List<Sheet.Column> columns) {
        return columns.stream().map(column -> new Sheet.Cell(row, column)).toList();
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
        for (Grid.Row row : above) {
            boolean labelled = row.text(0).startsWith("#") || row.text(0).endsWith(":");
            if (!labelled
                    && row.filled() >= Math.max(2, body.rows().get(0).filled())
                    && row.texts().stream().anyMatch(SheetLayout::isNumber)) {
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
        for (Grid.Row row : body.rows()) {
            for (int column = skipped; column < row.texts().size(); column++) {
                if (header.text(column).isEmpty() && !row.text(column).isEmpty()) {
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
                && body.rows().stream().allMatch(row -> row.text(0).matches("\\d+"));
    }

    private void refuseATotalRow() {
        Grid.Row last = body.rows().get(body.rows().size() - 1);
        String label = last.text(named.get(0));
        if (body.rows().size() > 2
                && TOTAL_LABELS.contains(Spelling.key(label))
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

    private static boolean isNumber(String text) {
        return DecimalMark.POINT.read(text).isPresent()
                || DecimalMark.COMMA.read(text).isPresent();
    }

    private void refuse(Grid.Row row, int column, String cause) {
        Place place = place(row, column);
        problems.add(place, "Cell " + place.path() + ": " + cause);
    }

    private Place place(Grid.Row row, int column) {
        return Grid.place(body.file(), row.line(), column);
    }
}
