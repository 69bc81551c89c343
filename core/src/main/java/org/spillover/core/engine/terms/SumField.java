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
        int lanes = parts.width();
        useWidth(lanes);
        Arrays.fill(cells, 0, grid.size() * lanes, 0);
        for (int lane = 0; lane < lanes; lane++) {
            for (int part = 0; part < totalOf.length; part++) {
                cells[totalOf[part] * lanes + lane] += parts.cells[part * lanes + lane];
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
}
