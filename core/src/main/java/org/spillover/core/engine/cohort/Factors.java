package org.spillover.core.engine.cohort;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.engine.terms.Derived;
import org.spillover.core.engine.terms.Field;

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
    private final int[] offsets;
    private final Map<Integer, Factor> byCell = new HashMap<>();
    private final List<Cut> cuts = new ArrayList<>();
    private boolean faulty;

    Factors(Field field, Range range, Columns columns) {
        super(List.of(field));
        this.field = field;
        this.range = range;
        this.columns = columns;
        this.offsets = columns.offsets(field.grid, field.grid.dimensions());
    }

    Factor at(int[] address) {
        return byCell.computeIfAbsent(field.grid.cellAt(address), cell -> {
            Factor factor = new Factor(columns.capacity(), field.hasLanes || offsets.length > 0, range);
            factor.explainWith(column ->
                    field.whyUndefined(cell + (offsets.length == 0 ? 0 : offsets[column]), columns.laneOf(column)));
            cuts.add(new Cut(factor, cell));
            fill(factor, cell);
            return factor;
        });
    }

    boolean isFaulty() {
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
        int length = columns.inUse();
        if (field.hasLanes && !field.isAlike()) {
            System.arraycopy(field.lanes[cell], 0, factor.values, 0, length);
            factor.settle(length);
        } else if (offsets.length > 0) {
            for (int column = 0; column < length; column++) {
                factor.values[column] = field.cells[cell + offsets[column]];
            }
            factor.settle(length);
        } else {
            factor.become(field.get(cell, 0));
        }
        faulty |= factor.faulty;
    }
}
