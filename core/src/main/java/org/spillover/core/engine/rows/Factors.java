package org.spillover.core.engine.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.engine.terms.Derived;
import org.spillover.core.engine.terms.Field;
import org.spillover.core.model.Dimension;

/** A field cut into the {@link Factor}s that rows need, and checked once each time it changes. */
final class Factors extends Derived {

    enum Range {
        PROBABILITY(0, 1, 1e-12, "; a probability lies between 0 and 1"),
        EXITS(0, 1, 1e-9, ", which is more than 1"),
        PEOPLE(0, Double.MAX_VALUE, 1e-6, "; a number of people cannot be negative"),
        FINITE(-Double.MAX_VALUE, Double.MAX_VALUE, 0, "");

        private final double least;
        private final double most;
        private final double rounding;
        private final String rule;

        Range(double least, double most, double rounding, String rule) {
            this.least = least;
            this.most = most;
            this.rounding = rounding;
            this.rule = rule;
        }

        boolean admits(double value) {
            return value >= least - rounding && value <= most + rounding;
        }

        double withoutRounding(double value) {
            return Math.max(least, Math.min(most, value));
        }

        boolean holds(double[] values, int length) {
            for (int i = 0; i < length; i++) {
                if (!(values[i] >= least && values[i] <= most)) {
                    return false;
                }
            }
            return true;
        }

        String rule() {
            return rule;
        }
    }

    /** A factor, and the cell of the field at which its row begins. */
    private record Cut(Factor factor, int cell) {}

    private final Field field;
    private final Columns columns;
    private final Range range;
    private final Map<Dimension, int[]> firstAlike;
    private final int[] offsets;
    private final Map<Integer, Factor> byCell = new HashMap<>();
    private final List<Cut> cuts = new ArrayList<>();
    private boolean faulty;

    /** @param firstAlike for some dimensions, the level whose factor also serves each level */
    Factors(Field field, Range range, Columns columns, Map<Dimension, int[]> firstAlike) {
        super(List.of(field));
        this.field = field;
        this.range = range;
        this.columns = columns;
        this.firstAlike = firstAlike;
        this.offsets = columns.offsets(field.grid, field.grid.dimensions());
    }

    /** Rows that meet the same values in every run get the same factor. */
    Factor at(int[] address) {
        int[] alike = address.clone();
        firstAlike.forEach((dimension, first) -> {
            int level = address[dimension.index()];
            alike[dimension.index()] = level < 0 ? level : first[level];
        });
        return byCell.computeIfAbsent(field.grid.cellAt(alike), cell -> {
            Factor factor = new Factor(columns, offsets.length > 0, range, spot -> whyUndefined(cell, spot));
            cuts.add(new Cut(factor, cell));
            fill(factor, cell);
            return factor;
        });
    }

    private String whyUndefined(int cell, int spot) {
        int offset = offsets.length == 0 ? 0 : offsets[columns.columnOf(spot)];
        return field.whyUndefined(cell + offset, columns.laneOf(spot));
    }

    static boolean anyFaulty(Factors[] all) {
        boolean faulty = false;
        for (Factors factors : all) {
            faulty |= factors.faulty;
        }
        return faulty;
    }

    @Override
    protected boolean compute() {
        faulty = false;
        for (int i = 0; i < cuts.size(); i++) {
            fill(cuts.get(i).factor(), cuts.get(i).cell());
        }
        return true;
    }

    private void fill(Factor factor, int cell) {
        int lanes = columns.lanes().inUse();
        if (offsets.length == 0 && field.width() == 1) {
            factor.become(field.cells[cell]);
        } else if (offsets.length == 0) {
            field.copyLanes(cell, factor.room(), 0, lanes);
            factor.settle(lanes);
        } else {
            gather(factor.room(), cell, lanes);
            factor.settle(columns.spots());
        }
        faulty |= factor.faulty;
    }

    private void gather(double[] values, int cell, int lanes) {
        if (field.width() == lanes
                && offsets[offsets.length - 1] == offsets.length - 1
                && columns.along().size() == 1) {
            System.arraycopy(field.cells, cell * lanes, values, 0, offsets.length * lanes);
        } else {
            for (int column = 0; column < offsets.length; column++) {
                field.copyLanes(cell + offsets[column], values, column * lanes, lanes);
            }
        }
    }
}
