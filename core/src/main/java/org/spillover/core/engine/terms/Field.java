package org.spillover.core.engine.terms;

import java.util.Arrays;
import java.util.List;

/**
 * The values of one term. While all the runs of a batch agree, it holds one number for each cell of its grid. Otherwise
 * it holds one for each cell and lane, with the lane running fastest.
 */
public abstract class Field extends Derived {
    public final CellIndex grid;
    public final double[] cells;
    protected final Lanes batch;
    private int width = 1;

    /** What a field holds. */
    public record Shape(CellIndex grid, boolean differsByRun, Lanes batch) {}

    protected Field(Shape shape, List<? extends Derived> sources) {
        super(sources);
        grid = shape.grid();
        batch = shape.batch();
        cells = new double[grid.size() * (shape.differsByRun() ? batch.capacity() : 1)];
    }

    /** How many numbers each cell has now: 1, or the lanes in use. */
    public final int width() {
        return width;
    }

    /** Says whether that is a change. */
    protected final boolean useWidth(int numbers) {
        boolean differs = numbers != width;
        width = numbers;
        return differs;
    }

    public final double get(int cell, int lane) {
        return width == 1 ? cells[cell] : cells[cell * width + lane];
    }

    /** Writes a cell's value for each of the lanes in use. */
    public final void copyLanes(int cell, double[] target, int at, int lanes) {
        if (width == 1) {
            Arrays.fill(target, at, at + lanes, cells[cell]);
        } else {
            System.arraycopy(cells, cell * lanes, target, at, lanes);
        }
    }

    /** Where a cell's NaN comes from, in whole sentences; empty if that cannot be told. For messages: it is slow. */
    public String whyUndefined(int cell, int lane) {
        return "";
    }

    /** The cell of an operand that a cell here is made from. */
    final int cellIn(Field operand, int cell) {
        return grid.onto(operand.grid)[cell];
    }

    /** Whether the first cell is 0 in every run of the batch. */
    public final boolean isZero() {
        for (int lane = 0; lane < width; lane++) {
            if (cells[lane] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the runs of the batch agree in every cell, to the bit. */
    public final boolean isSameInEveryLane() {
        for (int first = 0; width > 1 && first < grid.size() * width; first += width) {
            if (!Arrays.equals(cells, first, first + width - 1, cells, first + 1, first + width)) {
                return false;
            }
        }
        return true;
    }

    /** Stores a value, and says whether it differs from the one that was there. */
    final boolean set(int cell, int lane, double value) {
        int at = cell * width + lane;
        boolean differs = Double.doubleToRawLongBits(cells[at]) != Double.doubleToRawLongBits(value);
        cells[at] = value;
        return differs;
    }
}
