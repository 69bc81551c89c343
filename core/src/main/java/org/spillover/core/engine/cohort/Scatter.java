package org.spillover.core.engine.cohort;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.model.Dimension;

/**
 * Delivers a flow's people column by column, to wherever its {@code set} leads. It can express any destination, and
 * serves where a whole row cannot go straight into another.
 */
final class Scatter {
    /** How one dimension's new level is found, and how far it moves the destination. */
    record Coordinate(Dimension dimension, Field value, int[] offsets, int rowStride, int columnStride) {
        /** @param start the cell of {@code value} for the row's first column */
        double at(int start, int column) {
            return value.get(start + (offsets.length == 0 ? 0 : offsets[column]), column);
        }

        int start(int[] address) {
            return value.grid.cellAt(address);
        }

        /** Negative if there is no such level. */
        int level(int[] address, int column) {
            return dimension.levelOf(at(start(address), column));
        }

        String whyUndefined(int[] address, int column) {
            int cell = start(address) + (offsets.length == 0 ? 0 : offsets[column]);
            return Double.isNaN(value.get(cell, column)) ? value.whyUndefined(cell, column) : "";
        }

        String describe(int[] address, int column) {
            int level = level(address, column);
            double given = at(start(address), column);
            String beyond = dimension.numeric() || Double.isNaN(given) ? Factor.describe(given) : "past its levels";
            return dimension + " " + (level >= 0 ? dimension.levels().get(level) : beyond);
        }
    }

    private final Coordinate[] coordinates;
    /** Each coordinate's start, for the row being delivered. */
    private final int[] starts;

    private final boolean keepsColumn;
    private final HeldArrivals held;
    private final @Nullable PeopleRow[] rows;
    private final Fault.Culprit culprit;

    Scatter(
            List<Coordinate> coordinates,
            boolean keepsColumn,
            HeldArrivals held,
            @Nullable PeopleRow[] rows,
            Fault.Culprit culprit) {
        this.coordinates = coordinates.toArray(Coordinate[]::new);
        this.starts = new int[coordinates.size()];
        this.keepsColumn = keepsColumn;
        this.held = held;
        this.rows = rows;
        this.culprit = culprit;
    }

    void deliver(int[] address, PeopleRow source, Factor share) {
        held.use();
        for (int i = 0; i < starts.length; i++) {
            starts[i] = coordinates[i].start(address);
        }
        for (int column = Math.max(source.from, share.from); column < Math.min(source.to, share.to); column++) {
            double people = source.at(column) * share.at(column);
            if (people != 0 && !place(column, people)) {
                throw nowhere(address, source, column);
            }
        }
    }

    private boolean place(int column, double people) {
        int cell = 0;
        int arrival = keepsColumn ? column : 0;
        for (int i = 0; i < starts.length; i++) {
            Coordinate coordinate = coordinates[i];
            int level = coordinate.dimension().levelOf(coordinate.at(starts[i], column));
            if (level < 0) {
                return false;
            }
            cell += level * coordinate.rowStride();
            arrival += level * coordinate.columnStride();
        }
        PeopleRow row = rows[cell];
        if (row != null) {
            row.add(arrival, people);
        }
        return row != null;
    }

    private Fault nowhere(int[] address, PeopleRow source, int column) {
        String cell = Arrays.stream(coordinates)
                .map(each -> each.describe(address, column))
                .collect(joining(", "));
        String why = Arrays.stream(coordinates)
                .map(each -> each.whyUndefined(address, column))
                .filter(sentence -> !sentence.isEmpty())
                .collect(joining(" "));
        return culprit.fault(
                column, "sends " + source.describe(column) + " to a cell that does not exist: " + cell, why);
    }
}
