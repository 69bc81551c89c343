package org.spillover.core.engine;

import java.util.Arrays;
import java.util.List;

/** A field that counts people. */
final class Headcount extends Field {
    private final Census census = new Census();
    private final int[] offsets;

    Headcount(Shape shape) {
        super(shape, List.of());
        offsets = columns.offsets(grid, grid.dimensions());
    }

    void include(Row row, Factor weight, Fault.Culprit culprit) {
        int cell = grid.cellAt(row.address);
        Account account = hasLanes ? Account.inLanes(lanes[cell]) : Account.at(cells, cell, offsets);
        census.add(row, new Tally(weight, account, culprit));
    }

    @Override
    boolean isVolatile() {
        return true;
    }

    @Override
    boolean compute() {
        Arrays.fill(cells, 0);
        for (double[] cell : lanes) {
            Arrays.fill(cell, 0);
        }
        census.take();
        return true;
    }
}
