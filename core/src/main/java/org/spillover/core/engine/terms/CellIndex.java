package org.spillover.core.engine.terms;

import java.util.List;
import org.spillover.core.model.Dimension;

/** Numbers the combinations of some dimensions' levels, with the last dimension running fastest. */
public final class CellIndex {
    /** In an address, the level of a dimension that is lacking. */
    public static final int ABSENT = -1;

    private final List<Dimension> dimensions;
    private final int[] sizes;
    private final int[] strides;
    private final int size;

    public CellIndex(List<Dimension> dimensions) {
        this(dimensions, dimensions.stream().mapToInt(Dimension::size).toArray());
    }

    /** A size may be one more than its dimension's; the extra level is for addresses that lack the dimension. */
    public CellIndex(List<Dimension> dimensions, int[] sizes) {
        this.dimensions = List.copyOf(dimensions);
        this.sizes = sizes;
        this.strides = new int[sizes.length];
        int cells = 1;
        for (int i = sizes.length - 1; i >= 0; i--) {
            strides[i] = cells;
            cells = Math.multiplyExact(cells, sizes[i]);
        }
        this.size = cells;
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    public int size() {
        return size;
    }

    /** 0 for a dimension that the grid lacks. */
    public int stride(Dimension dimension) {
        int i = dimensions.indexOf(dimension);
        return i < 0 ? 0 : strides[i];
    }

    public int levelAt(int cell, Dimension dimension) {
        int i = dimensions.indexOf(dimension);
        return cell / strides[i] % sizes[i];
    }

    /** The cell at an address, which has a level for each of the model's dimensions. Other negative levels count as 0. */
    public int cellAt(int[] address) {
        int cell = 0;
        for (int i = 0; i < sizes.length; i++) {
            int level = address[dimensions.get(i).index()];
            cell += strides[i] * (level == ABSENT ? sizes[i] - 1 : Math.max(level, 0));
        }
        return cell;
    }

    /** For each cell here, the cell of another grid that has the same levels, and level 0 of any other dimension. */
    int[] onto(CellIndex other) {
        int[] cells = new int[size];
        int filled = 1;
        for (int i = sizes.length - 1; i >= 0; i--) {
            int stride = other.stride(dimensions.get(i));
            for (int cell = filled; cell < filled * sizes[i]; cell++) {
                cells[cell] = cells[cell - filled] + stride;
            }
            filled *= sizes[i];
        }
        return cells;
    }
}
