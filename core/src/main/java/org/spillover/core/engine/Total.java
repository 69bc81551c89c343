package org.spillover.core.engine;

import java.util.Arrays;
import java.util.List;

/** A field that sums another over the dimensions that it lacks itself. */
final class Total extends Field {
    private final Field parts;
    private final int[] totalOf;

    Total(Shape shape, Field parts) {
        super(shape, List.of(parts));
        this.parts = parts;
        this.totalOf = parts.grid.onto(grid);
    }

    @Override
    boolean compute() {
        Arrays.fill(cells, 0);
        for (double[] cell : lanes) {
            Arrays.fill(cell, 0);
        }
        for (int part = 0; part < totalOf.length; part++) {
            if (hasLanes) {
                Loops.addScaled(lanes[totalOf[part]], parts.lanes[part], 1, 0, columns.inUse());
            } else {
                cells[totalOf[part]] += parts.cells[part];
            }
        }
        return true;
    }
}
