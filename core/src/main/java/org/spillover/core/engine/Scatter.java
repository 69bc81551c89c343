package org.spillover.core.engine;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.spillover.core.model.Dimension;

/**
 * Delivers people column by column, to wherever their flow's {@code set} leads. It can express any destination, and
 * serves where a whole row cannot go straight into another.
 */
final class Scatter implements Move.Way {
    /** How one dimension's new level is found, and how far it moves the destination. */
    record Coordinate(Dimension dimension, Field value, int cell, int[] offsets, int rowStride, int columnStride) {
        double at(int column) {
            return value.get(offsets.length == 0 ? cell : cell + offsets[column], column);
        }
    }

    private final Coordinate[] coordinates;
    private final boolean keepsColumn;
    private final IntFunction<@Nullable Row> rowAt;
    private final Fault.Culprit culprit;

    Scatter(
            List<Coordinate> coordinates,
            boolean keepsColumn,
            IntFunction<@Nullable Row> rowAt,
            Fault.Culprit culprit) {
        this.coordinates = coordinates.toArray(Coordinate[]::new);
        this.keepsColumn = keepsColumn;
        this.rowAt = rowAt;
        this.culprit = culprit;
    }

    @Override
    public void deliver(Row source, Factor share) {
        for (int column = Math.max(source.from, share.from); column < Math.min(source.to, share.to); column++) {
            double people = source.people[column] * share.at(column);
            if (people != 0) {
                deliver(source, column, people);
            }
        }
    }

    private void deliver(Row source, int column, double people) {
        int cell = 0;
        int arrival = keepsColumn ? column : 0;
        for (Coordinate coordinate : coordinates) {
            int level = coordinate.dimension().levelOf(coordinate.at(column));
            if (level < 0) {
                throw nowhere(source, column);
            }
            cell += level * coordinate.rowStride();
            arrival += level * coordinate.columnStride();
        }
        Row row = rowAt.apply(cell);
        if (row == null) {
            throw nowhere(source, column);
        }
        row.add(arrival, people);
    }

    private Fault nowhere(Row source, int column) {
        StringBuilder levels = new StringBuilder();
        for (Coordinate coordinate : coordinates) {
            Dimension dimension = coordinate.dimension();
            double value = coordinate.at(column);
            int level = dimension.levelOf(value);
            String beyond = dimension.numeric() || Double.isNaN(value) ? Factor.describe(value) : "past its levels";
            levels.append(levels.isEmpty() ? "" : ", ").append(dimension).append(' ');
            levels.append(level >= 0 ? dimension.levels().get(level) : beyond);
        }
        return culprit.fault(column, "sends " + source.describe(column) + " to a cell that does not exist: " + levels);
    }
}
