package org.spillover.core.engine.terms;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A field that sums another over the dimensions that it lacks itself. */
final class SumField extends Field {
    private final Field parts;
    private final int[] totalOf;

    SumField(Shape shape, Field parts) {
        super(shape, List.of(parts));
        this.parts = parts;
        this.totalOf = parts.grid.onto(grid);
    }

    @Override
    protected boolean compute() {
        Arrays.fill(cells, 0);
        for (double[] cell : lanes) {
            Arrays.fill(cell, 0);
        }
        for (int part = 0; part < totalOf.length; part++) {
            if (hasLanes) {
                add(lanes[totalOf[part]], parts.lanes[part], batch.inUse());
            } else {
                cells[totalOf[part]] += parts.cells[part];
            }
        }
        return true;
    }

    @Override
    public String whyUndefined(int cell, int lane) {
        return IntStream.range(0, totalOf.length)
                .filter(part -> totalOf[part] == cell && Double.isNaN(parts.get(part, lane)))
                .mapToObj(part -> parts.whyUndefined(part, lane))
                .findFirst()
                .orElse("");
    }

    private static void add(double[] total, double[] part, int length) {
        for (int lane = 0; lane < length; lane++) {
            total[lane] += part[lane];
        }
    }
}
