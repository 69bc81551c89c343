package org.spillover.core.engine.terms;

import java.util.Arrays;
import java.util.List;

/**
 * The values of one term: a number for each cell of its grid, or, where runs are lanes and the term differs between
 * them, an array of lanes for each cell.
 */
public abstract class Field extends Derived {
    private static final double[] NO_CELLS = {};
    private static final double[][] NO_LANES = {};

    public final CellIndex grid;
    public final boolean hasLanes;
    public final double[] cells;
    public final double[][] lanes;
    final Lanes batch;
    /** Whether all the runs of the batch have the same values, as they do for an input that nothing varies. */
    boolean alike;

    /** What a field holds. */
    public record Shape(CellIndex grid, boolean hasLanes, Lanes batch) {}

    protected Field(Shape shape, List<? extends Derived> sources) {
        super(sources);
        grid = shape.grid();
        hasLanes = shape.hasLanes();
        batch = shape.batch();
        alike = !hasLanes;
        cells = hasLanes ? NO_CELLS : new double[grid.size()];
        lanes = hasLanes ? new double[grid.size()][batch.capacity()] : NO_LANES;
    }

    public final double get(int cell, int lane) {
        return hasLanes ? lanes[cell][lane] : cells[cell];
    }

    /** Where a cell's NaN comes from, in whole sentences; empty if that cannot be told. For messages: it is slow. */
    public String whyUndefined(int cell, int lane) {
        return "";
    }

    /** The cell of an operand that a cell here is made from. */
    final int cellIn(Field operand, int cell) {
        return grid.onto(operand.grid)[cell];
    }

    public final boolean isAlike() {
        return alike;
    }

    public final int lanesInUse() {
        return hasLanes ? batch.inUse() : 1;
    }

    /** Whether the first cell is 0 in every run of the batch. */
    public final boolean isZero() {
        for (int lane = 0; lane < lanesInUse(); lane++) {
            if (get(0, lane) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Stores a value in every lane, and says whether it may differ from what was there. */
    final boolean setAll(int cell, double value) {
        boolean differs = set(cell, 0, value) || !alike;
        if (differs && hasLanes) {
            Arrays.fill(lanes[cell], value);
        }
        return differs;
    }

    /** Stores a value, and says whether it differs from the one that was there. */
    final boolean set(int cell, int lane, double value) {
        double[] array = hasLanes ? lanes[cell] : cells;
        int at = hasLanes ? lane : cell;
        boolean differs = Double.doubleToRawLongBits(array[at]) != Double.doubleToRawLongBits(value);
        array[at] = value;
        return differs;
    }
}
